#include "calc/site/consolidation.h"
#include "calc/site/earthwork.h"
#include "tests/support/check.h"

static const Offset NOWHERE = {NAN, NAN};

/* 10 m by 20 m; then, drawn the other way round, a lot along half of its east side, and one across 6 m to its
 * west. */
static const Offset MIDDLE[] = {{0, 0}, {10, 0}, {10, 20}, {0, 20}};
static const Offset EAST[] = {{10.1, 0}, {10.1, 10}, {20, 10}, {20, 0}};
static const Offset WEST[] = {{-16, 0}, {-6, 0}, {-6, 20}, {-16, 20}};

static void lay_out(SiteLot lots[3], bool east_is_built) {
    lots[0] = site_lot(MIDDLE, 4, NOWHERE, false);
    lots[1] = site_lot(EAST, 4, NOWHERE, east_is_built);
    lots[2] = site_lot(WEST, 4, NOWHERE, false);
}

static void test_no_wall_stands_between_raised_lots(void) {
    SiteLot lots[3];
    lay_out(lots, false);
    Earthwork middle = earthwork_by_outline(lots, 3, 0, 200.0, 8.0);
    ASSERT_NEAR(middle.wall_m, 10 + 10 + 10, 1e-9);
    ASSERT_NEAR(middle.area_m2, 200 + 20 * 3, 1e-9);
    ASSERT_NEAR(earthwork_by_outline(lots, 3, 1, 99.0, 8.0).wall_m, 9.9 + 10 + 9.9, 1e-9);
}

static void test_a_wall_faces_a_house_and_a_wide_road(void) {
    SiteLot lots[3];
    lay_out(lots, true);
    ASSERT_NEAR(earthwork_by_outline(lots, 3, 0, 200.0, 8.0).wall_m, 40, 1e-9);
    Earthwork alone = earthwork_by_outline(lots, 3, 0, 200.0, 5.0);
    ASSERT_NEAR(alone.wall_m, 60, 1e-9);
    ASSERT_NEAR(alone.area_m2, 200, 1e-9);
}

static void test_a_house_is_beside_unless_shown_to_be_far(void) {
    SiteLot lots[3];
    lay_out(lots, true);
    g_assert_true(house_stands_beside(lots, 3, 0, 3.0));
    g_assert_false(house_stands_beside(lots, 3, 1, 3.0));
    g_assert_false(house_stands_beside(lots, 3, 2, 3.0));
    lots[1] = site_lot(NULL, 0, NOWHERE, true);
    g_assert_true(house_stands_beside(lots, 3, 2, 3.0));
}

static void test_strain_below_across_and_above_the_yield_stress(void) {
    ASSERT_NEAR(consolidation_strain(0.3, 0.1, 10, 100, 200), 0.03, 1e-12);
    ASSERT_NEAR(consolidation_strain(0.3, 0.1, 10, 1000, 100), 0.33, 1e-12);
    ASSERT_NEAR(consolidation_strain(0.3, 0.1, 10, 100, 5), 0.3, 1e-12);
    ASSERT_NEAR(consolidation_strain(0.3, 0.1, 10, 100, NAN), 0.3, 1e-12);
    ASSERT_NEAR(consolidation_strain(0.3, 0.1, 100, 10, NAN), 0.0, 0.0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/earthwork/between-raised-lots", test_no_wall_stands_between_raised_lots);
    g_test_add_func("/earthwork/house-and-road", test_a_wall_faces_a_house_and_a_wide_road);
    g_test_add_func("/earthwork/beside", test_a_house_is_beside_unless_shown_to_be_far);
    g_test_add_func("/earthwork/strain", test_strain_below_across_and_above_the_yield_stress);
    return g_test_run();
}
