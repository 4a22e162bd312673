/* Gravel drains and gravel-pile compaction, designed on a lot's ground. */
#include "calc/countermeasure/drain.h"
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static double figure(Specimen *lot, const Method *method, const char *id) {
    return workings_value(&specimen_option(lot, method)->workings, id);
}

static bool warns(Specimen *lot, const Method *method, const char *id) {
    return workings_has_caveat(&specimen_option(lot, method)->workings, id);
}

/* Water at 1 m, sand of one FL to 5 m, then stiff clay. */
static Specimen *sand_at_fl(double fl) {
    Specimen *lot = specimen_new(1.0);
    specimen_bed_at_fl(lot, 5, fl);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    return lot;
}

static void check_yen(Range yen, double low, double high) {
    ASSERT_NEAR(yen.low, low, 0.0);
    ASSERT_NEAR(yen.high, high, 0.0);
}

/* The table of pitches gives 1.21 m for FL 0.8, ordered as 1.20 m. That is 5 spaces across 6 m and 9 along
 * 10 m, so with the outer row 8 × 12 = 96 drains of 5 m: 480 m, and 480 × π × 0.21² = 66.50 m³ of spoil. */
static void test_drain_bill_by_hand(void) {
    g_autoptr(Specimen) lot = sand_at_fl(0.8);
    const Option *drain = specimen_option(lot, &GRAVEL_DRAIN);
    ASSERT_NEAR(drain->pitch_m, 1.20, 0.0);
    ASSERT_NEAR(drain->depth_m, 5.0, 0.0);
    g_assert_cmpint(layout_count(&drain->layout), ==, 96);
    g_assert_cmpuint(drain->works.count, ==, 3);
    check_yen(drain->works.lines[0].yen, 2308800, 4288320); /* 4,810 to 8,934 a metre */
    check_yen(drain->works.lines[1].yen, 279300, 518700);   /* 4,200 to 7,800 a cubic metre */
    check_yen(drain->works.lines[2].yen, 259420, 481780);
    check_yen(drain->works.subtotal_yen, 2847520, 5288800);
    check_yen(drain->works.tax_yen, 284752, 528880);
    check_yen(drain->works.total_yen, 3132272, 5817680);
    check_yen(drain->life_yen, 3132272, 5817680); /* stone stays in the ground */
    check_yen(lot->plan.repair_yen, 2200000, 11000000);
    ASSERT_NEAR(drain->break_even.low, 0.2848, 0.0001);
    ASSERT_NEAR(drain->break_even.high, 2.6444, 0.0001);
    g_assert_true(drain->meets_target && drain->after.worst.rank == RANK_A);
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "small_chart_clear") && warns(lot, &GRAVEL_DRAIN, "ks_assumed"));
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "clogging_unchecked"));
}

static void test_published_cycles_to_liquefy(void) {
    static const double FL[] = {1.124, 0.838, 0.749, 0.712, 0.698, 0.687};
    static const double BOTTOM_M[] = {0.5, 1.5, 2.5, 3.5, 4.5, 5.0};
    g_autoptr(Specimen) lot = specimen_new(0.0);
    for (size_t i = 0; i < COUNT_OF(FL); i++)
        specimen_bed_at_fl(lot, BOTTOM_M[i], FL[i]);
    /* The loosest metre: (2.413 + 2.198) / 2 */
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles_to_liquefy"), 2.305, 0.002);
    lot->basis.design.drain.average_all = true;
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles_to_liquefy"), 5.382, 0.02);
}

static void test_thin_bed_is_not_averaged_across_clay(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed_at_fl(lot, 1.4, 0.7);
    specimen_bed(lot, 4, SOIL_CLAY, 6);
    specimen_bed_at_fl(lot, 5, 0.99);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles_to_liquefy"), 2.454, 0.001);
}

static void test_magnitude_counts_once(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 7);
    double cycles = figure(lot, &GRAVEL_DRAIN, "cycles_to_liquefy");
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "liquefies_below"));
    lot->basis.scenarios[SCENARIO_MEDIUM].magnitude = 8.0;
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles_to_liquefy"), cycles, 1e-12);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles"), 20, 0);
}

static void test_drain_from_the_laboratory(void) {
    g_autoptr(Specimen) lot = sand_at_fl(0.8);
    Sample *lab = specimen_sample(lot, 3, 19);
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "ks_assumed_in_silty_sand"));
    lab->d20_mm = 0.2;
    lab->d85_mm = 0.8;
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "ks_cm_s"), 0.008484, 1e-6);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "stone_d15_max_mm"), 7.2, 1e-9);
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "ks_from_grading"));
    g_assert_false(warns(lot, &GRAVEL_DRAIN, "clogging_unchecked"));
    lab->ks_cm_s = 1e-4;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out, ==, "pitch_too_tight");
}

static void test_simplified_preset(void) {
    g_autoptr(Specimen) lot = sand_at_fl(0.75);
    specimen_sample(lot, 3, 20)->ks_cm_s = 1e-4;
    lot->basis.design.drain.simplified = true;
    ASSERT_NEAR(specimen_option(lot, &GRAVEL_DRAIN)->pitch_m, 0.95, 0.0); /* the table's 0.98 at M 6 */
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "simplified_design") &&
                  warns(lot, &GRAVEL_DRAIN, "clogging_unchecked"));
}

static void test_proposed_drain_pitch(void) {
    g_autoptr(Specimen) lot = sand_at_fl(0.8);
    lot->drain_pitch_m = 0.699;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out, ==, "pitch_too_tight");
    lot->drain_pitch_m = 0.7;
    g_assert_null(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out);
    g_assert_false(warns(lot, &GRAVEL_DRAIN, "liquefies_below") ||
                   warns(lot, &GRAVEL_DRAIN, "unknown_below"));
    lot->drain_pitch_m = 1.1;
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "proposal_holds"));
    lot->drain_pitch_m = 1.5;
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "proposal_fails"));
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "needed_pitch_m"), 1.2, 0.0);
    const Option *drain = specimen_option(lot, &GRAVEL_DRAIN);
    g_assert_true(!drain->meets_target && drain->after.worst.rank == RANK_C);
}

static void test_only_simplified_drains_go_on_through_soft_clay(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed_at_fl(lot, 2, 0.8);
    specimen_bed(lot, 9, SOIL_CLAY, 1);
    specimen_bed(lot, 20, SOIL_SAND, 3);
    const Option *drain = specimen_option(lot, &GRAVEL_DRAIN);
    ASSERT_NEAR(drain->depth_m, 2.0, 0.0);
    g_assert_true(option_serves(drain) && warns(lot, &GRAVEL_DRAIN, "soft_clay_remains"));
    g_assert_true(drain->after.worst.rank == RANK_C && drain->after.worst.rank_by_sand == RANK_A);
    lot->basis.design.drain.simplified = true;
    ASSERT_NEAR(specimen_option(lot, &GRAVEL_DRAIN)->depth_m, 3.25, 0.0);
    g_assert_cmpint(drain->after.worst.rank, ==, RANK_B2);
    /* 2 m carry water */
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "well_resistance"), 0.234 * 4.0 / 25.0, 0.001);
}

static void test_compaction_on_a_lot(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 12, SOIL_SAND, 5);
    const Option *piles = specimen_option(lot, &GRAVEL_COMPACTION);
    double pitch_m = piles->pitch_m;
    ASSERT_NEAR(piles->depth_m, 5.25, 0.0);
    g_assert_true(piles->meets_target && piles->after.worst.rank == RANK_A);
    lot->compaction_pitch_m = pitch_m;
    g_assert_true(warns(lot, &GRAVEL_COMPACTION, "proposal_holds") && piles->meets_target);
    g_assert_cmpfloat(figure(lot, &GRAVEL_COMPACTION, "fl_after"), >=, 1.1);
    lot->compaction_pitch_m = pitch_m + 0.05;
    g_assert_cmpfloat(figure(lot, &GRAVEL_COMPACTION, "fl_after"), <, 1.1);
    /* FL is over 1, so the rank improves, but the proposal lacks the design's margin. */
    g_assert_cmpint(piles->after.worst.rank, ==, RANK_A);
    g_assert_true(warns(lot, &GRAVEL_COMPACTION, "proposal_fails") && !option_may_serve(piles));
    lot->compaction_pitch_m = 2.0;
    g_assert_true(warns(lot, &GRAVEL_COMPACTION, "proposal_fails") && !piles->meets_target);
    lot->compaction_pitch_m = NAN;
    lot->house.clearance_m = 2.9;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_COMPACTION)->ruled_out, ==, "near_neighbour");
    lot->house.clearance_m = 3.0;
    double *max_ratio = &lot->basis.design.compaction.max_ratio;
    *max_ratio = figure(lot, &GRAVEL_COMPACTION, "needed_area_ratio") + 0.001;
    ASSERT_NEAR(figure(lot, &GRAVEL_COMPACTION, "area_ratio"), *max_ratio - 0.0005, 0.0005);
    *max_ratio = 0.05;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_COMPACTION)->ruled_out, ==, "ratio_too_high");
}

static void test_untested_ground_earns_nothing(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 3.5, SOIL_SAND, 5);
    specimen_bed(lot, 4.5, SOIL_CLAY, 6);
    lot->house.clearance_m = 3;
    const Option *piles = specimen_option(lot, &GRAVEL_COMPACTION),
                 *drain = plan_option(&lot->plan, &GRAVEL_DRAIN);
    ASSERT_NEAR(piles->depth_m, 3.5, 0.0);
    ASSERT_NEAR(drain->depth_m, 3.5, 0.0);
    g_assert_true(option_serves(piles) && option_ends_at_b2(piles)); /* the log ends at 4.5 m */
    g_assert_true(warns(lot, &GRAVEL_COMPACTION, "unknown_below"));
    lot->tests[2].n = NAN; /* from 2 to 3 m */
    g_assert_true(warns(lot, &GRAVEL_COMPACTION, "unknown_within"));
    for (const Option *const *option = (const Option *[]){piles, drain, NULL}; *option; option++) {
        ASSERT_NEAR((*option)->after.worst.h1_m, 2.0, 0.0);
        g_assert_true(!(*option)->meets_target && option_may_serve(*option));
        g_assert_cmpstr((*option)->condition, ==, "untested_ground");
    }
    g_assert_null(plan_cheapest(&lot->plan));
    g_assert_nonnull(plan_budget(&lot->plan));
}

static void test_nothing_to_design_from(void) {
    g_autoptr(Specimen) boring = sand_at_fl(0.8);
    g_assert_cmpstr(specimen_option(boring, &GRAVEL_COMPACTION)->ruled_out, ==, "n_unknown");
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_CLAY, 5);
    specimen_bed(lot, 20, SOIL_SAND, 3);
    lot->basis.design.drain.max_depth_m = lot->basis.design.compaction.max_depth_m = 4;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_DRAIN)->ruled_out, ==, "nothing_in_reach");
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_COMPACTION)->ruled_out, ==, "nothing_in_reach");
}

static void test_sand_is_silty_over_15_pct(void) {
    g_autoptr(Specimen) lot = sand_at_fl(0.8);
    Sample *lab = specimen_sample(lot, 3, 15);
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "ks_assumed"));
    lab->fc_pct = 15.1;
    g_assert_true(warns(lot, &GRAVEL_DRAIN, "ks_assumed_in_silty_sand"));
}

/* Table 2 of 積算資料ポケット版 2026. NL is taken at 200 gal and M 7.5: at 1.5 m, σ = 27.25 and σ' = 22.35
 * kPa, so L = 0.65 × (200/980) × 1.21924 × 0.9775 = 0.158097. With R = 0.12, NL = 20 × 0.75903^(1/0.17)
 * = 3.951. */
static void test_conditions_of_the_simplified_design(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 2, SOIL_SAND, NAN);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    lot->tests[1].r_given = 0.12;
    lot->basis.scenarios[SCENARIO_MEDIUM].amax_gal = 300;
    lot->basis.design.drain.simplified = true;
    lot->basis.design.drain.kd_cm_s = 20;
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles_to_liquefy"), 3.951, 0.001);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "cycles"), 5, 0);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "ks_cm_s"), 5.1e-3, 0);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "mv_m2_kn"), 0.005 / 98, 1e-7);
    ASSERT_NEAR(figure(lot, &GRAVEL_DRAIN, "kd_cm_s"), 10, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/stone-columns/drain-bill-by-hand", test_drain_bill_by_hand);
    g_test_add_func("/stone-columns/published-cycles-to-liquefy", test_published_cycles_to_liquefy);
    g_test_add_func("/stone-columns/thin-bed-is-not-averaged-across-clay",
                    test_thin_bed_is_not_averaged_across_clay);
    g_test_add_func("/stone-columns/magnitude-counts-once", test_magnitude_counts_once);
    g_test_add_func("/stone-columns/drain-from-the-laboratory", test_drain_from_the_laboratory);
    g_test_add_func("/stone-columns/simplified-preset", test_simplified_preset);
    g_test_add_func("/stone-columns/proposed-drain-pitch", test_proposed_drain_pitch);
    g_test_add_func("/stone-columns/only-simplified-drains-go-on-through-soft-clay",
                    test_only_simplified_drains_go_on_through_soft_clay);
    g_test_add_func("/stone-columns/compaction-on-a-lot", test_compaction_on_a_lot);
    g_test_add_func("/stone-columns/nothing-to-design-from", test_nothing_to_design_from);
    g_test_add_func("/stone-columns/untested-ground-earns-nothing", test_untested_ground_earns_nothing);
    g_test_add_func("/stone-columns/sand-is-silty-over-15-pct", test_sand_is_silty_over_15_pct);
    g_test_add_func("/stone-columns/conditions-of-the-simplified-design",
                    test_conditions_of_the_simplified_design);
    return g_test_run();
}
