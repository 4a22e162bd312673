/* The four methods of repair, and the choice among them. */
#include "tests/support/repair_case.h"

static void test_pipes_through_liquefying_sand(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 1.0, {6, SOIL_SAND, 3}, {21, SOIL_SAND, 40});
    ASSERT_FIT(c, PIPES, FIT_APPLIES, NULL);
    ASSERT_FIGURE(c, PIPES, "building_load_kn", 720.0);
    ASSERT_FIGURE(c, PIPES, "pile_length_m", 6.2);
    ASSERT_FIGURE(c, PIPES, "tip_kn", 122.80);     /* 200 × 40 × 0.01535 */
    ASSERT_FIGURE(c, PIPES, "friction_kn", 21.96); /* the last 0.5 m only, at 100 kPa */
    ASSERT_FIGURE(c, PIPES, "ground_capacity_kn", 48.25);
    g_assert_cmpint(layout_count(&case_option(c, PIPES)->layout), ==, 24); /* 6 × 4 */
    ASSERT_FIGURE(c, PIPES, "beam_fixed_end_knm", 24.0 * 4.0 / 12.0 + 10.0 * 2.0 / 8.0);
    ASSERT_FIGURE(c, PIPES, "beam_shear_kn", 24.0 + 5.0);
    ASSERT_NEAR(case_option(c, PIPES)->works.total_yen.high, 11440000, 0);
}

/* (200 × 15 × 0.01535 + 0.4392 × 50 × 0.5) / 3 = 19.01 kN, so 38 piles: 8 × 5 at 1.65 m. */
static void test_weak_piles_stand_closer(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {3, SOIL_ORGANIC, 1}, {21, SOIL_SAND, 15});
    ASSERT_FIGURE(c, PIPES, "ground_capacity_kn", 19.01);
    ASSERT_NEAR(case_option(c, PIPES)->pitch_m, 1.65, 1e-9);
    g_assert_cmpint(layout_count(&case_option(c, PIPES)->layout), ==, 40);
}

static void test_pipes_to_a_deep_layer(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 1.0, {8, SOIL_CLAY, 3});
    ASSERT_FIT(c, PIPES, FIT_NEEDS_SURVEY, "no_bearing_layer");
    /* At 26.2 m, L/D is 190 for the usual pipe (11 kN) and 160.5 for the next: 216.8 N/mm² × 2000.6 mm² ×
     * 0.3946 / 3. */
    BORE(c, 1.0, {26, SOIL_CLAY, 3}, {30, SOIL_GRAVEL, 50});
    ASSERT_FIGURE(c, PIPES, "pipe_diameter_mm", 165.2);
    ASSERT_NEAR(workings_value(&case_option(c, PIPES)->workings, "steel_capacity_kn"), 57.0, 0.1);
    BORE(c, 1.0, {44, SOIL_CLAY, 3}, {47, SOIL_GRAVEL, 50});
    ASSERT_FIT(c, PIPES, FIT_RULED_OUT, "steel_carries");
    ASSERT_MISSING(c->repair.options[PIPES].depth_m);
}

/* φ = 35°, Nγ = 38.8, γ = 17.5: a plate carries 135.8·B³ kN. Each of 24 takes 30, so 0.6 m just fails. */
static void test_plates_on_dry_sand(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_APPLIES, NULL);
    ASSERT_NEAR(case_option(c, PLATES)->size_m, 0.7, 1e-9);
    ASSERT_FIGURE(c, PLATES, "short_term_kpa", 95.06);
    ASSERT_FIGURE(c, PLATES, "long_term_kpa", 575.80); /* (0.38 × 17.5 × 6 × 38.8 + 17.5 × 0.3 × 34.15) / 3 */
    ASSERT_FIGURE(c, PLATES, "contact_kpa", 12.0);
    c->tilted.house.foundation = FOUNDATION_STRIP;
    ASSERT_FIGURE(c, PLATES, "contact_kpa", 29.63); /* 720 / (0.45 × (3 × 10 + 4 × 6)) */
    BORE(c, 0.5, {21, SOIL_SAND, 20});
    ASSERT_FIGURE(c, PLATES, "gamma_under_kn_m3", 19.5 - 9.8);
}

static void test_plates_go_down_to_better_ground(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {2, SOIL_CLAY, 0}, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_APPLIES, NULL);
    ASSERT_NEAR(case_option(c, PLATES)->depth_m, 2.0, 1e-9);
    BORE(c, 25.0, {3, SOIL_CLAY, 0}, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "plates_carry");
}

static void test_plates_over_weak_ground(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {4, SOIL_SAND, 20}, {6, SOIL_CLAY, 0}, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "weak_layer");
    ASSERT_FIGURE(c, PLATES, "weak_stress_kpa", 720.0 / 9.7 / 13.7 + 17.5 * 3.7);
    BORE(c, 25.0, {4, SOIL_SAND, 20}, {5, SOIL_ORGANIC, 3}, {21, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_RULED_OUT, "no_peat");
    BORE(c, 25.0, {5, SOIL_SAND, 20});
    ASSERT_FIT(c, PLATES, FIT_CONDITIONAL, "weak_layer");
}

static void test_grout_quantity(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 1.0, {2, SOIL_CLAY, 6}, {6, SOIL_SAND, 3}, {21, SOIL_SAND, 40});
    ASSERT_FIGURE(c, GROUT, "grout_soil_m3", 60.0 * 2.7);
    ASSERT_FIGURE(c, GROUT, "grout_m3", 60.0 * (1.7 * 0.27 + 0.35));
    ASSERT_FIGURE(c, GROUT, "grout_full_m3", 60.0 * (1.7 * 0.27 + 4.0 * 0.35));
    g_assert_true(workings_has_caveat(&case_option(c, GROUT)->workings, "water_monitoring"));
    BORE(c, 25.0, {5, SOIL_CLAY, 2}, {21, SOIL_SAND, 40});
    ASSERT_FIGURE(c, GROUT, "grout_m3", 60.0 * 4.7 * 0.35);
}

static void test_grout_conditions(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 1.0, {6, SOIL_SAND, 3}, {21, SOIL_SAND, 40});
    ASSERT_FIT(c, GROUT, FIT_CONDITIONAL, "clearance");
    c->tilted.house.clearance_m = 1.5;
    ASSERT_FIT(c, GROUT, FIT_CONDITIONAL, "settlement_ended");
    c->tilted.damage.still_settling = ANSWER_NO;
    ASSERT_FIT(c, GROUT, FIT_APPLIES, NULL);
    c->tilted.damage.still_settling = ANSWER_YES;
    ASSERT_FIT(c, GROUT, FIT_RULED_OUT, "settlement_ended");
    BORE(c, 1.0, {2, SOIL_ORGANIC, 1}, {21, SOIL_SAND, 40});
    ASSERT_FIT(c, GROUT, FIT_RULED_OUT, "thin_peat");
    c->tilted.house.clearance_m = 1.0;
    ASSERT_FIT(c, GROUT, FIT_RULED_OUT, "clearance");
    c->points[5].level_mm = -301.0;
    ASSERT_FIT(c, GROUT, FIT_RULED_OUT, "grout_lift");
    c->tilted.house.foundation = FOUNDATION_STRIP;
    ASSERT_FIT(c, GROUT, FIT_RULED_OUT, "raft");
}

/* Clay at 1 kN and 40 half turns has qu = 75 kPa, and a plate carries ⅔ × 1.2 × 37.5 × 5.1. */
static void test_a_sounding_serves_plates_but_not_pipes(void) {
    g_autoptr(Case) c = case_new();
    c->ground = specimen_new(25.0);
    specimen_steps(c->ground, 6.0, SOIL_CLAY, 1.0, 40.0);
    specimen_steps(c->ground, 9.0, SOIL_SAND, 1.0, 250.0);
    specimen_evaluate(c->ground);
    c->tilted.evaluation = &c->ground->evaluation;
    c->tilted.house.foundation = FOUNDATION_STRIP;
    ASSERT_FIT(c, PLATES, FIT_APPLIES, NULL);
    ASSERT_FIGURE(c, PLATES, "short_term_kpa", 153.0);
    ASSERT_FIT(c, PIPES, FIT_CONDITIONAL, "layer_bored");
}

static void test_no_ground_survey(void) {
    g_autoptr(Case) c = case_new();
    for (int method = PIPES; method <= GROUT; method++)
        ASSERT_FIT(c, method, FIT_NEEDS_SURVEY, "no_survey");
    ASSERT_FIT(c, SILL, FIT_CONDITIONAL, "settlement_ended");
    g_assert_cmpint(c->repair.course, ==, REPAIR_CONFIRM_FIRST);
    g_assert_null(repair_recommended(&c->repair));
    ASSERT_NEAR(c->repair.ancillary.subtotal_yen.low, 1400000, 0);
    ASSERT_NEAR(c->repair.cost_yen.low, 1925000, 0);
    ASSERT_NEAR(c->repair.cost_yen.high, 11440000, 0);
}

static void test_sill_jacking(void) {
    g_autoptr(Case) c = case_new();
    c->tilted.damage.cause = CAUSE_LIQUEFACTION;
    c->points[5].level_mm = -100.0;
    ASSERT_FIT(c, SILL, FIT_APPLIES, NULL);
    g_assert_true(repair_recommended(&c->repair)->method == &SILL_JACKING);
    c->tilted.house.length_m = 9.9; /* 99 m² is one and a half priced houses */
    ASSERT_NEAR(case_option(c, SILL)->works.total_yen.low, 2887500, 0);
    c->points[5].level_mm = -101.0;
    ASSERT_FIT(c, SILL, FIT_RULED_OUT, "sill_lift");
}

static void test_an_open_condition_is_never_recommended(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {21, SOIL_SAND, 20});
    case_option(c, SILL);
    g_assert_true(repair_recommended(&c->repair)->method == &PRESSURE_PLATE);
    g_assert_true(repair_cheaper_if_confirmed(&c->repair)->method == &SILL_JACKING);
    c->tilted.lateral_flow = true;
    case_option(c, SILL);
    g_assert_cmpint(c->repair.course, ==, REPAIR_ENGINEER);
    g_assert_null(repair_recommended(&c->repair));
    ASSERT_MISSING(c->repair.cost_yen.low);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair_plan/pipes_through_liquefying_sand", test_pipes_through_liquefying_sand);
    g_test_add_func("/repair_plan/weak_piles_stand_closer", test_weak_piles_stand_closer);
    g_test_add_func("/repair_plan/pipes_to_a_deep_layer", test_pipes_to_a_deep_layer);
    g_test_add_func("/repair_plan/plates_on_dry_sand", test_plates_on_dry_sand);
    g_test_add_func("/repair_plan/plates_go_down_to_better_ground", test_plates_go_down_to_better_ground);
    g_test_add_func("/repair_plan/plates_over_weak_ground", test_plates_over_weak_ground);
    g_test_add_func("/repair_plan/grout_quantity", test_grout_quantity);
    g_test_add_func("/repair_plan/grout_conditions", test_grout_conditions);
    g_test_add_func("/repair_plan/a_sounding_serves_plates_but_not_pipes",
                    test_a_sounding_serves_plates_but_not_pipes);
    g_test_add_func("/repair_plan/no_ground_survey", test_no_ground_survey);
    g_test_add_func("/repair_plan/sill_jacking", test_sill_jacking);
    g_test_add_func("/repair_plan/an_open_condition_is_never_recommended",
                    test_an_open_condition_is_never_recommended);
    return g_test_run();
}
