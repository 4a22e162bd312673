#include "calc/geo/spatial.h"
#include "tests/support/check.h"

#include <stdlib.h>

static int by_distance(const void *a, const void *b) {
    const Neighbour *first = a, *second = b;
    if (first->distance_m != second->distance_m)
        return first->distance_m < second->distance_m ? -1 : 1;
    return first->item < second->item ? -1 : 1;
}

/* On a coarse grid, so that many points coincide or tie. */
static Position somewhere(GRand *chance) {
    return (Position){43.0 + g_rand_int_range(chance, 0, 40) * 1e-3,
                      141.0 + g_rand_int_range(chance, 0, 40) * 1e-3};
}

static void test_agrees_with_looking_at_every_point(void) {
    enum { COUNT = 700, MOST = 9 };
    g_autoptr(GRand) chance = g_rand_new_with_seed(8);
    Position positions[COUNT];
    SpatialPoint points[COUNT];
    for (size_t i = 0; i < COUNT; i++)
        points[i] = (SpatialPoint){positions[i] = somewhere(chance), i};
    spatial_build(points, COUNT);
    for (int round = 0; round < 200; round++) {
        Position from = somewhere(chance);
        double radius_m = g_rand_double_range(chance, 0.0, 400.0);
        Neighbour all[COUNT], found[MOST];
        for (size_t i = 0; i < COUNT; i++)
            all[i] = (Neighbour){i, position_distance_m(from, positions[i])};
        qsort(all, COUNT, sizeof *all, by_distance);
        size_t count = spatial_nearest(points, COUNT, from, radius_m, found, MOST);
        for (size_t i = 0; i < count; i++)
            g_assert_cmpuint(found[i].item, ==, all[i].item);
        g_assert_true(count == MOST || all[count].distance_m > radius_m);
        g_assert_true(count == 0 || found[count - 1].distance_m <= radius_m);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/spatial/nearest", test_agrees_with_looking_at_every_point);
    return g_test_run();
}
