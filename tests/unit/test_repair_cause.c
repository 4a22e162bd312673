/* Why a house settled, and what its cracks need. */
#include "tests/support/fixture.h"
#include "tests/support/repair_case.h"

static void assert_diagnosis(Case *c, Cause cause, Answer still_settling) {
    case_option(c, SILL);
    g_assert_cmpint(c->repair.diagnosis.cause, ==, cause);
    g_assert_cmpint(c->repair.diagnosis.still_settling, ==, still_settling);
}

static void test_cause(void) {
    g_autoptr(Case) c = case_new();
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
    BORE(c, 25.0, {2, SOIL_FILL, 3}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_FILL, ANSWER_UNKNOWN);
    BORE(c, 1.0, {6, SOIL_SAND, 3}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_LIQUEFACTION, ANSWER_UNKNOWN);
    c->tilted.history = ANSWER_YES;
    assert_diagnosis(c, CAUSE_LIQUEFACTION, ANSWER_NO);
    BORE(c, 1.0, {6, SOIL_SAND, 3}, {8, SOIL_ORGANIC, 1}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_LIQUEFACTION, ANSWER_UNKNOWN);
    c->tilted.history = ANSWER_UNKNOWN;
    assert_diagnosis(c, CAUSE_PEAT, ANSWER_YES);
    c->tilted.damage.cause = CAUSE_RETAINING_WALL;
    c->tilted.damage.still_settling = ANSWER_NO;
    assert_diagnosis(c, CAUSE_RETAINING_WALL, ANSWER_NO);
    g_assert_cmpint(c->repair.course, ==, REPAIR_ENGINEER);
}

static void test_cracks(void) {
    g_autoptr(Case) c = case_new();
    static const struct {
        double width_mm;
        Answer settling;
        const char *id;
    } CRACKS[] = {{NAN, ANSWER_NO, NULL},
                  {0.0, ANSWER_NO, NULL},
                  {0.2, ANSWER_YES, "crack_seal"},
                  {1.0, ANSWER_NO, "crack_resin"},
                  {0.001, ANSWER_NO, "crack_seal"},
                  {0.201, ANSWER_NO, "crack_resin"},
                  {1.001, ANSWER_NO, "crack_u_cut"},
                  {0.5, ANSWER_UNKNOWN, "crack_u_cut"}};
    Damage *damage = &c->tilted.damage;
    for (size_t i = 0; i < COUNT_OF(CRACKS); i++) {
        damage->crack_mm = CRACKS[i].width_mm;
        g_assert_cmpstr(crack_repair(damage, CRACKS[i].settling, &fixture_basis()->prices).id, ==,
                        CRACKS[i].id);
    }
    ASSERT_NEAR(crack_repair(damage, ANSWER_NO, &fixture_basis()->prices).per_metre.subtotal_yen.low, 1925,
                0);
    damage->symptoms[SYMPTOM_BROKEN_FOOTING] = true;
    g_assert_cmpstr(crack_repair(damage, ANSWER_NO, &fixture_basis()->prices).id, ==, "crack_reinforce");
}

static void test_soft_clay_has_n_up_to_4(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {3, SOIL_CLAY, 4}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_SOFT_CLAY, ANSWER_UNKNOWN);
    BORE(c, 25.0, {3, SOIL_CLAY, 4.01}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
}

static void test_untested_clay_is_soft(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {3, SOIL_CLAY, NAN}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_SOFT_CLAY, ANSWER_UNKNOWN);
    ASSERT_NEAR(c->repair.diagnosis.compressible_bottom_m, 3.0, 0.0);
    BORE(c, 25.0, {3, SOIL_SAND, NAN}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
}

static void test_a_cause_takes_1_m_within_10_m(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {9, SOIL_SAND, 40}, {21, SOIL_CLAY, 2});
    assert_diagnosis(c, CAUSE_SOFT_CLAY, ANSWER_UNKNOWN);
    BORE(c, 25.0, {9.001, SOIL_SAND, 40}, {21, SOIL_CLAY, 2});
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
    BORE(c, 25.0, {10, SOIL_SAND, 40}, {21, SOIL_CLAY, 2});
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
    ASSERT_NEAR(c->repair.diagnosis.compressible_bottom_m, 0.0, 0.0);
    BORE(c, 25.0, {1, SOIL_FILL, 3}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_FILL, ANSWER_UNKNOWN);
    BORE(c, 25.0, {0.999, SOIL_FILL, 3}, {21, SOIL_SAND, 40});
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
}

static void test_any_peat_above_20_m_is_a_cause(void) {
    g_autoptr(Case) c = case_new();
    BORE(c, 25.0, {19.999, SOIL_SAND, 40}, {21, SOIL_ORGANIC, 1});
    assert_diagnosis(c, CAUSE_PEAT, ANSWER_YES);
    BORE(c, 25.0, {20, SOIL_SAND, 40}, {21, SOIL_ORGANIC, 1});
    assert_diagnosis(c, CAUSE_UNKNOWN, ANSWER_UNKNOWN);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair-cause/cause", test_cause);
    g_test_add_func("/repair-cause/cracks", test_cracks);
    g_test_add_func("/repair-cause/soft-clay-has-n-up-to-4", test_soft_clay_has_n_up_to_4);
    g_test_add_func("/repair-cause/untested-clay-is-soft", test_untested_clay_is_soft);
    g_test_add_func("/repair-cause/a-cause-takes-1-m-within-10-m", test_a_cause_takes_1_m_within_10_m);
    g_test_add_func("/repair-cause/any-peat-above-20-m-is-a-cause", test_any_peat_above_20_m_is_a_cause);
    return g_test_run();
}
