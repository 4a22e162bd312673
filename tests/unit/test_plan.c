/* The methods without stone, and the recommendation. */
#include "calc/countermeasure/depths.h"
#include "tests/support/check.h"
#include "tests/support/specimen.h"

/* Water at 1 m, loose sand to `sand_m`, then dense gravel. */
static Specimen *sand_on_gravel(double sand_m) {
    Specimen *lot = specimen_new(1.0);
    specimen_bed(lot, sand_m, SOIL_SAND, 3);
    specimen_bed(lot, 30, SOIL_GRAVEL, 30);
    return lot;
}

static void test_pipe_capacity(void) {
    Pipe pipe = {139.8, 4.5, 235};
    ASSERT_NEAR(pile_steel_capacity_kn(pipe, 10.0), 107.2, 0.05);
    ASSERT_NEAR(pile_steel_capacity_kn(pipe, 150 * 0.1378), 53.6, 0.05);
    ASSERT_NEAR(pile_steel_capacity_kn(pipe, 30.0), 0.0, 0.0);
}

static void test_steel_piles(void) {
    g_autoptr(Specimen) lot = sand_on_gravel(6);
    const Option *piles = specimen_option(lot, &STEEL_PILES);
    ASSERT_NEAR(piles->depth_m, 7.0, 0.0);
    ASSERT_NEAR(piles->diameter_m, 0.1398, 1e-12);
    /* Tip 200 × 30 × 0.01535 = 92.10 kN; friction from the metre of gravel alone, π × 0.1398 × 100 = 43.92.
     */
    ASSERT_NEAR(workings_value(&piles->workings, "ground_capacity_kn"), (92.10 + 43.92) / 3.0, 0.01);
    ASSERT_NEAR(workings_value(&piles->workings, "building_load_kn"), (7.0 + 5.0) * 60.0, 0.0);
    g_assert_cmpint(layout_count(&piles->layout), ==, 24);
    ASSERT_NEAR(piles->life_yen.low, 1.1 * (168 * 5600 + 24 * 26600 + 28000), 0.5);
    g_assert_true(piles->meets_target && piles->after.worst.rank == RANK_C);
    g_assert_true(workings_has_caveat(&piles->workings, "ground_unchanged"));
    lot->basis.design.base_load_kpa =
        12; /* 1,140 kN needs 26 piles, so 35; or 24 of 165.2 mm, with less steel */
    g_assert_cmpint(layout_count(&specimen_option(lot, &STEEL_PILES)->layout), ==, 24);
    ASSERT_NEAR(piles->diameter_m, 0.1652, 1e-12);
    /* 5,600 × (160.2 × 5.0)/(135.3 × 4.5) */
    ASSERT_NEAR(piles->works.lines[0].unit_yen.low, 7367, 0.0);
    g_assert_true(workings_has_caveat(&piles->workings, "larger_pipe"));
}

static void test_steel_piles_are_ruled_out_at_the_largest_pipe(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 3, SOIL_SAND, 5);
    specimen_bed(lot, 30, SOIL_CLAY, 4);
    specimen_layer(lot, 50, SOIL_ROCK);
    /* At 31 m the 139.8 mm pipe is over 200 diameters long, and carries nothing. */
    const Option *piles = specimen_option(lot, &STEEL_PILES);
    g_assert_true(!piles->ruled_out && piles->diameter_m > 0.16);
    lot->basis.design.base_load_kpa = 900;
    g_assert_cmpstr(specimen_option(lot, &STEEL_PILES)->ruled_out, ==, "pile_too_slender");
    ASSERT_NEAR(workings_value(&piles->workings, "pipe_diameter_mm"), 216.3, 0.0);
    g_autoptr(Specimen) short_piles = sand_on_gravel(6);
    short_piles->basis.design.base_load_kpa = 900;
    g_assert_cmpstr(specimen_option(short_piles, &STEEL_PILES)->ruled_out, ==, "pile_too_weak");
}

static void test_bearing_layer(void) {
    g_autoptr(Specimen) lot = sand_on_gravel(4);
    ASSERT_NEAR(specimen_option(lot, &CEMENT_COLUMNS)->depth_m, 4.0, 0.0);
    ASSERT_NEAR(specimen_option(lot, &CEMENT_COLUMNS)->life_yen.low, 1.1 * (96 * 4000 + 24 * 70000), 0.5);
    lot->tests[6].n = 2; /* it liquefies below the first dense gravel */
    ASSERT_NEAR(specimen_option(lot, &CEMENT_COLUMNS)->depth_m, 7.0, 0.0);
    lot->tests[15].n = NAN;
    g_assert_cmpstr(specimen_option(lot, &CEMENT_COLUMNS)->ruled_out, ==, "bearing_too_deep");
    ASSERT_NEAR(specimen_option(lot, &STEEL_PILES)->depth_m, 17.0, 0.0);
    lot->basis.design.bearing_n = 31;
    g_assert_cmpstr(specimen_option(lot, &CEMENT_COLUMNS)->ruled_out, ==, "no_bearing_layer");
    g_assert_cmpstr(specimen_option(lot, &STEEL_PILES)->ruled_out, ==, "no_bearing_layer");
}

static void test_cement_needs_inorganic_soil(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_SAND, 3);
    specimen_bed(lot, 5, SOIL_ORGANIC, 1);
    specimen_layer(lot, 9, SOIL_ROCK);
    g_assert_cmpstr(specimen_option(lot, &CEMENT_COLUMNS)->ruled_out, ==, "organic_soil");
    ASSERT_NEAR(specimen_option(lot, &STEEL_PILES)->depth_m, 6.0, 0.0);
}

static void test_shallow_mixing(void) {
    g_autoptr(Specimen) boring = sand_on_gravel(6);
    g_assert_cmpstr(specimen_option(boring, &SHALLOW_MIXING)->ruled_out, ==, "changes_no_rank");
    g_autoptr(Specimen) lot = sand_on_gravel(2);
    const Option *mixing = specimen_option(lot, &SHALLOW_MIXING);
    g_assert_cmpint(mixing->after.worst.rank, ==, RANK_A);
    ASSERT_NEAR(mixing->works.lines[0].quantity, 7.0 * 11.0 * 2.0, 0.0);
    g_assert_true(workings_has_caveat(&mixing->workings, "mixing_below_water"));
    g_assert_false(workings_has_caveat(&mixing->workings, "organic_binder"));
}

static void test_sheet_piles(void) {
    g_autoptr(Specimen) lot = sand_on_gravel(9);
    const Option *wall = specimen_option(lot, &SHEET_PILE);
    ASSERT_NEAR(wall->depth_m, 10.0, 0.0);
    ASSERT_NEAR(wall->works.subtotal_yen.low, 36.0 * 10.0 * 4550, 0.0);
    ASSERT_NEAR(wall->later.subtotal_yen.low, 630000, 0.0);
    lot->tests[9].n = 3;
    g_assert_cmpstr(specimen_option(lot, &SHEET_PILE)->ruled_out, ==, "no_firm_ground");
}

static void test_dewatering(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 8, SOIL_SAND, 1);
    specimen_bed(lot, 20, SOIL_CLAY, 3);
    const Option *lowering = specimen_option(lot, &DEWATERING);
    ASSERT_NEAR(lowering->depth_m, 3.1, 1e-12);
    g_assert_true(lowering->meets_target && lowering->after.worst.rank == RANK_B2);
    g_assert_true(workings_has_caveat(&lowering->workings, "clay_settles"));
    lot->water_m = 4.0; /* rank B2, whose target is H1 > 5 m */
    g_assert_cmpstr(specimen_option(lot, &DEWATERING)->ruled_out, ==, "lowering_not_enough");
}

static void test_cheapest_over_its_life(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_SAND, 6);
    specimen_bed(lot, 30, SOIL_GRAVEL, 30);
    lot->house.clearance_m = 3;
    lot->basis.rules.dcy_limit_cm = 1;
    lot->house.lot_area_m2 = 70; /* no room for an outer row of stone */
    const Plan *plan = specimen_plan(lot);
    const Option *piles = plan_option(plan, &STEEL_PILES);
    /* Steel piles cost less to build, but must be pulled out again. */
    g_assert_true(option_serves(piles));
    g_assert_cmpfloat(piles->works.total_yen.high, <, plan_cheapest(plan)->works.total_yen.high);
    g_assert_cmpstr(plan_cheapest(plan)->method->id, ==, "gravel_compaction");
    g_assert_false(plan_option(plan, &RAFT_AND_REPAIR)->meets_target);
}

static void test_standing_house(void) {
    g_autoptr(Specimen) lot = sand_on_gravel(6);
    lot->house.existing = true;
    const Plan *plan = specimen_plan(lot);
    for (size_t i = 0; i < plan->count; i++) {
        const Method *method = plan->options[i].method;
        bool remains = method == &SHEET_PILE || method == &DEWATERING || method == &RAFT_AND_REPAIR;
        g_assert_cmpstr(plan->options[i].ruled_out, ==, remains ? NULL : "house_stands");
    }
    /* A wall only reduces the damage, and dewatering is not for one lot. */
    g_assert_null(plan_budget(plan));
    g_assert_false(plan_option(plan, &SHEET_PILE)->meets_target);
    g_assert_cmpint(specimen_plan(lot)->course, ==, COURSE_NONE_SERVES);
    g_assert_true(plan_option(plan, &DEWATERING)->meets_target);
    g_assert_null(plan_recommended(plan));
}

static void check_course(Specimen *lot, Course course, size_t options) {
    g_assert_cmpint(specimen_plan(lot)->course, ==, course);
    g_assert_cmpuint(lot->plan.count, ==, options);
    g_assert_null(plan_recommended(&lot->plan));
}

static void test_courses_without_works(void) {
    g_autoptr(Specimen) lot = sand_on_gravel(8);
    lot->water_m = 5.5;
    check_course(lot, COURSE_NOTHING, 0);
    lot->water_m = 3.5;
    check_course(lot, COURSE_OPTIONAL, METHOD_COUNT);
    lot->water_m = 2.0;
    lot->tests[2].n = NAN;
    lot->tests[3].n = 30;
    check_course(lot, COURSE_SURVEY_FIRST, METHOD_COUNT); /* B2 to C */
    lot->tests[4].n = lot->tests[5].n = 30;
    check_course(lot, COURSE_SURVEY_FIRST, 0); /* A to C */
    lot->lateral_flow = true;
    check_course(lot, COURSE_ENGINEER, 0);
}

static void test_target_is_judged_by_sand_alone(void) {
    static const double ROWS[][2] = {{3, 3}, {3.001, 5}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_autoptr(Specimen) lot = specimen_new(1.0);
        specimen_bed(lot, ROWS[i][0], SOIL_CLAY, 1);
        specimen_bed(lot, 20, SOIL_SAND, 3);
        ASSERT_NEAR(specimen_evaluate(lot)->worst.h1_m, 1, 0);
        DesignInput input = evaluation_design_input(&lot->evaluation, &lot->basis, &lot->house);
        ASSERT_NEAR(design_target_h1_m(&input), ROWS[i][1], 0);
    }
}

static void test_a_stratum_is_2_m_thick(void) {
    Slice slices[] = {{.bottom_m = 2, .n.value = 80}, {.top_m = 2, .bottom_m = 9, .n.value = NAN}};
    Profile profile = {.slices = slices, .count = 2};
    ASSERT_NEAR(stratum_below(&profile, 0, 15).mean_n, 50, 0);
    ASSERT_MISSING(stratum_below(&profile, 0.001, 0.001).top_m);
}

static void test_length_of_cement_columns(void) {
    static const double ROWS[][2] = {{1.5, 2}, {2.001, 2.25}, {8, 8}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_autoptr(Specimen) lot = sand_on_gravel(ROWS[i][0]);
        ASSERT_NEAR(specimen_option(lot, &CEMENT_COLUMNS)->depth_m, ROWS[i][1], 0.0);
    }
}

static void test_dewatering_settles_clay_up_to_n_4(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 8, SOIL_SAND, 1);
    specimen_bed(lot, 9, SOIL_CLAY, 4);
    specimen_bed(lot, 20, SOIL_CLAY, 4.01);
    const Option *lowering = specimen_option(lot, &DEWATERING);
    ASSERT_NEAR(workings_value(&lowering->workings, "soft_clay_m"), 1.0, 0.0);
    ASSERT_NEAR(lowering->works.subtotal_yen.low, 4900000, 0);
    lot->tests[8].n = 4.01;
    g_assert_false(workings_has_caveat(&specimen_option(lot, &DEWATERING)->workings, "clay_settles"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/plan/pipe-capacity", test_pipe_capacity);
    g_test_add_func("/plan/steel-piles", test_steel_piles);
    g_test_add_func("/plan/steel-piles-are-ruled-out-at-the-largest-pipe",
                    test_steel_piles_are_ruled_out_at_the_largest_pipe);
    g_test_add_func("/plan/bearing-layer", test_bearing_layer);
    g_test_add_func("/plan/cement-needs-inorganic-soil", test_cement_needs_inorganic_soil);
    g_test_add_func("/plan/shallow-mixing", test_shallow_mixing);
    g_test_add_func("/plan/sheet-piles", test_sheet_piles);
    g_test_add_func("/plan/dewatering", test_dewatering);
    g_test_add_func("/plan/cheapest-over-its-life", test_cheapest_over_its_life);
    g_test_add_func("/plan/standing-house", test_standing_house);
    g_test_add_func("/plan/courses-without-works", test_courses_without_works);
    g_test_add_func("/plan/target-is-judged-by-sand-alone", test_target_is_judged_by_sand_alone);
    g_test_add_func("/plan/a-stratum-is-2-m-thick", test_a_stratum_is_2_m_thick);
    g_test_add_func("/plan/length-of-cement-columns", test_length_of_cement_columns);
    g_test_add_func("/plan/dewatering-settles-clay-up-to-n-4", test_dewatering_settles_clay_up_to_n_4);
    return g_test_run();
}
