/* Screening by landform and ground, and what a sounding says about bearing. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static const Landform LEVEE = {.medium = GRADE_LOW, .large = GRADE_HIGH, .shallow_water_upgrade = 1};
static const Landform DUNE = {.medium = GRADE_VERY_LOW, .large = GRADE_LOW, .shallow_water_upgrade = 2};
static const Landform TERRACE = {.terrace = true};

static void test_shallow_water_upgrades(void) {
    g_assert_cmpint(screen(&LEVEE, 3.0, NULL).medium, ==, GRADE_HIGH);
    g_assert_cmpint(screen(&LEVEE, 3.0, NULL).large, ==, GRADE_VERY_HIGH);
    g_assert_cmpint(screen(&LEVEE, 3.1, NULL).medium, ==, GRADE_LOW);
    g_assert_cmpint(screen(&DUNE, 1.0, NULL).medium, ==, GRADE_HIGH);
    g_assert_true(screen(&DUNE, NAN, NULL).upgrade_open);
    g_assert_false(screen(&DUNE, NAN, NULL).upgraded);
    g_assert_true(screen(&TERRACE, 2.0, NULL).study_terrace);
    g_assert_false(screen(&TERRACE, 4.0, NULL).study_terrace);
    g_assert_cmpint(screen(&TERRACE, 2.0, NULL).medium, ==, GRADE_NONE);
}

static Screening ground_of(Specimen *lot) {
    specimen_evaluate(lot);
    return screen(NULL, lot->water_m, &lot->evaluation.profile);
}

static void test_ground_conditions(void) {
    g_autoptr(Specimen) lot = specimen_new(2.0);
    specimen_bed(lot, 2, SOIL_SAND, 3);
    specimen_bed(lot, 4, SOIL_CLAY, 3);
    specimen_bed(lot, 20, SOIL_SAND, 16);
    specimen_bed(lot, 22, SOIL_SAND, 3);
    g_assert_cmpint(ground_of(lot).ground_conditions, ==, ANSWER_NO);
    lot->tests[8].n = NAN;
    g_assert_cmpint(ground_of(lot).ground_conditions, ==, ANSWER_UNKNOWN);
    lot->tests[19].n = 15;
    g_assert_cmpint(ground_of(lot).ground_conditions, ==, ANSWER_YES);
    ASSERT_NEAR(ground_of(lot).loose_sand_m, 1.0, 0.0);
    g_assert_cmpint(screen(NULL, NAN, NULL).ground_conditions, ==, ANSWER_UNKNOWN);
}

static void test_disagreement(void) {
    Verdict a = {.status = STATUS_OK}, c = {.best.rank = RANK_C, .worst.rank = RANK_C};
    Screening low = screen(&DUNE, 5, NULL), high = screen(&DUNE, 1, NULL), none = screen(NULL, 1, NULL);
    g_assert_cmpint(screening_disagreement(&low, ANSWER_NO, &c), ==, DISAGREEMENT_SURVEY_WORSE);
    g_assert_cmpint(screening_disagreement(&high, ANSWER_NO, &a), ==, DISAGREEMENT_SURVEY_BETTER);
    g_assert_cmpint(screening_disagreement(&none, ANSWER_YES, &a), ==, DISAGREEMENT_SURVEY_BETTER);
    g_assert_cmpint(screening_disagreement(&none, ANSWER_NO, &c), ==, DISAGREEMENT_NONE);
    g_assert_cmpint(screening_disagreement(&low, ANSWER_NO, &a), ==, DISAGREEMENT_NONE);
}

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

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/screening/shallow-water-upgrades", test_shallow_water_upgrades);
    g_test_add_func("/screening/ground-conditions", test_ground_conditions);
    g_test_add_func("/screening/disagreement", test_disagreement);
    g_test_add_func("/screening/bearing-means", test_bearing_means);
    g_test_add_func("/screening/foundations-allowed", test_foundations_allowed);
    g_test_add_func("/screening/settlement-check-and-liquefaction", test_settlement_check_and_liquefaction);
    return g_test_run();
}
