/* How firm a verdict is, and the survey that would settle it. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static Sensitivity study(Specimen *lot) {
    specimen_evaluate(lot);
    return evaluation_sensitivity(&lot->evaluation, &lot->basis);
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
    g_assert_cmpint(sensitivity.advice.need, ==, NEED_NOTHING);
    g_assert_cmpuint(sensitivity.count, ==, 4); /* measured fines are not varied */
    lot->borrowed = true;
    g_assert_cmpint(study(lot).advice.need, ==, NEED_OWN_SOUNDING);
}

static void test_water_decides(void) {
    g_autoptr(Specimen) lot = specimen_new(2.5);
    specimen_bed(lot, 20, SOIL_SAND, 2);
    Sensitivity sensitivity = study(lot);
    g_assert_true(sensitivity.firmness == FIRMNESS_SENSITIVE && sensitivity.best == RANK_B2 &&
                  sensitivity.worst == RANK_C);
    g_assert_cmpint(sensitivity.advice.need, ==, NEED_WATER_LEVEL);
    ASSERT_NEAR(variation(lot, "water_higher").water_m, 1.5, 0.0);
    g_assert_false(variation(lot, "water_higher").changes_rank);
    ASSERT_NEAR(variation(lot, "water_lower").verdict.best.h1_m, 3.5, 0.0);
    lot->water_m = 0.0;
    g_assert_null(variation(lot, "water_higher").id);
    lot->water_m = NAN;
    ASSERT_NEAR(variation(lot, "water_higher").water_m, 0.0, 0.0);
    ASSERT_NEAR(variation(lot, "water_lower").water_m, 5.0, 0.0);
}

static void test_fines_decide(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_SAND, 5);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    lot->basis.variations.water_step_m = lot->basis.variations.n_share = 0.01;
    g_assert_cmpint(variation(lot, "fines_high").verdict.worst.rank, <, RANK_C);
    g_assert_cmpint(study(lot).advice.need, ==, NEED_GRADING);
    g_assert_true(study(lot).advice.depth_m > 1.0 && study(lot).advice.depth_m < 4.0);
}

static void test_untested_silt(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 10, SOIL_SILT, 1);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    g_assert_cmpint(variation(lot, "silt_nonplastic").verdict.worst.rank, ==, RANK_C);
    g_assert_cmpint(study(lot).advice.need, ==, NEED_GRADING);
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

static void test_gaps_call_for_a_deeper_hole(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_CLAY, 6);
    Sensitivity sensitivity = study(lot);
    g_assert_true(sensitivity.firmness == FIRMNESS_GAPS && sensitivity.advice.need == NEED_DEEPER_HOLE);
    ASSERT_NEAR(sensitivity.advice.depth_m, 4.0, 0.0);
    ASSERT_MISSING(sensitivity.rank_c_gal);
    /* (150,000 + 6,900) and (300,000 + 12,100) yen, with tax */
    ASSERT_NEAR(survey_bill(NEED_DEEPER_HOLE, &lot->basis.prices).total_yen.low, 172590, 0);
    ASSERT_NEAR(survey_bill(NEED_DEEPER_HOLE, &lot->basis.prices).total_yen.high, 343310, 0);
    g_assert_cmpuint(survey_bill(NEED_NOTHING, &lot->basis.prices).count, ==, 0);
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
    g_test_add_func("/sensitivity/gaps-call-for-a-deeper-hole", test_gaps_call_for_a_deeper_hole);
    g_test_add_func("/sensitivity/shaking-that-makes-rank-c", test_shaking_that_makes_rank_c);
    g_test_add_func("/sensitivity/given-khgl-scales-with-the-shaking",
                    test_given_khgl_scales_with_the_shaking);
    g_test_add_func("/sensitivity/shaking-is-tried-to-1000-gal", test_shaking_is_tried_to_1000_gal);
    return g_test_run();
}
