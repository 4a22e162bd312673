/* The beam on springs against closed solutions. After corrosion the pipe is 137.8 × 3.5 mm, so I = 3.3316e6
 * mm⁴ and EI = 682.98 kN·m². At N 10, kh = 80 × 7000 × 13.98^−0.75 = 77,457 kN/m³, and
 * β = (kh·D/4EI)^¼ = 1.4110 /m. */
#include "calc/design/pile_bending.h"
#include "tests/support/check.h"

static const Pipe PIPE = {139.8, 4.5, 235};
static const double EI_KN_M2 = 682.98, BETA_PER_M = 1.4110;

/* A 16 m pile in ground of N 10, which liquefies between two depths. */
static double moment_kn_m(PileLoads loads, double top_m, double bottom_m, double strain_pct) {
    Slice slices[] = {{.bottom_m = top_m, .n.value = 10},
                      {.top_m = top_m, .bottom_m = bottom_m, .n.value = 10},
                      {.top_m = bottom_m, .bottom_m = 20, .n.value = 10}};
    Safety safety[] = {{.fl = 2, .open_fl = NAN},
                       {.fl = 0.5, .strain_pct = strain_pct, .open_fl = NAN},
                       {.fl = 2, .open_fl = NAN}};
    return pile_moment_in_ground_kn_m(PIPE, 16, loads, &(Profile){.slices = slices, .count = 3}, safety, 80);
}

/* Chang: the greatest moment of a long pile pushed at a height above the ground. */
static double chang_kn_m(double load_kn, double height_m) {
    double k = 1 + 2 * BETA_PER_M * height_m;
    return load_kn / (2 * BETA_PER_M) * sqrt(k * k + 1) * exp(-atan(1 / k));
}

static void test_section_and_springs(void) {
    ASSERT_NEAR(pipe_stiffness_kn_m2(PIPE), EI_KN_M2, 0.05);
    ASSERT_NEAR(pile_subgrade_kn_m3(PIPE, 10, 80), 77457, 5);
    ASSERT_NEAR(pile_subgrade_kn_m3(PIPE, 100, 80), 5 * 77457, 25);
    /* A = 1,476.7 mm², Z = 48,354 mm³ and Fc = 217.84 N/mm². */
    ASSERT_NEAR(pile_stress_ratio(PIPE, 30, 5), (20.316 + 103.404) / 217.84, 1e-4);
}

static void test_load_at_the_head(void) {
    ASSERT_NEAR(moment_kn_m((PileLoads){0, 10}, 0, 0, 0), 0.3224 * 10 / BETA_PER_M, 0.03);
    ASSERT_NEAR(moment_kn_m((PileLoads){0, 10}, 0, 3, 0), chang_kn_m(10, 3), 0.1);
}

/* Each half is a pile that stands 2 m out of the ground, and whose head is moved by half of 4 m × 2 %. */
static void test_moving_ground(void) {
    double m_per_kn = (pow(1 + 2 * BETA_PER_M, 3) + 0.5) / (3 * EI_KN_M2 * pow(BETA_PER_M, 3));
    ASSERT_NEAR(moment_kn_m((PileLoads){0, 0}, 6, 10, 2), chang_kn_m(0.04 / m_per_kn, 2), 0.05);
}

/* Euler's load for a free length of 6 m, fixed 1/β below it: π²·EI/(2 × 6.709)² = 37.4 kN. */
static void test_buckling(void) {
    g_assert_true(isfinite(moment_kn_m((PileLoads){37, 1}, 0, 6, 0)));
    g_assert_true(isinf(moment_kn_m((PileLoads){38, 1}, 0, 6, 0)));
    g_assert_true(isinf(moment_kn_m((PileLoads){1, 1}, 0, 16, 0)));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/pile-bending/section-and-springs", test_section_and_springs);
    g_test_add_func("/pile-bending/load-at-the-head", test_load_at_the_head);
    g_test_add_func("/pile-bending/moving-ground", test_moving_ground);
    g_test_add_func("/pile-bending/buckling", test_buckling);
    return g_test_run();
}
