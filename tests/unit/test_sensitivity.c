/* How firm a verdict is. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static Sensitivity study(Specimen *lot) {
    return *specimen_sensitivity(lot);
}

static Variation variation(Specimen *lot, const char *id) {
    Sensitivity sensitivity = study(lot);
    for (size_t i = 0; i < sensitivity.count; i++)
        if (g_str_equal(sensitivity.variations[i].id, id))
            return sensitivity.variations[i];
    return (Variation){.id = NULL};
}

static void test_firm_verdict(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 2);
    specimen_sample(lot, 5, 4);
    Sensitivity sensitivity = study(lot);
    g_assert_cmpint(sensitivity.firmness, ==, FIRMNESS_FIRM);
    g_assert_cmpuint(sensitivity.count, ==, 4); /* measured fines are not varied */
    lot->borrowed = true;
    g_assert_cmpint(study(lot).firmness, ==, FIRMNESS_SENSITIVE);
}

static void test_water_decides(void) {
    g_autoptr(Specimen) lot = specimen_new(2.5);
    specimen_bed(lot, 20, SOIL_SAND, 2);
    Sensitivity sensitivity = study(lot);
    g_assert_true(sensitivity.firmness == FIRMNESS_SENSITIVE && sensitivity.best == RANK_B2 &&
                  sensitivity.worst == RANK_C);
    g_assert_false(variation(lot, "water_lower").assumed);
    ASSERT_NEAR(variation(lot, "water_lower").change.before.low, 2.5, 0.0);
    ASSERT_NEAR(variation(lot, "water_higher").water_m, 1.5, 0.0);
    g_assert_false(variation(lot, "water_higher").changes_rank);
    ASSERT_NEAR(variation(lot, "water_lower").verdict.best.h1_m, 3.5, 0.0);
    lot->water_m = 0.0;
    g_assert_null(variation(lot, "water_higher").id);
    lot->water_m = NAN;
    ASSERT_NEAR(variation(lot, "water_higher").water_m, 0.0, 0.0);
    ASSERT_NEAR(variation(lot, "water_lower").water_m, 5.0, 0.0);
    g_assert_true(variation(lot, "water_higher").assumed && variation(lot, "water_lower").assumed);
}

static void test_fines_decide(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_SAND, 5);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    lot->basis.variations.water_step_m = lot->basis.variations.n_share = 0.01;
    g_assert_cmpint(variation(lot, "fines_high").verdict.worst.rank, <, RANK_C);
    Change change = variation(lot, "fines_high").change;
    g_assert_true(change.before.low == 6.5 && change.after.high == 24.8);
    g_assert_true(change.top_m == 1.0 && change.thickness_m == 3.0);
}

/* The 90th percentile of sand is 24.8 %, and that of silty sand 61.6 %. */
static void test_high_fines_may_be_plastic(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    Layer *sand = specimen_bed(lot, 20, SOIL_SAND, 1);
    g_assert_cmpint(variation(lot, "fines_high").verdict.best.rank, ==, RANK_C);
    sand->soil = SOIL_SAND_RICH;
    Variation high = variation(lot, "fines_high");
    g_assert_true(high.verdict.best.rank == RANK_A && high.verdict.worst.rank == RANK_C);
    g_assert_true(high.changes_rank_best && !high.changes_rank);
    g_assert_cmpint(study(lot).firmness, ==, FIRMNESS_FIRM);
}

static void test_soft_clay_not_ending_h1(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 6, SOIL_CLAY, 1);
    specimen_bed(lot, 20, SOIL_SAND, 2);
    Variation firm = variation(lot, "soft_clay_firm");
    g_assert_true(firm.verdict.worst.rank == RANK_A && firm.changes_rank && !firm.assumed);
    g_assert_true(firm.change.before.low == 1.0 && firm.change.after.low == 6.0);
    g_assert_cmpint(study(lot).firmness, ==, FIRMNESS_SENSITIVE);
    for (int i = 0; i < 6; i++)
        lot->tests[i].n = 3;
    g_assert_null(variation(lot, "soft_clay_firm").id);
}

static void test_lent_n_not_holding(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    Layer *above = specimen_bed(lot, 2, SOIL_CLAY, 3);
    specimen_layer(lot, 2.2, SOIL_SAND);
    specimen_bed(lot, 20, SOIL_CLAY, 8);
    Variation fails = variation(lot, "lent_n_fails");
    g_assert_true(fails.assumed && fails.change.before.low == 3.0 && fails.change.thickness_m == 0.2);
    g_assert_true(fails.verdict.best.rank == RANK_A && fails.verdict.unknown_m == 0.2);
    above->soil = SOIL_SAND_RICH; /* one sand may stand for another */
    g_assert_null(variation(lot, "lent_n_fails").id);
}

/* Loose silty sand: AIJ adds 9.5 to Na for 35 % fines, and Boulanger and Idriss 5.5. */
static void test_second_opinion_of_c(void) {
    g_autoptr(Specimen) lot = specimen_new(1.5);
    specimen_bed(lot, 6, SOIL_SAND_RICH, 5);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    specimen_sample(lot, 3, 35);
    lot->basis.variations.water_step_m = lot->basis.variations.n_share = 0.01;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, !=, RANK_C);
    g_assert_cmpint(lot->evaluation.outcomes[SCENARIO_MEDIUM].second_opinion.worst.rank, ==, RANK_C);
    g_assert_true(study(lot).best == study(lot).worst && study(lot).firmness == FIRMNESS_SENSITIVE);
    for (int i = 0; i < 6; i++)
        lot->tests[i].n = 20;
    g_assert_cmpint(study(lot).firmness, ==, FIRMNESS_FIRM);
}

static void test_untested_silt(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 10, SOIL_SILT, 1);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    g_assert_cmpint(variation(lot, "silt_nonplastic").verdict.worst.rank, ==, RANK_C);
    specimen_sample(lot, 5, 80)->ip = 25;
    g_assert_null(variation(lot, "silt_nonplastic").id);
    g_assert_cmpint(study(lot).firmness, ==, FIRMNESS_FIRM);
}

static void test_n_is_scaled(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    g_autoptr(Specimen) boring = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 10);
    specimen_bed(boring, 20, SOIL_SAND, 8);
    ASSERT_NEAR(variation(lot, "n_lower").verdict.best.pl, specimen_evaluate(boring)->best.pl, 1e-9);
    for (size_t i = 0; i < boring->survey.test_count; i++)
        boring->tests[i].n = 12;
    ASSERT_NEAR(variation(lot, "n_higher").verdict.best.pl, specimen_evaluate(boring)->best.pl, 1e-9);
}

static void test_gaps(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_CLAY, 6);
    g_assert_cmpint(study(lot).firmness, ==, FIRMNESS_GAPS);
    ASSERT_MISSING(study(lot).rank_c_gal);
}

/* FL is 1.25 at 200 gal, and so 1 at 250. */
static void test_given_l_scales_with_the_shaking(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed_at_fl(lot, 20, 1.249);
    ASSERT_NEAR(study(lot).rank_c_gal, 250, 0);
    const Outcome *outcomes = lot->evaluation.outcomes;
    ASSERT_NEAR(outcomes[SCENARIO_MEDIUM].safety[5].l, 0.2, 0.0);
    ASSERT_NEAR(outcomes[SCENARIO_LARGE].safety[5].l, 0.35, 1e-12);
    lot->basis.scenarios[SCENARIO_LARGE].magnitude = 8.8; /* rn is 0.78 for 0.65 */
    specimen_evaluate(lot);
    ASSERT_NEAR(outcomes[SCENARIO_LARGE].safety[5].l, 0.42, 1e-12);
    lot->basis.rules.standard = &STANDARD_JRA_2017;
    lot->basis.rules.ground_class = GROUND_CLASS_II; /* khgL is 0.7 for 0.2 */
    specimen_evaluate(lot);
    ASSERT_NEAR(outcomes[SCENARIO_LARGE].safety[5].l, 0.7, 1e-12);
}

static void test_shaking_that_makes_rank_c(void) {
    for (int i = 0; i < 8; i++) {
        g_autoptr(Specimen) lot = specimen_new(1.0);
        specimen_bed(lot, 20, SOIL_SAND, 3.0 + 1.5 * i);
        lot->basis.rules.standard = i % 2 ? &STANDARD_JRA_2017 : &STANDARD_AIJ_2019;
        double gal = study(lot).rank_c_gal;
        lot->basis.scenarios[SCENARIO_MEDIUM].amax_gal = gal;
        g_assert_cmpint(specimen_evaluate(lot)->best.rank, ==, RANK_C);
        lot->basis.scenarios[SCENARIO_MEDIUM].amax_gal = gal - 1.0;
        g_assert_cmpint(specimen_evaluate(lot)->best.rank, <, RANK_C);
    }
}

static void test_given_khgl_scales_with_the_shaking(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 8);
    lot->basis.rules.standard = &STANDARD_JRA_2017;
    lot->basis.rules.index = INDEX_PL;
    double gal = study(lot).rank_c_gal;
    lot->basis.scenarios[SCENARIO_MEDIUM].khgl = 0.1; /* half of what 200 gal would mean */
    ASSERT_NEAR(study(lot).rank_c_gal, 2.0 * gal, 1.0);
}

/* At 1.5 m, L = 0.65 × 1.21924 × 0.9775 × amax/980 = 0.79049 at 1000 gal. A given R has 8 % strain, so the
 * metre is C as soon as it liquefies. */
static void test_shaking_is_tried_to_1000_gal(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 2, SOIL_SAND, NAN);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    lot->tests[1].r_given = 0.7904;
    ASSERT_NEAR(study(lot).rank_c_gal, 1000, 0);
    lot->tests[1].r_given = 0.7906;
    ASSERT_MISSING(study(lot).rank_c_gal);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/sensitivity/firm-verdict", test_firm_verdict);
    g_test_add_func("/sensitivity/water-decides", test_water_decides);
    g_test_add_func("/sensitivity/fines-decide", test_fines_decide);
    g_test_add_func("/sensitivity/untested-silt", test_untested_silt);
    g_test_add_func("/sensitivity/n-is-scaled", test_n_is_scaled);
    g_test_add_func("/sensitivity/gaps", test_gaps);
    g_test_add_func("/sensitivity/high-fines-may-be-plastic", test_high_fines_may_be_plastic);
    g_test_add_func("/sensitivity/soft-clay-not-ending-h1", test_soft_clay_not_ending_h1);
    g_test_add_func("/sensitivity/lent-n-not-holding", test_lent_n_not_holding);
    g_test_add_func("/sensitivity/second-opinion-of-c", test_second_opinion_of_c);
    g_test_add_func("/sensitivity/given-l-scales-with-the-shaking", test_given_l_scales_with_the_shaking);
    g_test_add_func("/sensitivity/shaking-that-makes-rank-c", test_shaking_that_makes_rank_c);
    g_test_add_func("/sensitivity/given-khgl-scales-with-the-shaking",
                    test_given_khgl_scales_with_the_shaking);
    g_test_add_func("/sensitivity/shaking-is-tried-to-1000-gal", test_shaking_is_tried_to_1000_gal);
    return g_test_run();
}
