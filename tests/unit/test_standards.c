/* FL by AIJ against its worked example, and what all standards share. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

/* AIJ 2019, example 1: N, Fc and unit weight at each metre. */
static Specimen *aij_example(void) {
    static const double ROWS[][3] = {{8, 25, 17},  {3, 31, 17}, {2, 8, 18},   {2, 5, 18},   {12, 4, 18},
                                     {10, 3, 18},  {15, 5, 18}, {10, 22, 18}, {15, 15, 18}, {22, 7, 18},
                                     {23, 5, 18},  {2, 95, 15}, {2, 93, 15},  {3, 92, 15},  {3, 88, 15},
                                     {16, 63, 15}, {42, 3, 20}, {45, 2, 20},  {38, 12, 20}, {50, 3, 20}};
    Specimen *lot = specimen_new(2.0);
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        double depth_m = (double)i + 1.0;
        specimen_layer(lot, depth_m + 0.5, ROWS[i][1] > 50 ? SOIL_SILT : SOIL_SAND);
        specimen_test(lot, depth_m, ROWS[i][0]);
        specimen_sample(lot, depth_m, ROWS[i][1])->gamma_kn_m3 = ROWS[i][2];
    }
    return lot;
}

static void test_aij_example(void) {
    g_autoptr(Specimen) lot = aij_example();
    const Verdict *verdict = specimen_evaluate(lot);
    static const double FL[] = {0.68, 0.40, 0.94, 0.76, 0.97};
    for (size_t i = 0; i < COUNT_OF(FL); i++)
        ASSERT_NEAR(specimen_fl(lot, 3.0 + (double)i), FL[i], 0.005);
    ASSERT_NEAR(specimen_slice(lot, 3.0)->stress.total_kpa, 51.5, 1e-9);
    ASSERT_NEAR(specimen_slice(lot, 3.0)->stress.effective_kpa, 41.7, 1e-9);
    g_assert_cmpint(verdict->status, ==, STATUS_OK);
    g_assert_cmpint(verdict->worst.rank, ==, RANK_C);
    ASSERT_NEAR(verdict->best.h1_m, 2.5, 0.0);
    ASSERT_NEAR(verdict->best.h2_m, 5.0, 0.0);
    ASSERT_NEAR(verdict->best.pl, 9.91, 0.005);
    ASSERT_NEAR(verdict->best.dcy_cm, 15.0, 1e-9);
    ASSERT_NEAR(lot->evaluation.outcomes[SCENARIO_LARGE].verdict.best.pl, 26.24, 0.005);
}

static void test_aij_formulas(void) {
    static const double R[] = {0.0918, 0.1302, 0.1661, 0.2373, 0.4617};
    for (size_t i = 0; i < COUNT_OF(R); i++)
        ASSERT_NEAR(aij_resistance_ratio(5.0 * ((double)i + 1.0)), R[i], 0.00005);
    static const double INCREMENT[][2] = {{0, 0},  {5, 0},    {8, 3.6}, {10, 6}, {15, 7},
                                          {20, 8}, {35, 9.5}, {50, 11}, {80, 11}};
    for (size_t i = 0; i < COUNT_OF(INCREMENT); i++)
        ASSERT_NEAR(aij_fines_increment(INCREMENT[i][0]), INCREMENT[i][1], 1e-12);
    Element element = {.n = 10, .tested_effective_kpa = 98};
    ASSERT_NEAR(standard_find("aij2001")->resistance(element, (Shaking){.amax_gal = 200}).na, 10.0, 1e-12);
    ASSERT_NEAR(standard_find("aij2019")->resistance(element, (Shaking){.amax_gal = 200}).na, 10.1015,
                0.0001);
    g_assert_null(standard_find("boulanger_idriss_2014"));
}

static void test_limit_n_gives_fl_one(void) {
    g_autoptr(Specimen) lot = aij_example();
    static const char *const METHODS[] = {"aij2019", "aij2001", "jra2017", "jra2012"};
    for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
        lot->basis.rules.standard = standard_find(METHODS[i]);
        specimen_evaluate(lot);
        size_t at = (size_t)(specimen_slice(lot, 4.0) - lot->evaluation.profile.slices);
        lot->tests[3].n = evaluation_limit_n(&lot->evaluation, &lot->basis, SCENARIO_MEDIUM, at);
        specimen_evaluate(lot);
        ASSERT_NEAR(specimen_fl(lot, 4.0), 1.0, 0.001);
        ASSERT_MISSING(evaluation_limit_n(&lot->evaluation, &lot->basis, SCENARIO_MEDIUM, 0));
    }
}

static void test_given_r_and_l(void) {
    g_autoptr(Specimen) lot = aij_example();
    lot->tests[2].r_given = 0.312; /* twice the formula's L at 3 m */
    lot->tests[3].l_given = 0.35;
    lot->tests[3].r_given = 0.14;
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_fl(lot, 3.0), 2.0, 0.01);
    ASSERT_NEAR(specimen_fl(lot, 4.0), 0.4, 1e-12);
}

/* With σ' = 100 kPa and no fines, Na = N. */
static void test_limit_n_runs_from_0_to_100(void) {
    const Standard *aij = &STANDARD_AIJ_2019;
    Element element = {.tested_effective_kpa = 100};
    Shaking shaking = {.amax_gal = 200};
    ASSERT_NEAR(standard_limit_n(aij, element, shaking, 0.0), 0.0, 0.0);
    /* R = 0.2565·(1.6 + 2^14) = 4202.9 at N 100 */
    ASSERT_NEAR(standard_limit_n(aij, element, shaking, 4202.0), 100.0, 0.01);
    ASSERT_MISSING(standard_limit_n(aij, element, shaking, 4204.0));
}

static void test_soil_without_fines_gets_no_credit(void) {
    ASSERT_NEAR(element_of(&(Slice){.fc_pct.value = NAN}).fc_pct, 0.0, 0.0);
}

/* FL falls as 1/amax by both methods, so each of the four results has kept its own storage. */
static void test_each_earthquake_keeps_its_own_fl(void) {
    g_autoptr(Specimen) lot = aij_example();
    specimen_evaluate(lot);
    const Outcome *medium = &lot->evaluation.outcomes[SCENARIO_MEDIUM],
                  *large = &lot->evaluation.outcomes[SCENARIO_LARGE];
    ptrdiff_t at = specimen_slice(lot, 4.0) - lot->evaluation.profile.slices;
    ASSERT_NEAR(medium->safety[at].fl / large->safety[at].fl, 350.0 / 200.0, 1e-9);
    ASSERT_NEAR(medium->second_safety[at].fl / large->second_safety[at].fl, 350.0 / 200.0, 1e-9);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/standards/aij-example", test_aij_example);
    g_test_add_func("/standards/aij-formulas", test_aij_formulas);
    g_test_add_func("/standards/limit-n-gives-fl-one", test_limit_n_gives_fl_one);
    g_test_add_func("/standards/given-r-and-l", test_given_r_and_l);
    g_test_add_func("/standards/limit-n-runs-from-0-to-100", test_limit_n_runs_from_0_to_100);
    g_test_add_func("/standards/soil-without-fines-gets-no-credit", test_soil_without_fines_gets_no_credit);
    g_test_add_func("/standards/each-earthquake-keeps-its-own-fl", test_each_earthquake_keeps_its_own_fl);
    return g_test_run();
}
