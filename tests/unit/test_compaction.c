/* Densification of sand by piles, and the limits of its design. */
#include "tests/support/check.h"
#include "tests/support/fixture.h"
#include "tests/support/specimen.h"

/* 新宮, グラベルパイル工法による砂質地盤の締固め効果, table 3(b): Dr, α, settlement in mm, Dr after. */
static void test_model_tests_of_compaction(void) {
    static const double ROWS[][4] = {{40, 0.05, 4.0, 60.5}, {40, 0.05, 4.5, 61.5}, {40, 0.08, 2.0, 65.0},
                                     {40, 0.08, 2.5, 65.8}, {60, 0.05, 4.0, 79.7}, {60, 0.05, 4.5, 80.7},
                                     {60, 0.08, 2.0, 84.1}, {60, 0.08, 3.0, 85.7}};
    VoidLimits limits = {0.892, 0.563};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        double e = void_ratio_after(void_ratio_at(limits, ROWS[i][0]), ROWS[i][1], 150, ROWS[i][2], 300);
        ASSERT_NEAR(relative_density_pct(limits, e), ROWS[i][3], 0.2);
    }
}

static void test_area_ratio_both_ways(void) {
    Sand sand = {5, 10, 49, &fixture_basis()->design.compaction.density};
    /* Dr 58.258 to 84.077 % is e 0.89706 to 0.76280, and η = 0.59. */
    ASSERT_NEAR(sand_density_pct(sand), 58.258, 0.001);
    ASSERT_NEAR(area_ratio_for(sand, 15), 0.119954, 1e-6);
    ASSERT_NEAR(n_after_compaction(sand, 0.119954), 15, 0.001);
    /* Clean sand has η = 1: Dr 36.015 to 62.379 % is e 0.85594 to 0.75048. */
    ASSERT_NEAR(area_ratio_for((Sand){5, 0, 98, sand.model}, 15), 0.056822, 1e-6);
    ASSERT_NEAR(area_ratio_at(GRID_SQUARE, 0.4, 1.0), 0.12566, 0.00001);
    ASSERT_NEAR(pitch_for_ratio_m(GRID_TRIANGULAR, 0.4, 0.14510), 1.0, 0.0001);
}

/* Piles 100 m apart leave R as it was given, so FL after the works is that of the looser metre. */
static void test_a_proposal_passes_at_the_target_fl(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed_at_fl(lot, 2, 0.5);
    specimen_bed(lot, 20, SOIL_SAND, 40);
    lot->tests[1].n = 5;
    lot->tests[1].l_given = 0.25;
    lot->tests[1].r_given = 0.25;
    lot->compaction_pitch_m = 100;
    const Option *piles = specimen_option(lot, &GRAVEL_COMPACTION);
    ASSERT_NEAR(workings_value(&piles->workings, "fl_after"), 1.0, 0.0);
    g_assert_true(workings_has_caveat(&piles->workings, "proposal_fails"));
    g_assert_false(piles->meets_target);

    /* At 1.5 m σ' = 22.35 kPa, so N 5 has Na 12.376 and R = 0.14624. Piles 2 m apart have α = 0.03464, which
     * with η = 0.67606 raises Dr from 53.32 to 62.50 %, N to 7.239, Na to 17.112 and R to 0.18783. */
    lot->tests[1].r_given = NAN;
    lot->compaction_pitch_m = 2.0;
    lot->tests[1].l_given = 0.18783 / 1.002;
    ASSERT_NEAR(workings_value(&specimen_option(lot, &GRAVEL_COMPACTION)->workings, "fl_after"), 1.002,
                0.001);
    g_assert_true(piles->after.worst.rank == RANK_A && !piles->meets_target);
    lot->tests[1].l_given = 0.18783 / 1.094;
    g_assert_false(specimen_option(lot, &GRAVEL_COMPACTION)->meets_target);
    lot->tests[1].l_given = 0.18783 / 1.096; /* printed as 1.10 */
    specimen_plan(lot);
    g_assert_true(workings_has_caveat(&piles->workings, "proposal_holds") && piles->meets_target);
    ASSERT_NEAR(piles->works.lines[1].yen.low, 259420, 0); /* the fixed costs, once */

    /* A given R over the formula's earns no more after the works. FL 1.1 needs R = 0.22: Na 19.187, N 8.220.
     */
    lot->tests[1].r_given = 0.16;
    lot->tests[1].l_given = 0.2;
    ASSERT_NEAR(workings_value(&specimen_option(lot, &GRAVEL_COMPACTION)->workings, "fl_after"), 0.939,
                0.001);
    ASSERT_NEAR(workings_value(&piles->workings, "target_n"), 8.220, 0.002);

    double *max_ratio = &lot->basis.design.compaction.max_ratio;
    *max_ratio = area_ratio_at(GRID_SQUARE, 0.42, 2.0);
    g_assert_null(specimen_option(lot, &GRAVEL_COMPACTION)->ruled_out);
    *max_ratio -= 1e-6;
    g_assert_cmpstr(specimen_option(lot, &GRAVEL_COMPACTION)->ruled_out, ==, "ratio_too_high");
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/compaction/model-tests-of-compaction", test_model_tests_of_compaction);
    g_test_add_func("/compaction/area-ratio-both-ways", test_area_ratio_both_ways);
    g_test_add_func("/compaction/a-proposal-passes-at-the-target-fl",
                    test_a_proposal_passes_at_the_target_fl);
    return g_test_run();
}
