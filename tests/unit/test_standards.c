/* FL by each standard, against published examples and other programs' output. */
#include "calc/liquefaction/boulanger_idriss.h"
#include "tests/support/check.h"
#include "tests/support/specimen.h"
#include "tests/support/worked.h"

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
    static const double INCREMENT[][2] = {{0, 0}, {5, 0}, {8, 3.6}, {15, 7}, {35, 9.5}, {80, 11}};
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

static Element element_in(const Worked *table, size_t row, const char *depth, const char *total,
                          const char *effective) {
    Stress stress = {worked_number(table, row, total), worked_number(table, row, effective)};
    return (Element){worked_number(table, row, depth),
                     worked_number(table, row, "N"),
                     worked_number(table, row, "Fc_pct"),
                     NAN,
                     stress,
                     stress.effective_kpa};
}

static void test_jra_points(void) {
    g_autoptr(Worked) table = worked_read("tests/data/jra-2012-point.csv");
    for (size_t row = 0; row < 2; row++) {
        Element element = element_in(table, row, "z_m", "sigma_kPa", "sigma_eff_kPa");
        Motion motion = row == 0 ? MOTION_TYPE_I : MOTION_TYPE_II;
        Shaking shaking = {.khgl = jra_level2_coefficient(GROUND_CLASS_II, motion), .motion = motion};
        Resistance resistance = STANDARD_JRA_2012.resistance(element, shaking);
        ASSERT_NEAR(resistance.n1, worked_number(table, row, "calc_N1"), 0.0001);
        ASSERT_NEAR(resistance.r / STANDARD_JRA_2012.stress_ratio(element, shaking),
                    worked_number(table, row, "ref_FL"), 0.0001);
    }
}

static void check_jra_profile(const Standard *standard, const char *fl_column, double pl) {
    g_autoptr(Worked) table = worked_read("tests/data/jra-profile.csv");
    Shaking shaking = {.khgl = 0.32, .motion = MOTION_TYPE_I};
    double sum = 0.0;
    for (size_t row = 0; row < worked_rows(table); row++) {
        if (worked_number(table, row, "assessed_by_ref") == 0.0)
            continue;
        Element element = element_in(table, row, "z_m", "sigma_kPa", "sigma_eff_kPa");
        double fl = standard->resistance(element, shaking).r / standard->stress_ratio(element, shaking);
        ASSERT_NEAR(fmin(fl, 3.0), worked_number(table, row, fl_column), 0.0002);
        Slice ground = {.top_m = worked_number(table, row, "top_m"),
                        .bottom_m = worked_number(table, row, "bottom_m")};
        sum += slice_pl(&ground, fl, 0.0);
    }
    ASSERT_NEAR(sum, pl, 0.001);
}

static void test_jra_profile(void) {
    check_jra_profile(&STANDARD_JRA_2012, "ref_FL_cap3_2012", 19.4583);
    check_jra_profile(&STANDARD_JRA_2017, "ref_FL_cap3_2017", 10.0567);
}

static void test_jra_loose_sand_and_gravel(void) {
    Element element = {.n = 5, .fc_pct = 5, .d50_mm = 0.3, .tested_effective_kpa = 100}; /* N1 = N */
    Shaking shaking = {.motion = MOTION_TYPE_I};
    ASSERT_NEAR(STANDARD_JRA_2012.resistance(element, shaking).r, 0.15126, 0.00001);
    ASSERT_NEAR(STANDARD_JRA_2017.resistance(element, shaking).r, 0.17046, 0.00001);
    element.d50_mm = 8.0; /* 1 − 0.36·log10(4) = 0.78326 */
    ASSERT_NEAR(STANDARD_JRA_2017.resistance(element, shaking).na, 3.9163, 0.0001);
}

static void test_jra_ground_class(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 5, SOIL_CLAY, 8);
    specimen_bed(lot, 13, SOIL_SAND, 8);
    specimen_bed(lot, 16, SOIL_GRAVEL, 50);
    lot->basis.rules.regional_factor = 0.85;
    specimen_evaluate(lot);
    ASSERT_NEAR(jra_ground_period_s(&lot->evaluation.profile), 4.0 * (5.0 / 200.0 + 8.0 / 160.0), 1e-9);
    ASSERT_NEAR(lot->evaluation.outcomes[SCENARIO_MEDIUM].shaking.khgl, 0.20, 1e-12);
    ASSERT_NEAR(lot->evaluation.outcomes[SCENARIO_LARGE].shaking.khgl, 0.85 * 0.70, 1e-12);
    g_assert_cmpint(jra_ground_class(0.199), ==, GROUND_CLASS_I);
    g_assert_cmpint(jra_ground_class(0.2), ==, GROUND_CLASS_II);
    g_assert_cmpint(jra_ground_class(0.6), ==, GROUND_CLASS_III);
}

static void test_jra_limits(void) {
    g_autoptr(Specimen) lot = specimen_new(10.5);
    specimen_bed(lot, 20, SOIL_SAND, 2);
    Sample *grading = specimen_sample(lot, 12, 3);
    lot->basis.rules.standard = &STANDARD_JRA_2017;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 0.0, 0.0);
    lot->water_m = 10.0;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 10.0, 0.0);
    grading->d10_mm = 1.1;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 0.0, 0.0);
    grading->d10_mm = NAN;
    grading->d50_mm = 11.0;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 0.0, 0.0);
}

/* The other program ran M 6.7 and 0.35 g, with N60 = N. */
static void test_boulanger_idriss_profile(void) {
    g_autoptr(Worked) table = worked_read("tests/data/boulanger-idriss-profile.csv");
    Shaking shaking = {.amax_gal = 0.35 * GRAVITY_GAL, .magnitude = 6.7};
    int checked = 0;
    for (size_t row = 0; row < worked_rows(table); row++) {
        if (worked_number(table, row, "assessed") == 0.0)
            continue;
        Element element = element_in(table, row, "bottom_z_m", "calc_sigma_kPa", "calc_sigma_eff_kPa");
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

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/standards/aij-example", test_aij_example);
    g_test_add_func("/standards/aij-formulas", test_aij_formulas);
    g_test_add_func("/standards/limit-n-gives-fl-one", test_limit_n_gives_fl_one);
    g_test_add_func("/standards/given-r-and-l", test_given_r_and_l);
    g_test_add_func("/standards/jra-points", test_jra_points);
    g_test_add_func("/standards/jra-profile", test_jra_profile);
    g_test_add_func("/standards/jra-loose-sand-and-gravel", test_jra_loose_sand_and_gravel);
    g_test_add_func("/standards/jra-ground-class", test_jra_ground_class);
    g_test_add_func("/standards/jra-limits", test_jra_limits);
    g_test_add_func("/standards/boulanger-idriss-profile", test_boulanger_idriss_profile);
    g_test_add_func("/standards/second-opinion-never-ranks", test_second_opinion_never_ranks);
    return g_test_run();
}
