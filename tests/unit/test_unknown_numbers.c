/* An unknown number gives an unknown one, or the cautious class: never a figure, and never a safe class. */
#include "calc/countermeasure/cycles.h"
#include "calc/countermeasure/drain.h"
#include "calc/geo/spatial.h"
#include "calc/liquefaction/boulanger_idriss.h"
#include "calc/repair/claims.h"
#include "calc/repair/footing.h"
#include "tests/support/check.h"
#include "tests/support/fixture.h"
#include "tests/support/specimen.h"

static void test_tables(void) {
    ASSERT_MISSING(curve_at(&(Curve){2, {1, 2}, {10, 20}}, NAN));
    ASSERT_MISSING(aij_fines_increment(NAN));
    ASSERT_MISSING(bearing_factors(NAN).nc);
    ASSERT_MISSING(drain_cycles(NAN));
    ASSERT_MISSING(drain_duration_s(NAN));
    Element no_depth = {.depth_m = NAN, .n = 10, .stress = {100, 50}, .tested_effective_kpa = 50};
    ASSERT_MISSING(STANDARD_BOULANGER_IDRISS.resistance(no_depth, (Shaking){.magnitude = 7.5}).r);
}

static void test_clamps(void) {
    ASSERT_MISSING(overlap_m(0, 5, NAN, 3));
    ASSERT_MISSING(overlap_m(0, NAN, 1, 3));
    ASSERT_MISSING(friction_angle_deg(NAN));
    ASSERT_MISSING(cycles_to_liquefy(NAN));
    ASSERT_MISSING(boulanger_idriss_ncs(10, 1, 5, NAN));
    ASSERT_MISSING(boulanger_idriss_resistance(10, 7.5, NAN));
    ASSERT_MISSING(pile_steel_capacity_kn((Pipe){139.8, 4.5, 235}, NAN));
    ASSERT_NEAR(slice_friction_kpa(&(Slice){.soil = SOIL_CLAY, .n.value = 4, .cohesion_kpa = NAN}), 0.0, 0.0);
}

static void test_drains(void) {
    DrainProblem problem = {.cycles = 15,
                            .duration_s = 9,
                            .cycles_to_liquefy = 20,
                            .ks_cm_s = 5.1e-3,
                            .kd_cm_s = 10,
                            .mv_m2_kn = 5.1e-5,
                            .diameter_m = 0.42,
                            .length_m = 5};
    ASSERT_MISSING(drain_peak_ru(&problem, NAN));
    Profile profile = {.slices = &(Slice){.bottom_m = 5}, .count = 1};
    problem.cycles_to_liquefy = cycles_loosest(&profile, &(Safety){.fl = NAN}, 5, 1);
    ASSERT_MISSING(problem.cycles_to_liquefy);
    ASSERT_MISSING(drain_widest_pitch_m(&problem, 0.5, (Range){0.7, 2.0}, 0.05));
}

static void test_classes_of_liquefaction(void) {
    const Rules *rules = &fixture_basis()->rules;
    g_assert_cmpint(rank_of(rules, NAN, 5, 5), ==, RANK_C);
    g_assert_cmpint(rank_of(rules, 2, NAN, 0), ==, RANK_C);
    g_assert_cmpint(rank_of(rules, 2, 0, NAN), ==, RANK_C);
    g_assert_cmpint(pl_class(NAN, false), ==, PL_VERY_LARGE);
    g_assert_cmpstr(dcy_degree_id(NAN), ==, "severe");
    g_assert_cmpint(jra_ground_class(NAN), ==, GROUND_CLASS_I);
    ASSERT_NEAR(cyclic_strain_pct(rules, 25, NAN), 8.0, 0.0);
    ASSERT_NEAR(cyclic_strain_pct(rules, NAN, 0.2), 8.0, 0.0);
    static const Indices UNKNOWN[] = {{.h1_m = NAN, .h2_m = 4}, {.h1_m = 4, .h2_m = NAN}};
    for (size_t i = 0; i < COUNT_OF(UNKNOWN); i++) {
        Verdict verdict = {.best = UNKNOWN[i], .worst = UNKNOWN[i]};
        g_assert_cmpint(surface_effect(rules, &verdict, false).affected, ==, ANSWER_UNKNOWN);
        g_assert_cmpint(small_chart_effect(rules, UNKNOWN[i].h1_m, UNKNOWN[i].h2_m), ==, EFFECT_LARGE);
    }
}

static void test_bearing_under_an_unknown_footing(void) {
    g_autoptr(Specimen) lot = specimen_new(30.0);
    specimen_steps(lot, 6, SOIL_SAND, 1, 100);
    Bearing bearing = bearing_check(&lot->survey, NAN, ANSWER_NO);
    g_assert_cmpint(bearing.allowed, ==, FOUNDATIONS_UNKNOWN);
    g_assert_cmpint(bearing.settlement_check, ==, ANSWER_UNKNOWN);
}

static void test_claims(void) {
    g_assert_null(certificate_class(NAN));
    ASSERT_MISSING(insurance_class(NAN, 50).payout_pct);
    ASSERT_MISSING(insurance_class(1, NAN).payout_pct);
    ASSERT_NEAR(insurance_class(NAN, 301).payout_pct, 100, 0);
}

static void test_nothing_lies_within_an_unknown_radius(void) {
    SpatialPoint point = {.position = {36, 140}};
    Neighbour found;
    g_assert_cmpuint(spatial_nearest(&point, 1, (Position){35, 139}, NAN, &found, 1), ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/unknown-numbers/tables", test_tables);
    g_test_add_func("/unknown-numbers/clamps", test_clamps);
    g_test_add_func("/unknown-numbers/drains", test_drains);
    g_test_add_func("/unknown-numbers/classes-of-liquefaction", test_classes_of_liquefaction);
    g_test_add_func("/unknown-numbers/bearing-under-an-unknown-footing",
                    test_bearing_under_an_unknown_footing);
    g_test_add_func("/unknown-numbers/claims", test_claims);
    g_test_add_func("/unknown-numbers/nothing-lies-within-an-unknown-radius",
                    test_nothing_lies_within_an_unknown_radius);
    return g_test_run();
}
