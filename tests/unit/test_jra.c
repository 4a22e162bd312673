/* 道路橋示方書 V, against other programs' output and values worked by hand from its formulas. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"
#include "tests/support/worked.h"

static void test_points(void) {
    g_autoptr(Worked) table = worked_read("tests/data/jra-2012-point.csv");
    for (size_t row = 0; row < 2; row++) {
        Element element = worked_element(table, row, "z_m", "sigma_kPa", "sigma_eff_kPa");
        Motion motion = row == 0 ? MOTION_TYPE_I : MOTION_TYPE_II;
        Shaking shaking = {.khgl = jra_level2_coefficient(GROUND_CLASS_II, motion), .motion = motion};
        Resistance resistance = STANDARD_JRA_2012.resistance(element, shaking);
        ASSERT_NEAR(resistance.n1, worked_number(table, row, "calc_N1"), 0.0001);
        ASSERT_NEAR(resistance.r / STANDARD_JRA_2012.stress_ratio(element, shaking),
                    worked_number(table, row, "ref_FL"), 0.0001);
    }
}

static void check_profile(const Standard *standard, const char *fl_column, double pl) {
    g_autoptr(Worked) table = worked_read("tests/data/jra-profile.csv");
    Shaking shaking = {.khgl = 0.32, .motion = MOTION_TYPE_I};
    double sum = 0.0;
    for (size_t row = 0; row < worked_rows(table); row++) {
        if (worked_number(table, row, "assessed_by_ref") == 0.0)
            continue;
        Element element = worked_element(table, row, "z_m", "sigma_kPa", "sigma_eff_kPa");
        double fl = standard->resistance(element, shaking).r / standard->stress_ratio(element, shaking);
        ASSERT_NEAR(fmin(fl, 3.0), worked_number(table, row, fl_column), 0.0002);
        Slice ground = {.top_m = worked_number(table, row, "top_m"),
                        .bottom_m = worked_number(table, row, "bottom_m")};
        sum += slice_pl(&ground, fl, 0.0);
    }
    ASSERT_NEAR(sum, pl, 0.001);
}

static void test_profile(void) {
    check_profile(&STANDARD_JRA_2012, "ref_FL_cap3_2012", 19.4583);
    check_profile(&STANDARD_JRA_2017, "ref_FL_cap3_2017", 10.0567);
}

static void test_loose_sand_and_gravel(void) {
    Element element = {.n = 5, .fc_pct = 5, .d50_mm = 0.3, .tested_effective_kpa = 100}; /* N1 = N */
    Shaking shaking = {.motion = MOTION_TYPE_I};
    ASSERT_NEAR(STANDARD_JRA_2012.resistance(element, shaking).r, 0.15126, 0.00001);
    ASSERT_NEAR(STANDARD_JRA_2017.resistance(element, shaking).r, 0.17046, 0.00001);
    element.d50_mm = 8.0; /* 1 − 0.36·log10(4) = 0.78326 */
    ASSERT_NEAR(STANDARD_JRA_2017.resistance(element, shaking).na, 3.9163, 0.0001);
}

static void test_ground_class(void) {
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
    g_assert_cmpint(jra_ground_class(0.599), ==, GROUND_CLASS_II);
    g_assert_cmpint(jra_ground_class(0.6), ==, GROUND_CLASS_III);
}

static void test_limits(void) {
    g_autoptr(Specimen) lot = specimen_new(10.01);
    specimen_bed(lot, 20, SOIL_SAND, 2);
    Sample *grading = specimen_sample(lot, 12, 3);
    lot->basis.rules.standard = &STANDARD_JRA_2017;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 0.0, 0.0);
    lot->water_m = 10.0;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 10.0, 0.0);
    grading->d10_mm = 1.0;
    grading->d50_mm = 10.0;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 10.0, 0.0);
    grading->d10_mm = 1.01;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 0.0, 0.0);
    grading->d10_mm = NAN;
    grading->d50_mm = 10.1;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h2_m, 0.0, 0.0);
}

/* At σ' = 100 kPa, N1 = N. */
static Resistance resistance_of(const Standard *standard, double n, double fc_pct, double d50_mm,
                                Motion motion) {
    return standard->resistance(
        (Element){.n = n, .fc_pct = fc_pct, .d50_mm = d50_mm, .tested_effective_kpa = 100},
        (Shaking){.motion = motion});
}

static void test_fines_on_both_sides_of_each_step(void) {
    /* Fc, then Na of N1 = 10 in 2012 and in 2017, where N1 + 2.47 = 12.47. */
    static const double ROWS[][3] = {{9.9, 10, 10},
                                     {10.1, 10.02 + 0.1 / 18, 30.1 / 30 * 12.47 - 2.47},
                                     {39.9, 15.98 + 29.9 / 18, 59.9 / 30 * 12.47 - 2.47},
                                     {40.1, 16.02 + 30.1 / 18, 24.1 / 12 * 12.47 - 2.47},
                                     {59.9, 19.98 + 49.9 / 18, 43.9 / 12 * 12.47 - 2.47},
                                     {60.1, 20.05 + 50.1 / 18, 44.1 / 12 * 12.47 - 2.47}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        ASSERT_NEAR(resistance_of(&STANDARD_JRA_2012, 10, ROWS[i][0], NAN, MOTION_TYPE_I).na, ROWS[i][1],
                    1e-9);
        ASSERT_NEAR(resistance_of(&STANDARD_JRA_2017, 10, ROWS[i][0], NAN, MOTION_TYPE_I).na, ROWS[i][2],
                    1e-9);
    }
}

static void test_gravel_starts_at_2_mm(void) {
    ASSERT_NEAR(resistance_of(&STANDARD_JRA_2012, 10, 28, 1.99, MOTION_TYPE_I).na, 13.6 + 1, 1e-9);
    ASSERT_NEAR(resistance_of(&STANDARD_JRA_2012, 10, 28, 2.0, MOTION_TYPE_I).na, 10, 1e-9);
    ASSERT_NEAR(resistance_of(&STANDARD_JRA_2017, 0, 28, 2.0, MOTION_TYPE_I).na, 0, 0);
}

static void test_strength_on_both_sides_of_each_step(void) {
    /* Na; RL in 2012 and in 2017; R in 2012 under type II motion. RL passes 0.1 and 0.4, and Na 14. */
    static const double ROWS[][4] = {
        {2.15, 0.099189, 0.134061, 0.099189}, {2.2, 0.100336, 0.134784, 0.100447},
        {13.9, 0.252204, 0.252340, 0.378879}, {14.2, 0.254911, 0.254911, 0.385223},
        {24.5, 0.397851, 0.397851, 0.788903}, {24.7, 0.404800, 0.404800, 0.809599},
        {30, 0.789945, 0.789945, 1.579889}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        ASSERT_NEAR(resistance_of(&STANDARD_JRA_2012, ROWS[i][0], 0, NAN, MOTION_TYPE_I).r, ROWS[i][1], 1e-6);
        ASSERT_NEAR(resistance_of(&STANDARD_JRA_2017, ROWS[i][0], 0, NAN, MOTION_TYPE_I).r, ROWS[i][2], 1e-6);
        ASSERT_NEAR(resistance_of(&STANDARD_JRA_2012, ROWS[i][0], 0, NAN, MOTION_TYPE_II).r, ROWS[i][3],
                    1e-6);
    }
}

static void test_level_2_coefficients(void) {
    static const GroundClass CLASSES[] = {GROUND_CLASS_I, GROUND_CLASS_II, GROUND_CLASS_III};
    static const double TYPE_I[] = {0.50, 0.45, 0.40}, TYPE_II[] = {0.80, 0.70, 0.60};
    for (size_t i = 0; i < COUNT_OF(CLASSES); i++) {
        ASSERT_NEAR(jra_level2_coefficient(CLASSES[i], MOTION_TYPE_I), TYPE_I[i], 0.0);
        ASSERT_NEAR(jra_level2_coefficient(CLASSES[i], MOTION_TYPE_II), TYPE_II[i], 0.0);
    }
}

/* TG of one metre is 4/Vs: ∛24.9 = 2.92011 and ∛49.9 = 3.68157. */
static void test_seismic_base(void) {
    static const struct {
        SoilClass soil;
        double n, period_s;
    } ROWS[] = {{SOIL_CLAY, 24.9, 4 / 292.011},
                {SOIL_CLAY, 25, 0},
                {SOIL_SAND, 49.9, 4 / (80 * 3.68157)},
                {SOIL_SAND, 50, 0},
                {SOIL_CLAY, 0, 4 / 100.0},
                {SOIL_SAND, NAN, 0}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        Slice slice = {.bottom_m = 1, .soil = ROWS[i].soil, .n.value = ROWS[i].n};
        ASSERT_NEAR(jra_ground_period_s(&(Profile){.slices = &slice, .count = 1}), ROWS[i].period_s, 1e-7);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/jra/points", test_points);
    g_test_add_func("/jra/profile", test_profile);
    g_test_add_func("/jra/loose-sand-and-gravel", test_loose_sand_and_gravel);
    g_test_add_func("/jra/ground-class", test_ground_class);
    g_test_add_func("/jra/limits", test_limits);
    g_test_add_func("/jra/fines-on-both-sides-of-each-step", test_fines_on_both_sides_of_each_step);
    g_test_add_func("/jra/gravel-starts-at-2-mm", test_gravel_starts_at_2_mm);
    g_test_add_func("/jra/strength-on-both-sides-of-each-step", test_strength_on_both_sides_of_each_step);
    g_test_add_func("/jra/level-2-coefficients", test_level_2_coefficients);
    g_test_add_func("/jra/seismic-base", test_seismic_base);
    return g_test_run();
}
