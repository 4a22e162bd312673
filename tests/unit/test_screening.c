/* Screening by landform and ground. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static const Landform LEVEE = {.medium = GRADE_LOW, .large = GRADE_HIGH, .shallow_water_upgrade = 1};
static const Landform DUNE = {.medium = GRADE_VERY_LOW, .large = GRADE_LOW, .shallow_water_upgrade = 2};
static const Landform TERRACE = {.terrace = true};

static void test_shallow_water_upgrades(void) {
    g_assert_cmpint(screen(&LEVEE, 3.0, NULL).medium, ==, GRADE_HIGH);
    g_assert_cmpint(screen(&LEVEE, 3.0, NULL).large, ==, GRADE_VERY_HIGH);
    g_assert_cmpint(screen(&LEVEE, 3.001, NULL).medium, ==, GRADE_LOW);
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
    specimen_bed(lot, 20, SOIL_SAND, 15.01);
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

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/screening/shallow-water-upgrades", test_shallow_water_upgrades);
    g_test_add_func("/screening/ground-conditions", test_ground_conditions);
    g_test_add_func("/screening/disagreement", test_disagreement);
    return g_test_run();
}
