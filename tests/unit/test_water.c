/* Which water level serves a survey, and when it is in doubt. */
#include "calc/ground/water.h"
#include "tests/support/check.h"

static WaterSources sources_of(double given_m, WaterPoint own) {
    return (WaterSources){
        .given_m = given_m, .own = own, .borrowed = NO_WATER_POINT, .assumed_m = 1.0, .ground_m = NAN};
}

static void test_the_lot_comes_before_a_neighbour(void) {
    const WaterPoint points[] = {NO_WATER_POINT, {1.5, NAN}, {0.8, NAN}, {2.0, NAN}};
    WaterSources sources = sources_of(NAN, NO_WATER_POINT);
    sources.borrowed.depth_m = 5.5;
    sources.on_lot = points;
    sources.on_lot_count = 1;
    g_assert_true(water_level_m(&sources).value == 5.5 && water_level_m(&sources).origin == ORIGIN_BORROWED);
    sources.on_lot_count = COUNT_OF(points);
    g_assert_true(water_level_m(&sources).value == 0.8 && water_level_m(&sources).origin == ORIGIN_MEASURED);
    sources.own = points[3];
    ASSERT_NEAR(water_level_m(&sources).value, 2.0, 0.0);
}

static void test_what_is_doubted(void) {
    static const struct {
        double given_m, read_m, collar_m;
        WaterDoubtKind kind;
        double other_m;
    } ROWS[] = {{3.5, 1.5, NAN, WATER_UNDOUBTED, 0},        {3.501, 1.5, NAN, WATER_TYPED_DEEPER, 1.5},
                {0.5, 9.0, NAN, WATER_UNDOUBTED, 0},        {15, NAN, NAN, WATER_UNDOUBTED, 0},
                {NAN, 5.6, 6.4, WATER_LIKE_ELEVATION, 0.8}, {NAN, 5.6, NAN, WATER_UNDOUBTED, 0},
                {NAN, 3.0, 4.0, WATER_UNDOUBTED, 0},        {NAN, 3.001, 4.0, WATER_LIKE_ELEVATION, 0.999},
                {NAN, 5.0, 7.5, WATER_LIKE_ELEVATION, 2.5}, {NAN, 5.0, 7.501, WATER_UNDOUBTED, 0},
                {NAN, 5.0, 2.5, WATER_LIKE_ELEVATION, 0.0}, {NAN, 5.0, 2.499, WATER_UNDOUBTED, 0},
                {5.6, NAN, 6.4, WATER_LIKE_ELEVATION, 0.8}, {5.6, 5.6, 6.4, WATER_UNDOUBTED, 0}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        WaterSources sources = sources_of(ROWS[i].given_m, (WaterPoint){ROWS[i].read_m, ROWS[i].collar_m});
        WaterDoubt doubt = water_doubt(&sources);
        g_assert_cmpint(doubt.kind, ==, ROWS[i].kind);
        ASSERT_NEAR(known_or(doubt.other_m, 0.0), ROWS[i].other_m, 0.0);
    }
}

static void test_a_second_reading_clears_a_doubt(void) {
    WaterPoint second = {5.5, 6.4};
    WaterSources sources = sources_of(NAN, (WaterPoint){5.6, 6.4});
    sources.on_lot = &second;
    sources.on_lot_count = 1;
    g_assert_cmpint(water_doubt(&sources).kind, ==, WATER_LIKE_ELEVATION); /* the same slip twice */
    second.collar_m = NAN;
    g_assert_cmpint(water_doubt(&sources).kind, ==, WATER_UNDOUBTED);
    second.depth_m = 0.8;
    g_assert_cmpint(water_doubt(&sources).kind, ==, WATER_DEEPER_THAN_BESIDE);
    ASSERT_NEAR(water_doubt(&sources).other_m, 0.8, 0.0);
}

static void test_a_neighbours_level_is_checked_too(void) {
    WaterSources sources = sources_of(NAN, NO_WATER_POINT);
    sources.borrowed = (WaterPoint){5.6, 6.4};
    g_assert_cmpint(water_doubt(&sources).kind, ==, WATER_LIKE_ELEVATION);
    sources.given_m = 15;
    g_assert_cmpint(water_doubt(&sources).kind, ==, WATER_TYPED_DEEPER);
    sources.own.depth_m = 14;
    g_assert_cmpint(water_doubt(&sources).kind, ==, WATER_UNDOUBTED);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/water/the-lot-comes-before-a-neighbour", test_the_lot_comes_before_a_neighbour);
    g_test_add_func("/water/what-is-doubted", test_what_is_doubted);
    g_test_add_func("/water/a-second-reading-clears-a-doubt", test_a_second_reading_clears_a_doubt);
    g_test_add_func("/water/a-neighbours-level-is-checked-too", test_a_neighbours_level_is_checked_too);
    return g_test_run();
}
