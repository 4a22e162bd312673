/* The second opinion, against another program's output and values worked separately from its formulas. */
#include "calc/liquefaction/boulanger_idriss.h"
#include "tests/support/check.h"
#include "tests/support/specimen.h"
#include "tests/support/worked.h"

/* The other program ran M 6.7 and 0.35 g, with N60 = N. */
static void test_profile(void) {
    g_autoptr(Worked) table = worked_read("tests/data/boulanger-idriss-profile.csv");
    Shaking shaking = {.amax_gal = 0.35 * GRAVITY_GAL, .magnitude = 6.7};
    int checked = 0;
    for (size_t row = 0; row < worked_rows(table); row++) {
        if (worked_number(table, row, "assessed") == 0.0)
            continue;
        Element element = worked_element(table, row, "bottom_z_m", "calc_sigma_kPa", "calc_sigma_eff_kPa");
        element.n /= 1.2;
        Resistance resistance = STANDARD_BOULANGER_IDRISS.resistance(element, shaking);
        double csr = STANDARD_BOULANGER_IDRISS.stress_ratio(element, shaking);
        ASSERT_NEAR(resistance.na, worked_number(table, row, "calc_N160cs"), 0.001);
        ASSERT_NEAR(csr, worked_number(table, row, "calc_CSR"), 0.0001);
        ASSERT_NEAR(resistance.r / csr, worked_number(table, row, "ref_FS_cap2"), 0.001);
        checked++;
    }
    g_assert_cmpint(checked, ==, 3);
}

static void test_second_opinion_never_ranks(void) {
    /* AIJ credits 10 % of fines with 6 blows, Boulanger and Idriss with about 1. */
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 6, SOIL_SAND, 8);
    specimen_sample(lot, 3, 10);
    specimen_bed(lot, 20, SOIL_CLAY, 10);
    lot->basis.scenarios[SCENARIO_MEDIUM].amax_gal = 160;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    g_assert_true(lot->evaluation.outcomes[SCENARIO_MEDIUM].second_is_worse);
}

/* At one atmosphere CN = 1, so N 10 gives (N1)60 = 12·CR. */
static void test_rod_factors(void) {
    static const double ROWS[][2] = {{2.99, 0.75}, {3, 0.80}, {3.99, 0.80}, {4, 0.85},
                                     {5.99, 0.85}, {6, 0.95}, {9.99, 0.95}, {10, 1.0}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Element element = {.depth_m = ROWS[i][0] - 1.5, .n = 10, .tested_effective_kpa = 101.325};
        ASSERT_NEAR(STANDARD_BOULANGER_IDRISS.resistance(element, (Shaking){.magnitude = 7.5}).n1,
                    12 * ROWS[i][1], 1e-9);
    }
}

static void test_fines_increment(void) {
    static const double ROWS[][2] = {{0, 0}, {5, 0.001922}, {10, 1.149185}, {35, 5.506682}, {100, 5.486806}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        ASSERT_NEAR(boulanger_idriss_ncs(0, 1, ROWS[i][0], 100), ROWS[i][1], 1e-6);
}

static void test_corrected_n(void) {
    ASSERT_NEAR(boulanger_idriss_ncs(10, 0.85, 15, 50), 15.2282, 1e-4);
    ASSERT_NEAR(boulanger_idriss_ncs(25, 1, 35, 200), 24.5036, 1e-4);
    ASSERT_NEAR(boulanger_idriss_ncs(10, 1, 0, 10), 17.0, 1e-9);     /* CN stops at 1.7 */
    ASSERT_NEAR(boulanger_idriss_ncs(60, 1, 0, 200), 50.1706, 1e-4); /* m stops at Ncs 46 */
}

static void test_resistance(void) {
    ASSERT_NEAR(boulanger_idriss_resistance(10, 7.5, 101.325), 0.11806, 1e-5);
    ASSERT_NEAR(boulanger_idriss_resistance(20, 6, 200), 0.24282, 1e-5);
    ASSERT_NEAR(boulanger_idriss_resistance(30, 8.5, 20), 0.37754, 1e-5); /* Kσ stops at 1.1 */
    ASSERT_NEAR(boulanger_idriss_resistance(37.4, 7.5, 101.325), 1.93710, 1e-5);
    ASSERT_NEAR(boulanger_idriss_resistance(37.5, 7.5, 101.325), 1.99997, 1e-5); /* CRR stops at 2 */
    ASSERT_NEAR(boulanger_idriss_resistance(40, 6, 200), 2.75523, 1e-5); /* MSFmax at 2.2, and Cσ at Ncs 37 */
}

/* 0.2 g, M 7 and σ/σ' = 1.5 */
static void test_stress_ratio(void) {
    static const double ROWS[][2] = {{2, 0.192377}, {10, 0.168202}, {20, 0.133980}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Element element = {.depth_m = ROWS[i][0], .stress = {150, 100}};
        ASSERT_NEAR(
            STANDARD_BOULANGER_IDRISS.stress_ratio(element, (Shaking){.amax_gal = 196, .magnitude = 7}),
            ROWS[i][1], 1e-6);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/boulanger-idriss/profile", test_profile);
    g_test_add_func("/boulanger-idriss/second-opinion-never-ranks", test_second_opinion_never_ranks);
    g_test_add_func("/boulanger-idriss/rod-factors", test_rod_factors);
    g_test_add_func("/boulanger-idriss/fines-increment", test_fines_increment);
    g_test_add_func("/boulanger-idriss/corrected-n", test_corrected_n);
    g_test_add_func("/boulanger-idriss/resistance", test_resistance);
    g_test_add_func("/boulanger-idriss/stress-ratio", test_stress_ratio);
    return g_test_run();
}
