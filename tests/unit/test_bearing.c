/* What a sounding says about bearing and settlement. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static void test_bearing_means(void) {
    g_autoptr(Specimen) lot = specimen_new(30.0);
    specimen_steps(lot, 1.5, SOIL_CLAY, 1, 20);
    specimen_steps(lot, 6, SOIL_SAND, 1, 400);
    specimen_evaluate(lot);
    const Bearing *bearing = &lot->evaluation.bearing;
    ASSERT_NEAR(bearing->nsw, (1.2 * 20 + 0.8 * 150) / 2, 1e-9); /* 72, from 0.3 to 2.3 m */
    ASSERT_NEAR(bearing->qa_notice_kpa, 73.2, 1e-9);
    ASSERT_NEAR(bearing->qa_aij_kpa, 76.08, 1e-9);
    g_assert_cmpint(bearing->settlement_check, ==, ANSWER_NO);
    lot->fill_m = -1.5;
    specimen_evaluate(lot);
    ASSERT_NEAR(bearing->nsw, 150, 1e-9);
    g_assert_cmpint(bearing->settlement_check, ==,
                    ANSWER_UNKNOWN); /* the readings stop short of 5 m below the footing */
    lot->fill_m = 1.0;
    specimen_evaluate(lot);
    g_assert_cmpint(bearing->allowed, ==, FOUNDATIONS_UNKNOWN); /* the footing stands on untested fill */
    ASSERT_MISSING(bearing->qa_aij_kpa);
}

static void test_foundations_allowed(void) {
    static const double WSW_KN[] = {0.5, 0.75, 1.0};
    static const Foundations ALLOWED[] = {FOUNDATIONS_PILES, FOUNDATIONS_PILES_OR_RAFT, FOUNDATIONS_ANY};
    for (size_t i = 0; i < COUNT_OF(WSW_KN); i++) {
        g_autoptr(Specimen) lot = specimen_new(30.0);
        specimen_steps(lot, 6, SOIL_CLAY, WSW_KN[i], 0);
        Bearing bearing = bearing_check(&lot->survey, 0.3, ANSWER_NO);
        g_assert_cmpint(bearing.allowed, ==, ALLOWED[i]);
        g_assert_true(bearing.sinks_shallow && bearing.settlement_check == ANSWER_YES);
        g_assert_true(bearing.sinks_deep == (WSW_KN[i] <= 0.5));
    }
}

static void test_settlement_check_and_liquefaction(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_steps(lot, 6, SOIL_CLAY, 1, 20);
    specimen_evaluate(lot);
    g_assert_cmpint(lot->evaluation.bearing.settlement_check, ==,
                    ANSWER_UNKNOWN); /* the ground below may liquefy */
    specimen_steps(lot, 7, SOIL_SAND, 1, 20);
    specimen_evaluate(lot);
    g_assert_cmpint(lot->evaluation.bearing.settlement_check, ==, ANSWER_YES);
}

/* A sounding to `bottom_m` with one reading throughout, under a footing at the surface. */
static Bearing bearing_of(double bottom_m, double wsw_kn, double nsw) {
    g_autoptr(Specimen) lot = specimen_new(30.0);
    specimen_steps(lot, bottom_m, SOIL_CLAY, wsw_kn, nsw);
    lot->layers[lot->survey.layer_count - 1].bottom_m = bottom_m;
    return bearing_check(&lot->survey, 0.0, ANSWER_NO);
}

/* 30 × 0.5 + 0.64·Nsw is 20 at Nsw 7.8125, and 30 at 23.4375. */
static void test_limits_of_20_and_30_kpa(void) {
    g_assert_cmpint(bearing_of(6, 0.5, 7.8).allowed, ==, FOUNDATIONS_PILES);
    g_assert_cmpint(bearing_of(6, 0.5, 7.8125).allowed, ==, FOUNDATIONS_PILES_OR_RAFT);
    g_assert_cmpint(bearing_of(6, 0.5, 23.4).allowed, ==, FOUNDATIONS_PILES_OR_RAFT);
    g_assert_cmpint(bearing_of(6, 0.5, 23.4375).allowed, ==, FOUNDATIONS_ANY);
}

static void test_readings_must_reach_2_and_5_m(void) {
    g_assert_cmpint(bearing_of(1.999, 1, 20).allowed, ==, FOUNDATIONS_UNKNOWN);
    g_assert_cmpint(bearing_of(2, 1, 20).allowed, ==, FOUNDATIONS_ANY);
    g_assert_cmpint(bearing_of(4.999, 1, 20).settlement_check, ==, ANSWER_UNKNOWN);
    g_assert_cmpint(bearing_of(5, 1, 20).settlement_check, ==, ANSWER_NO);
}

static void test_loads_and_depths_of_sinking(void) {
    g_assert_false(bearing_of(6, 1.001, 0).sinks_shallow || bearing_of(6, 0.501, 0).sinks_deep);
    /* One step from 5.25 to 5.5 m sinks under 0.5 kN; the footing's depth moves it through both zones. */
    g_autoptr(Specimen) lot = specimen_new(30.0);
    specimen_steps(lot, 5.25, SOIL_CLAY, 1, 20);
    specimen_steps(lot, 5.5, SOIL_CLAY, 0.5, 0);
    g_assert_false(bearing_check(&lot->survey, 0.25, ANSWER_NO).sinks_deep);
    g_assert_true(bearing_check(&lot->survey, 0.251, ANSWER_NO).sinks_deep);
    g_assert_false(bearing_check(&lot->survey, 3.25, ANSWER_NO).sinks_shallow);
    g_assert_true(bearing_check(&lot->survey, 3.251, ANSWER_NO).sinks_shallow);
    g_assert_true(bearing_check(&lot->survey, 3.499, ANSWER_NO).sinks_deep);
    g_assert_false(bearing_check(&lot->survey, 3.5, ANSWER_NO).sinks_deep);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/bearing/bearing-means", test_bearing_means);
    g_test_add_func("/bearing/foundations-allowed", test_foundations_allowed);
    g_test_add_func("/bearing/settlement-check-and-liquefaction", test_settlement_check_and_liquefaction);
    g_test_add_func("/bearing/limits-of-20-and-30-kpa", test_limits_of_20_and_30_kpa);
    g_test_add_func("/bearing/readings-must-reach-2-and-5-m", test_readings_must_reach_2_and_5_m);
    g_test_add_func("/bearing/loads-and-depths-of-sinking", test_loads_and_depths_of_sinking);
    return g_test_run();
}
