/* The shift from the Tokyo datum, and distances. */
#include "calc/geo/geodesy.h"
#include "tests/support/check.h"
#include "tests/support/worked.h"

static void test_tokyo_datum(void) {
    g_autoptr(Worked) table = worked_read("tests/data/tokyo-datum.csv");
    g_assert_cmpuint(worked_rows(table), ==, 8);
    for (size_t row = 0; row < worked_rows(table); row++) {
        Position world = position_from_tokyo_datum(
            (Position){worked_number(table, row, "tokyo_lat"), worked_number(table, row, "tokyo_lon")});
        ASSERT_NEAR(world.lat, worked_number(table, row, "world_lat"), 1e-7);
        ASSERT_NEAR(world.lon, worked_number(table, row, "world_lon"), 1e-7);
    }
}

static void test_distance(void) {
    /* At 36° a degree is 110.959 km of latitude and 90.164 km of longitude. */
    ASSERT_NEAR(position_distance_m((Position){35.995, 136}, (Position){36.005, 136}), 1109.59, 0.01);
    ASSERT_NEAR(position_offset((Position){36, 136}, (Position){36, 135.99}).east_m, -901.64, 0.01);
    ASSERT_MISSING(position_distance_m((Position){NAN, NAN}, (Position){36, 136}));
}

static void test_box_around_japan(void) {
    g_assert_true(position_in_japan((Position){20, 122}) && position_in_japan((Position){46, 154}));
    g_assert_false(position_in_japan((Position){19.999, 122}) || position_in_japan((Position){20, 121.999}));
    g_assert_false(position_in_japan((Position){46.001, 154}) || position_in_japan((Position){46, 154.001}));
}

static void test_extent(void) {
    Extent extent = {{35, 139}, {37, 141}};
    ASSERT_NEAR(extent_centre(extent).lat, 36, 0);
    ASSERT_NEAR(extent_centre(extent).lon, 140, 0);
    Extent wider = extent_widened(extent, (Offset){90164, 110959}); /* a degree each way */
    ASSERT_NEAR(wider.south_west.lat, 34, 1e-4);
    ASSERT_NEAR(wider.north_east.lon, 142, 1e-4);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/geodesy-datum/tokyo-datum", test_tokyo_datum);
    g_test_add_func("/geodesy-datum/distance", test_distance);
    g_test_add_func("/geodesy-datum/box-around-japan", test_box_around_japan);
    g_test_add_func("/geodesy-datum/extent", test_extent);
    return g_test_run();
}
