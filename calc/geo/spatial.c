/* The middle of a range is its node; levels split by latitude and longitude in turn. */
#include "calc/geo/spatial.h"

#include "calc/numbers/value.h"

#include <stdlib.h>

/* Less than any degree of latitude, so that no branch is left out wrongly. */
static const double LEAST_M_PER_DEGREE = 110000.0;

static int by_lat(const void *a, const void *b) {
    return ORDER(((const SpatialPoint *)a)->position.lat, ((const SpatialPoint *)b)->position.lat);
}

static int by_lon(const void *a, const void *b) {
    return ORDER(((const SpatialPoint *)a)->position.lon, ((const SpatialPoint *)b)->position.lon);
}

static void build(SpatialPoint *points, size_t count, bool lat) {
    if (count < 2)
        return;
    qsort(points, count, sizeof *points, lat ? by_lat : by_lon);
    build(points, count / 2, !lat);
    build(points + count / 2 + 1, count - count / 2 - 1, !lat);
}

void spatial_build(SpatialPoint *points, size_t count) {
    build(points, count, true);
}

typedef struct {
    Position from;
    double radius_m; /* shrinks once the list is full */
    double lon_m_per_degree;
    Neighbour *found;
    size_t count, most;
} Search;

static bool is_before(Neighbour a, Neighbour b) {
    return a.distance_m < b.distance_m || (a.distance_m == b.distance_m && a.item < b.item);
}

static void add_if_nearer(Search *search, const SpatialPoint *point) {
    Neighbour next = {point->item, position_distance_m(search->from, point->position)};
    bool full = search->count == search->most;
    if (!(next.distance_m <= search->radius_m) || (full && !is_before(next, search->found[search->most - 1])))
        return;
    size_t at = full ? search->most - 1 : search->count++;
    for (; at > 0 && is_before(next, search->found[at - 1]); at--)
        search->found[at] = search->found[at - 1];
    search->found[at] = next;
    if (search->count == search->most)
        search->radius_m = search->found[search->most - 1].distance_m;
}

static void visit(Search *search, const SpatialPoint *points, size_t count, bool lat) {
    if (count == 0)
        return;
    const SpatialPoint *node = points + count / 2;
    double beyond_m = lat ? (search->from.lat - node->position.lat) * LEAST_M_PER_DEGREE
                          : (search->from.lon - node->position.lon) * search->lon_m_per_degree;
    const SpatialPoint *sides[] = {points, node + 1};
    size_t counts[] = {count / 2, count - count / 2 - 1}, near = beyond_m > 0.0 ? 1 : 0;
    visit(search, sides[near], counts[near], !lat);
    if (fabs(beyond_m) > search->radius_m)
        return;
    add_if_nearer(search, node);
    visit(search, sides[1 - near], counts[1 - near], !lat);
}

size_t spatial_nearest(const SpatialPoint *points, size_t count, Position from, double radius_m,
                       Neighbour *found, size_t most) {
    double poleward_lat = fmin(89.0, fabs(from.lat) + radius_m / LEAST_M_PER_DEGREE);
    Search search = {from, radius_m, LEAST_M_PER_DEGREE * cos(poleward_lat * PI / 180.0), found, 0, most};
    if (most > 0 && position_known(from))
        visit(&search, points, count, true);
    return search.count;
}
