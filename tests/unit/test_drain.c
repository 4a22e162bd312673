/* The pore-pressure solver and the pitch of drains, against a separate finite-volume solver's tables. */
#include "calc/countermeasure/drain.h"
#include "tests/support/check.h"
#include "tests/support/worked.h"

static const double RU_TOLERANCE = 0.005;

static DrainProblem preset_soil(double cycles, double duration_s, double diameter_m, double fl) {
    return (DrainProblem){.cycles = cycles,
                          .duration_s = duration_s,
                          .cycles_to_liquefy = cycles_to_liquefy(fl),
                          .ks_cm_s = 5.1e-3,
                          .kd_cm_s = 10.0,
                          .mv_m2_kn = 5.1e-5,
                          .diameter_m = diameter_m,
                          .length_m = 5.0};
}

static void test_peak_table(void) {
    g_autoptr(Worked) table = worked_read("tests/data/drain-peak-ru.csv");
    g_assert_cmpuint(worked_rows(table), ==, 115);
    for (size_t row = 0; row < worked_rows(table); row++) {
        PeakRatio peak = pore_pressure_peak(
            (DrainCell){worked_number(table, row, "neq_over_nl"), worked_number(table, row, "td"),
                        worked_number(table, row, "a_over_b"), worked_number(table, row, "rw")});
        ASSERT_NEAR(peak.point, worked_number(table, row, "ru_point"), RU_TOLERANCE);
        ASSERT_NEAR(peak.mean, worked_number(table, row, "ru_mean"), RU_TOLERANCE);
    }
}

/* Gravel, silt and very loose sand lie outside that table. These come from a finite-volume solution on
 * 32 rings, 24 levels and 6,000 steps. */
static void test_peak_at_extremes(void) {
    ASSERT_NEAR(pore_pressure_peak((DrainCell){10.9434, 1744.51, 0.336067, 20.8875}).point, 0.4676,
                RU_TOLERANCE);
    ASSERT_NEAR(pore_pressure_peak((DrainCell){40.1333, 18936.6, 0.316654, 49.3461}).point, 0.4175,
                RU_TOLERANCE);
    ASSERT_NEAR(pore_pressure_peak((DrainCell){0.578198, 0.0890467, 0.315712, 0.520869}).point, 0.4727,
                RU_TOLERANCE);
}

static void test_undrained_limit(void) {
    for (int i = 1; i <= 13; i++) {
        double cycles = 0.05 * i;
        double undrained = 2.0 / PI * asin(pow(cycles, 1.0 / 1.4));
        ASSERT_NEAR(pore_pressure_peak((DrainCell){cycles, 1e-9, 0.2, 0.0}).point, undrained, RU_TOLERANCE);
        ASSERT_NEAR(pore_pressure_peak((DrainCell){cycles, 0.0, 0.2, 0.0}).point, undrained, 1e-12);
    }
    ASSERT_NEAR(pore_pressure_peak((DrainCell){1.2, 1e-9, 0.2, 0.0}).point, 1.0, 0.0);
    ASSERT_NEAR(pore_pressure_peak((DrainCell){1.2, 1e-9, 0.2, 0.0}).mean, 1.0, 0.0);
    ASSERT_NEAR(pore_pressure_peak((DrainCell){1.01, 0.0, 0.2, 0.0}).point, 1.0, 0.0);
    ASSERT_NEAR(pore_pressure_peak((DrainCell){0.99, 0.0, 0.2, 0.0}).point, 0.9238, 0.0001);
}

static void test_sand_without_strength(void) {
    DrainProblem problem = preset_soil(15, 9, 0.42, 0.0);
    problem.ks_cm_s = 5.0;
    ASSERT_NEAR(drain_peak_ru(&problem, 0.7), 1.0, 0.0);
    ASSERT_MISSING(drain_widest_pitch_m(&problem, 0.5, (Range){0.7, 2.0}, 0.05));
}

static void check_pitch(const DrainProblem *problem, double pitch_m) {
    double found_m = drain_widest_pitch_m(problem, 0.5, (Range){0.3, 8.0}, 0.005);
    if (!known(pitch_m)) {
        ASSERT_NEAR(found_m, 8.0, 0.0); /* no drain is needed */
        return;
    }
    g_assert_cmpfloat(drain_peak_ru(problem, pitch_m - 0.005), <=, 0.5 + RU_TOLERANCE);
    g_assert_cmpfloat(drain_peak_ru(problem, pitch_m + 0.01), >=, 0.5 - RU_TOLERANCE);
    g_assert_cmpfloat(found_m, <=, pitch_m + 0.0101);
    /* At wider pitches ru hardly moves, so the tolerance on ru above is the only fair one. */
    if (pitch_m < 1.8)
        ASSERT_NEAR(found_m, pitch_m, 0.0151);
}

static void test_pitch_table(void) {
    g_autoptr(Worked) table = worked_read("tests/data/drain-pitch.csv");
    g_assert_cmpuint(worked_rows(table), ==, 36);
    for (size_t row = 0; row < worked_rows(table); row++) {
        DrainProblem problem =
            preset_soil(worked_number(table, row, "neq"), worked_number(table, row, "td_s"),
                        worked_number(table, row, "diameter_m"), worked_number(table, row, "fl"));
        ASSERT_NEAR(problem.cycles_to_liquefy, worked_number(table, row, "nl"), 0.001);
        ASSERT_NEAR(drain_cell(&problem, 1.0).time_factor, worked_number(table, row, "time_factor"), 0.02);
        ASSERT_NEAR(drain_cell(&problem, 1.0).well_resistance, worked_number(table, row, "rw"), 0.001);
        check_pitch(&problem, worked_number(table, row, "square_pitch_point_m"));
        problem.limit_mean = true;
        check_pitch(&problem, worked_number(table, row, "square_pitch_mean_m"));
    }
}

static void test_triangular_grid(void) {
    /* The table's 1.21 m square is 1.21 × 0.5642 / 0.5250 = 1.30 m triangular. */
    DrainProblem problem = preset_soil(15, 9, 0.42, 0.8);
    problem.grid = GRID_TRIANGULAR;
    ASSERT_NEAR(drain_widest_pitch_m(&problem, 0.5, (Range){0.7, 2.0}, 0.01), 1.30, 0.011);
}

static double log_uniform(GRand *random, double low, double high) {
    return low * pow(high / low, g_rand_double(random));
}

static double pitch_or_zero_m(const DrainProblem *problem, double allowed_ru) {
    return known_or(drain_widest_pitch_m(problem, allowed_ru, (Range){0.7, 2.0}, 0.05), 0.0);
}

static void test_worse_soil_never_widens(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(7);
    for (int i = 0; i < 600; i++) {
        DrainProblem problem = preset_soil(15, 9, 0.42, g_rand_double_range(random, 0.3, 1.0));
        problem.ks_cm_s = log_uniform(random, 1e-5, 3.0);
        problem.mv_m2_kn = log_uniform(random, 5e-6, 2e-4);
        problem.length_m = g_rand_double_range(random, 1.0, 5.0);
        problem.limit_mean = i % 4 == 0;
        double allowed_ru = g_rand_double_range(random, 0.2, 0.7);
        double pitch_m = pitch_or_zero_m(&problem, allowed_ru);
        double factor = log_uniform(random, 1.001, 3.0);
        DrainProblem worse[] = {problem, problem, problem, problem};
        worse[0].cycles_to_liquefy /= factor;
        worse[1].ks_cm_s /= factor;
        worse[2].mv_m2_kn *= factor;
        worse[3].length_m *= factor;
        for (size_t k = 0; k < COUNT_OF(worse); k++)
            g_assert_cmpfloat(pitch_or_zero_m(&worse[k], allowed_ru), <=, pitch_m);
        /* The search assumes that ru crosses the limit once. */
        for (int step = 14; step <= 40 && i % 10 == 0; step++)
            g_assert_true((drain_peak_ru(&problem, step * 0.05) <= allowed_ru) ==
                          (step * 0.05 < pitch_m + 0.01));
    }
}

static void test_cycles_by_magnitude(void) {
    static const double ROWS[][3] = {{5, 5, 2},          {6, 5, 2},   {7, 10, 6}, {7.5, 15, 9},
                                     {7.75, 17.5, 10.5}, {8, 20, 12}, {9, 20, 12}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        ASSERT_NEAR(drain_cycles(ROWS[i][0]), ROWS[i][1], 0.0);
        ASSERT_NEAR(drain_duration_s(ROWS[i][0]), ROWS[i][2], 0.0);
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drain/peak-table", test_peak_table);
    g_test_add_func("/drain/peak-at-extremes", test_peak_at_extremes);
    g_test_add_func("/drain/undrained-limit", test_undrained_limit);
    g_test_add_func("/drain/sand-without-strength", test_sand_without_strength);
    g_test_add_func("/drain/pitch-table", test_pitch_table);
    g_test_add_func("/drain/triangular-grid", test_triangular_grid);
    g_test_add_func("/drain/worse-soil-never-widens", test_worse_soil_never_widens);
    g_test_add_func("/drain/cycles-by-magnitude", test_cycles_by_magnitude);
    return g_test_run();
}
