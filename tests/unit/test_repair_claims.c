/* The classes of earthquake insurance and of the damage certificate, as docs/repair.md gives them. */
#include "calc/numbers/value.h"
#include "calc/repair/claims.h"
#include "tests/support/check.h"

/* 0.2°, 0.5°, 0.8° and 1° are 3.491, 8.727, 13.964 and 17.455 per mille. */
static void test_insurance(void) {
    static const double UP_TO_PER_MILLE[] = {3.49, 8.72, 13.96, 17.45}, UP_TO_MM[] = {100, 150, 200, 300};
    static const InsuranceClass CLASSES[] = {
        {"below", 0}, {"partial", 5}, {"small_half", 30}, {"large_half", 60}, {"total", 100}};
    for (size_t i = 0; i < COUNT_OF(UP_TO_MM); i++) {
        InsuranceClass found = insurance_class(UP_TO_PER_MILLE[i], UP_TO_MM[i]);
        g_assert_cmpstr(found.id, ==, CLASSES[i].id);
        ASSERT_NEAR(found.payout_pct, CLASSES[i].payout_pct, 0.0);
        g_assert_cmpstr(insurance_class(UP_TO_PER_MILLE[i] + 0.01, UP_TO_MM[i]).id, ==, CLASSES[i + 1].id);
        ASSERT_NEAR(insurance_class(0, UP_TO_MM[i] + 0.1).payout_pct, CLASSES[i + 1].payout_pct, 0.0);
    }
}

static void test_certificate(void) {
    static const double RUNS[] = {100, 60, 20};
    static const char *const CLASSES[] = {"below", "half", "large_half", "total"};
    for (size_t i = 0; i < COUNT_OF(RUNS); i++) {
        g_assert_cmpstr(certificate_class(1000.0 / RUNS[i] - 0.01), ==, CLASSES[i]);
        g_assert_cmpstr(certificate_class(1000.0 / RUNS[i]), ==, CLASSES[i + 1]);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair-claims/insurance", test_insurance);
    g_test_add_func("/repair-claims/certificate", test_certificate);
    return g_test_run();
}
