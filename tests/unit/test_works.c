/* The rules that keep works in proportion and their claims honest, each on both sides of its limit. */
#include "calc/countermeasure/appraisal.h"
#include "calc/countermeasure/soft_clay.h"
#include "tests/support/check.h"
#include "tests/support/specimen.h"

#include <string.h>

/* Water at 1 m, clay down to the sand, and stiff clay below it. */
static Specimen *bed_of_sand(double clay_n, double top_m, double bottom_m, double sand_n) {
    Specimen *lot = specimen_new(1.0);
    specimen_bed(lot, top_m, SOIL_CLAY, clay_n);
    specimen_bed(lot, bottom_m, SOIL_SAND, sand_n);
    specimen_bed(lot, 25, SOIL_CLAY, 18);
    lot->house.clearance_m = 3;
    return lot;
}

static void set_n(Specimen *lot, double top_m, double bottom_m, double n) {
    for (size_t i = 0; i < lot->survey.test_count; i++)
        if (lot->tests[i].depth_m > top_m && lot->tests[i].depth_m < bottom_m)
            lot->tests[i].n = n;
}

static double figure_of(const Option *option, const char *id) {
    return workings_value(&option->workings, id);
}

static void test_no_works_where_only_soft_clay_lowers_the_rank(void) {
    g_autoptr(Specimen) deep = bed_of_sand(1, 5.001, 9, 3);
    const Plan *plan = specimen_plan(deep);
    g_assert_cmpint(evaluation_verdict(&deep->evaluation)->best.rank, ==, RANK_C);
    for (const Option *option = plan->options; option < plan->options + plan->count; option++)
        g_assert_cmpstr(option->ruled_out, ==, option->method == &RAFT_AND_REPAIR ? NULL : "rank_a_by_sand");
    g_autoptr(Specimen) lot = bed_of_sand(1, 5, 9, 3);
    g_assert_null(specimen_option(lot, &STEEL_PILES)->ruled_out);
}

static void test_stone_goes_no_deeper_than_rank_a_needs(void) {
    static const double ROWS[][2] = {{4.1, 4.25}, {5, 5}, {5.1, 5.25}, {9, 5.25}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_autoptr(Specimen) lot = bed_of_sand(5, 1, ROWS[i][0], 6);
        lot->basis.design.drain.max_depth_m = 8;
        lot->basis.design.drain.ks_cm_s = 0.02;
        ASSERT_NEAR(specimen_option(lot, &GRAVEL_DRAIN)->depth_m, ROWS[i][1], 0.0);
        const Option *piles = plan_option(&lot->plan, &GRAVEL_COMPACTION);
        ASSERT_NEAR(piles->depth_m, ROWS[i][1], 0.0);
        g_assert_cmpint(piles->after.worst.rank, ==, RANK_A);
    }
}

static void test_a_deeper_bed_is_treated_only_for_a_better_rank(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 1, 12, 4);
    set_n(lot, 2, 4, 18);
    lot->basis.design.drain.ks_cm_s = 0.02;
    ASSERT_NEAR(specimen_option(lot, &GRAVEL_DRAIN)->depth_m, 2.0, 0.0); /* 5 m would leave B2 too */
    ASSERT_NEAR(specimen_option(lot, &GRAVEL_COMPACTION)->depth_m, 5.25, 0.0);
}

static void test_drains_stop_short_of_soil_that_rules_them_out(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 1, 5, 7);
    specimen_sample(lot, 2.5, 5);
    specimen_sample(lot, 3.5, 5);
    Sample *silty = specimen_sample(lot, 4.5, 60);
    silty->ip = 0;
    set_n(lot, 4, 5, 1);
    const Option *drain = specimen_option(lot, &GRAVEL_DRAIN);
    g_assert_true(option_serves(drain) && drain->depth_m == 4.0);
    lot->samples[1] = *silty;
    lot->samples[1].depth_m = 3.2;
    set_n(lot, 3, 4, 1); /* drains above it would leave H1 at 3 m */
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out, ==, "too_fine_to_drain");
}

static void test_b2_is_named_beside_a_better_option(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 1, 20, 4);
    set_n(lot, 2, 4, 18);
    set_n(lot, 20, 25, 5);
    const Plan *plan = specimen_plan(lot);
    g_assert_true(option_ends_at_b2(plan_cheapest(plan)));
    g_assert_true(plan_cheapest_to_a_or_b1(plan)->method == &GRAVEL_COMPACTION);
    g_assert_false(option_ends_at_b2(plan_cheapest_to_a_or_b1(plan)));
    lot->house.clearance_m = 2;
    g_assert_null(plan_cheapest_to_a_or_b1(specimen_plan(lot)));
}

/* Creager at 0.075 mm: 0.359 × 0.075^2.327 = 8.657e-4 cm/s. */
static void test_fines_limit_an_untested_ks(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 1, 4, 3);
    Sample *lab = specimen_sample(lot, 2, 19.9);
    lab->ip = 0;
    const Option *drain = specimen_option(lot, &GRAVEL_DRAIN);
    ASSERT_NEAR(figure_of(drain, "ks_cm_s"), 5.1e-3, 0.0);
    lab->fc_pct = 20;
    ASSERT_NEAR(figure_of(specimen_option(lot, &GRAVEL_DRAIN), "ks_cm_s"), 8.657e-4, 1e-7);
    lab->fc_pct = 35;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out, !=, "too_fine_to_drain");
    lab->fc_pct = 35.1;
    lab->d20_mm = 0.07;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out, ==, "too_fine_to_drain");
    lot->basis.design.drain.simplified = true;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->condition, ==, "permeability");
    lot->basis.design.drain.simplified = false;
    lab->ks_cm_s = 0.01;
    g_assert_true(option_serves(specimen_option(lot, &GRAVEL_DRAIN)));
    ASSERT_NEAR(figure_of(drain, "ks_cm_s"), 0.01, 0.0);
}

static const char *compaction_condition(Specimen *lot) {
    const Option *piles = specimen_option(lot, &GRAVEL_COMPACTION);
    g_assert_true(option_may_serve(piles) && option_serves(piles) == !piles->condition);
    return piles->condition;
}

static void test_conditions_of_compaction(void) {
    g_autoptr(Specimen) lot = bed_of_sand(19.9, 2, 5, 4);
    Sample *lab = specimen_sample(lot, 3, 35);
    lab->ip = 0;
    set_n(lot, 5, 25, 30); /* below the tips */
    g_assert_null(compaction_condition(lot));
    lab->fc_pct = 35.1;
    g_assert_cmpstr(compaction_condition(lot), ==, "fines");
    lab->fc_pct = 35;
    lot->tests[0].n = 20;
    g_assert_cmpstr(compaction_condition(lot), ==, "obstacles");
    lot->tests[0].n = 5;
    lot->layers[0].stony = true;
    g_assert_cmpstr(compaction_condition(lot), ==, "obstacles");
    lot->layers[0].stony = false;
    lot->house.clearance_m = NAN;
    g_assert_cmpstr(compaction_condition(lot), ==, "clearance");
}

static void test_a_cheaper_option_on_a_condition_is_named(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 1, 4, 5);
    set_n(lot, 4, 25, 10);
    g_assert_true(plan_cheapest(specimen_plan(lot))->method == &GRAVEL_COMPACTION);
    g_assert_null(plan_cheaper_on_condition(&lot->plan));
    lot->house.clearance_m = NAN;
    g_assert_true(plan_budget(specimen_plan(lot))->method == &GRAVEL_DRAIN);
    g_assert_true(plan_cheaper_on_condition(&lot->plan)->method == &GRAVEL_COMPACTION);
}

static void test_a_seam_of_sand_buys_no_works(void) {
    g_autoptr(Specimen) seam = bed_of_sand(5, 1.5, 1.999, 2);
    g_assert_cmpstr(specimen_option(seam, &GRAVEL_DRAIN)->ruled_out, ==, "sand_too_thin");
    g_assert_cmpstr(specimen_option(seam, &STEEL_PILES)->ruled_out, ==, "sand_too_thin");
    g_assert_cmpstr(specimen_option(seam, &SHALLOW_MIXING)->condition, ==, "thin_layer");
    g_assert_null(plan_cheapest(&seam->plan));
    g_autoptr(Specimen) bed = bed_of_sand(5, 1.5, 2, 2);
    g_assert_true(option_serves(specimen_option(bed, &GRAVEL_COMPACTION)));
    g_assert_true(option_serves(specimen_option(bed, &SHALLOW_MIXING)));
    /* Stone would treat only the top of this bed; piles pass through all of it. */
    g_autoptr(Specimen) deep = bed_of_sand(5, 4.8, 9, 3);
    g_assert_cmpstr(specimen_option(deep, &GRAVEL_COMPACTION)->ruled_out, ==, "sand_too_thin");
    g_assert_null(specimen_option(deep, &STEEL_PILES)->ruled_out);
}

static void test_works_dearer_than_any_repair_are_not_advised(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 1, 4, 5);
    Range works_yen = specimen_option(lot, &GRAVEL_DRAIN)->works.total_yen;
    DesignInput input = evaluation_design_input(&lot->evaluation, &lot->basis, &lot->house);
    Option drain;
    option_design(&drain, &GRAVEL_DRAIN, &input, (Range){1, range_middle(works_yen)});
    g_assert_true(option_serves(&drain));
    option_design(&drain, &GRAVEL_DRAIN, &input, (Range){1, range_middle(works_yen) - 1});
    g_assert_true(drain.meets_target && !option_may_serve(&drain));
    lot->basis.repair.priced_area_m2 = 30; /* the house is twice that, and so is its repair */
    ASSERT_NEAR(specimen_plan(lot)->repair_yen.high, 22e6, 1.0);
    input = evaluation_design_input(&lot->evaluation, &lot->basis, &lot->house);
    Range piles_yen = plan_option(&lot->plan, &STEEL_PILES)->works.total_yen;
    Option piles;
    option_design(&piles, &STEEL_PILES, &input, piles_yen);
    g_assert_true(piles.too_dear); /* with their removal */
}

/* Sand of FL 0.8 from 1 to 8 m, drained to 5 m: PL = 0.2 × (10 − 0.5 × 6.5) × 3 = 4.05, and without N the
 * strain is 8 %, so Dcy = 24 cm. */
static void test_what_drains_leave(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed_at_fl(lot, 8, 0.8);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    const Indices *left = &specimen_option(lot, &GRAVEL_DRAIN)->after.worst;
    ASSERT_NEAR(left->pl, 4.05, 1e-9);
    ASSERT_NEAR(left->dcy_cm, 24, 1e-9);
    g_assert_cmpint(left->rank, ==, RANK_B2);
}

static void test_stone_is_checked_under_the_large_earthquake(void) {
    static const Method *const METHODS[] = {&GRAVEL_DRAIN, &GRAVEL_COMPACTION};
    for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
        g_autoptr(Specimen) lot = bed_of_sand(5, 1, 4, 5);
        lot->basis.scenarios[SCENARIO_LARGE].amax_gal = 450;
        const Option *stone = specimen_option(lot, METHODS[i]);
        double untreated_pl = lot->evaluation.outcomes[SCENARIO_LARGE].verdict.worst.pl;
        g_assert_true(stone->after.worst.pl == 0.0 && stone->after_large.worst.rank == RANK_C);
        g_assert_true(workings_has_caveat(&stone->workings, "fails_in_large"));
        /* Denser sand still helps; overwhelmed drains earn nothing. */
        g_assert_cmpint(stone->after_large.worst.pl < untreated_pl, ==, METHODS[i] == &GRAVEL_COMPACTION);
        lot->basis.scenarios[SCENARIO_LARGE].amax_gal = 200;
        g_assert_cmpint(specimen_option(lot, METHODS[i])->after_large.worst.rank, ==, RANK_A);
        g_assert_false(workings_has_caveat(&stone->workings, "fails_in_large"));
    }
}

static void test_dewatering_dries_tested_sand_alone(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 2, 9, 1);
    const Option *lowering = specimen_option(lot, &DEWATERING);
    ASSERT_NEAR(lowering->after.worst.h1_m, 3.1, 1e-9);
    set_n(lot, 0, 2, 2);
    ASSERT_NEAR(specimen_option(lot, &DEWATERING)->after.worst.h1_m, 1.0, 0.0);
    g_assert_true(lowering->meets_target && lowering->depth_m == 3.1);
    set_n(lot, 2, 3, NAN);
    ASSERT_NEAR(specimen_option(lot, &DEWATERING)->after.worst.h1_by_sand_m, 2.0, 0.0);
    g_assert_false(lowering->meets_target);
}

static void test_sand_of_open_plasticity_earns_nothing(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 2, SOIL_SAND_RICH, 0.5);
    specimen_bed(lot, 4, SOIL_SAND, 2);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    Sample *lab = specimen_sample(lot, 1.5, 36);
    lot->house.clearance_m = 3;
    static const Method *const METHODS[] = {&GRAVEL_COMPACTION, &DEWATERING};
    for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
        lab->ip = NAN;
        g_assert_cmpstr(specimen_option(lot, METHODS[i])->condition, ==, "untested_ground");
        lab->ip = 30;
        g_assert_true(specimen_option(lot, METHODS[i])->meets_target);
    }
}

static void test_piles_and_the_horizontal_load(void) {
    g_autoptr(Specimen) lot = bed_of_sand(5, 2, 4, 6);
    const Option *piles = specimen_option(lot, &STEEL_PILES);
    g_assert_true(option_serves(piles));
    ASSERT_NEAR(figure_of(piles, "horizontal_kn") * layout_count(&piles->layout), 720 * 200 / 980.0, 1e-9);
    g_assert_cmpstr(plan_option(&lot->plan, &CEMENT_COLUMNS)->condition, ==, "horizontal_load");
    g_autoptr(Specimen) no_crust = specimen_new(0.0);
    specimen_bed(no_crust, 12, SOIL_SAND, 2);
    specimen_bed(no_crust, 25, SOIL_GRAVEL, 40);
    g_assert_cmpstr(specimen_option(no_crust, &STEEL_PILES)->condition, ==, "horizontal_load");
}

static void test_piles_above_untested_ground_are_only_a_budget(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 2, SOIL_CLAY, 5);
    specimen_bed(lot, 4, SOIL_SAND, 6);
    specimen_bed(lot, 10, SOIL_CLAY, 18);
    const Option *piles = specimen_option(lot, &STEEL_PILES);
    g_assert_true(!piles->meets_target && piles->depth_m == 5.0);
    g_assert_cmpstr(piles->condition, ==, "untested_ground");
    /* Compaction costs more and has a condition too, but its size is known. */
    set_n(lot, 2, 4, 1);
    g_assert_true(plan_budget(specimen_plan(lot))->method == &GRAVEL_COMPACTION);
    g_assert_true(plan_cheaper_on_condition(&lot->plan) == piles);
    set_n(lot, 2, 4, 6);
    specimen_bed(lot, 20, SOIL_CLAY, 18);
    g_assert_true(option_serves(specimen_option(lot, &STEEL_PILES)));
}

static SoftClay soft_clay_from(double top_m, double n) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, top_m, SOIL_CLAY, 8);
    specimen_bed(lot, 7, SOIL_CLAY, n);
    specimen_bed(lot, 8, SOIL_ORGANIC, n);
    specimen_bed(lot, 20, SOIL_SAND, 1);
    specimen_evaluate(lot);
    return soft_clay_of(&lot->evaluation.profile, &lot->basis.rules, 0.3);
}

static void test_soft_clay(void) {
    SoftClay clay = soft_clay_from(2.299, 2);
    g_assert_true(clay.under_footing && clay.peat_m == 1.0 && clay.least_n == 2.0);
    ASSERT_NEAR(clay.thickness_m, 5.701, 0.0);
    g_assert_false(soft_clay_from(2.3, 2).under_footing);
    ASSERT_NEAR(soft_clay_from(5.299, 2).top_m, 5.299, 0.0);
    ASSERT_MISSING(soft_clay_from(5.3, 2).top_m);
    ASSERT_MISSING(soft_clay_from(2, 2.01).top_m);
}

static void test_a_single_source_is_no_tighter_than_30_percent(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    const PriceList *prices = &lot->basis.prices;
    g_assert_cmpuint(prices->count, >, 20);
    for (const Price *price = prices->rows; price < prices->rows + prices->count; price++)
        if (!strchr(price->source, ' ') &&
            (price->yen.high - price->yen.low) * 10 < 3 * (price->yen.high + price->yen.low))
            g_test_fail_printf("%s is too tight", price->item);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/works/no-works-where-only-soft-clay-lowers-the-rank",
                    test_no_works_where_only_soft_clay_lowers_the_rank);
    g_test_add_func("/works/stone-goes-no-deeper-than-rank-a-needs",
                    test_stone_goes_no_deeper_than_rank_a_needs);
    g_test_add_func("/works/a-deeper-bed-is-treated-only-for-a-better-rank",
                    test_a_deeper_bed_is_treated_only_for_a_better_rank);
    g_test_add_func("/works/drains-stop-short-of-soil-that-rules-them-out",
                    test_drains_stop_short_of_soil_that_rules_them_out);
    g_test_add_func("/works/b2-is-named-beside-a-better-option", test_b2_is_named_beside_a_better_option);
    g_test_add_func("/works/fines-limit-an-untested-ks", test_fines_limit_an_untested_ks);
    g_test_add_func("/works/conditions-of-compaction", test_conditions_of_compaction);
    g_test_add_func("/works/a-cheaper-option-on-a-condition-is-named",
                    test_a_cheaper_option_on_a_condition_is_named);
    g_test_add_func("/works/a-seam-of-sand-buys-no-works", test_a_seam_of_sand_buys_no_works);
    g_test_add_func("/works/works-dearer-than-any-repair-are-not-advised",
                    test_works_dearer_than_any_repair_are_not_advised);
    g_test_add_func("/works/what-drains-leave", test_what_drains_leave);
    g_test_add_func("/works/stone-is-checked-under-the-large-earthquake",
                    test_stone_is_checked_under_the_large_earthquake);
    g_test_add_func("/works/dewatering-dries-tested-sand-alone", test_dewatering_dries_tested_sand_alone);
    g_test_add_func("/works/piles-and-the-horizontal-load", test_piles_and_the_horizontal_load);
    g_test_add_func("/works/piles-above-untested-ground-are-only-a-budget",
                    test_piles_above_untested_ground_are_only_a_budget);
    g_test_add_func("/works/soft-clay", test_soft_clay);
    g_test_add_func("/works/a-single-source-is-no-tighter-than-30-percent",
                    test_a_single_source_is_no_tighter_than_30_percent);
    g_test_add_func("/works/sand-of-open-plasticity-earns-nothing",
                    test_sand_of_open_plasticity_earns_nothing);
    return g_test_run();
}
