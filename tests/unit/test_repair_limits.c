/* Both sides of each limit of the repair methods, from table 3-3-1 of 小規模建築物の沈下修復方法の手引き and
 * from docs/repair.md. */
#include "tests/support/repair_case.h"

static bool warns(Case *c, int method, const char *id) {
    return workings_has_caveat(&case_option(c, method)->workings, id);
}

static void test_grouting(void) {
    g_autoptr(Case) c = case_new();
    c->tilted.damage.still_settling = ANSWER_NO;
    c->tilted.house.clearance_m = 1.001;
    BORE(c, 25.0, {1.999, SOIL_ORGANIC, 1}, {21, SOIL_SAND, 40});
    c->points[5].level_mm = -200.0;
    g_assert_false(warns(c, GROUT, "large_lift"));
    c->points[5].level_mm = -200.1;
    g_assert_true(warns(c, GROUT, "large_lift"));
    c->points[5].level_mm = -300.0;
    ASSERT_FIT(c, GROUT, FIT_APPLIES, NULL);
    ASSERT_FIGURE(c, GROUT, "grout_ratio_pct", 35.0);
    c->tilted.damage.cause = CAUSE_PEAT; /* that the log does not show */
    BORE(c, 25.0, {21, SOIL_SAND, 40});
    ASSERT_FIT(c, GROUT, FIT_CONDITIONAL, "thin_peat");
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "no_peat");
}

static void test_piles_over_10_m_are_long(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {9.75, SOIL_CLAY, 3}, {21, SOIL_GRAVEL, 50});
    ASSERT_FIGURE(c, PIPES, "pile_length_m", 9.95);
    g_assert_false(warns(c, PIPES, "long_piles"));
    BORE(c, 25.0, {9.751, SOIL_CLAY, 3}, {21, SOIL_GRAVEL, 50});
    ASSERT_FIGURE(c, PIPES, "pile_length_m", 10.2);
    g_assert_true(warns(c, PIPES, "long_piles"));
    c->basis.footing_m = 0.5;
    ASSERT_FIGURE(c, PIPES, "pile_length_m", 10.0);
    g_assert_false(warns(c, PIPES, "long_piles"));
}

static void test_pits_reach_1_5_m(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 1.5, {21, SOIL_SAND, 40});
    g_assert_false(warns(c, PIPES, "wet_pit") || warns(c, PLATES, "wet_pit"));
    BORE(c, 1.499, {21, SOIL_SAND, 40});
    g_assert_true(warns(c, PIPES, "wet_pit") && warns(c, PLATES, "wet_pit"));
}

static void test_only_liquefying_ground_may_tilt_again(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 1.0, {21, SOIL_SAND, 40});
    g_assert_false(warns(c, SILL, "may_tilt_again"));
    BORE(c, 1.0, {21, SOIL_SAND, 3});
    g_assert_true(warns(c, SILL, "may_tilt_again"));
}

/* Each of 24 pipes takes 30 kN. By formula 3.4, 165.2 mm carries that to 29.3 m, and 190.7 mm to 34.6 m. */
static void test_stock_sizes(void) {
    static const double ROWS[][3] = {{26, 165.2, 5.0}, {32, 190.7, 5.3}, {37, 216.3, 5.8}};
    g_autoptr(Case) c = case_new();
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        BORE(c, 1.0, {ROWS[i][0], SOIL_CLAY, 3}, {45, SOIL_GRAVEL, 50});
        ASSERT_FIGURE(c, PIPES, "pipe_diameter_mm", ROWS[i][1]);
        ASSERT_FIGURE(c, PIPES, "pipe_wall_mm", ROWS[i][2]);
        ASSERT_NEAR(case_option(c, PIPES)->size_m, ROWS[i][1] / 1000, 1e-12);
    }
}

/* Plates are tried from 1.5 m down to 2 m, in steps of 0.25 m, on the metre of soil under them. */
static void test_depth_of_plates(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {1.6, SOIL_CLAY, 0}, {21, SOIL_SAND, 20});
    ASSERT_NEAR(case_option(c, PLATES)->depth_m, 1.75, 0.0);
    BORE(c, 25.0, {2.5, SOIL_SAND, 20}, {21, SOIL_SAND, 19});
    ASSERT_FIGURE(c, PLATES, "plate_n", 20);
    BORE(c, 25.0, {2.499, SOIL_SAND, 20}, {21, SOIL_SAND, 19});
    ASSERT_FIGURE(c, PLATES, "plate_n", 19);
    BORE(c, 25.0, {21, SOIL_ROCK, NAN});
    ASSERT_FIGURE(c, PLATES, "plate_n", 50);
    ASSERT_FIGURE(c, PLATES, "plate_side_m", 0.5);
    BORE(c, 25.0, {1.5, SOIL_ORGANIC, 1}, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_CONDITIONAL, "above_settling");
    BORE(c, 25.0, {1.501, SOIL_ORGANIC, 1}, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "no_peat");
}

/* A 1 m plate on clay carries ⅔ × 1.2 × 6.25·N × 5.1 = 25.5·N kN. N 0.71 needs 40 plates, which is 8 × 5 at
 * 1.65 m. N 0.7 needs 41, and so 9 × 6 at 1.45 m, under 1.5 widths. */
static void test_room_between_plates(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {21, SOIL_CLAY, 0.71});
    g_assert_cmpstr(case_option(c, PLATES)->reason, !=, "plates_carry");
    BORE(c, 25.0, {21, SOIL_CLAY, 0.7});
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "plates_carry");

    /* 1.5 m is just room enough. */
    c->basis.design.support_pitch_m = 1.5;
    c->basis.design.base_load_kpa = 4; /* 660 kN needs 37 plates, and 1.5 m gives 40 */
    g_assert_cmpstr(case_option(c, PLATES)->reason, !=, "plates_carry");
    c->basis.design.support_pitch_m = 1.499;
    BORE(c, 25.0, {21, SOIL_CLAY, 0.55}); /* 48 plates, which 1.499 m gives */
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "plates_carry");
}

/* Under plates at 1.5 m and a raft 6 m wide, clay counts down to 13.5 m. */
static void test_clay_within_two_widths(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {13.5, SOIL_SAND, 20}, {21, SOIL_CLAY, 0});
    ASSERT_FIT(c, PLATES, FIT_APPLIES, NULL);
    BORE(c, 25.0, {13.499, SOIL_SAND, 20}, {21, SOIL_CLAY, 0});
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "weak_layer");
}

/* 36 m² at 3 to 1 is 10.392 m by 3.464 m. */
static void test_a_square_footprint_takes_the_measured_proportions(void) {
    g_autoptr(Case) c = case_new();
    c->tilted.house.width_m = 6;
    for (size_t i = 3; i < 6; i++)
        c->points[i].y_m = 2;
    case_option(c, SILL);
    ASSERT_NEAR(c->repair.house.width_m, 10.392, 0.001);
    for (size_t i = 3; i < 6; i++)
        c->points[i].y_m = 40;
    case_option(c, SILL);
    ASSERT_NEAR(c->repair.house.width_m, 3.464, 0.001);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair-limits/grouting", test_grouting);
    g_test_add_func("/repair-limits/piles-over-10-m-are-long", test_piles_over_10_m_are_long);
    g_test_add_func("/repair-limits/stock-sizes", test_stock_sizes);
    g_test_add_func("/repair-limits/depth-of-plates", test_depth_of_plates);
    g_test_add_func("/repair-limits/room-between-plates", test_room_between_plates);
    g_test_add_func("/repair-limits/clay-within-two-widths", test_clay_within_two_widths);
    g_test_add_func("/repair-limits/a-square-footprint-takes-the-measured-proportions",
                    test_a_square_footprint_takes_the_measured_proportions);
    g_test_add_func("/repair-limits/pits-reach-1-5-m", test_pits_reach_1_5_m);
    g_test_add_func("/repair-limits/only-liquefying-ground-may-tilt-again",
                    test_only_liquefying_ground_may_tilt_again);
    return g_test_run();
}
