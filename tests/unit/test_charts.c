/* The classes and charts beside the rank. */
#include "tests/support/check.h"
#include "tests/support/fixture.h"
#include "tests/support/specimen.h"

/* Table 4 of 宅地耐震設計における地盤の液状化評価法に関する研究. */
static void test_pl_classes(void) {
    static const struct {
        double pl;
        const char *level1, *level2;
    } ROWS[] = {{0, "none", "none"},         {0.001, "small", "small"},
                {5, "small", "small"},       {5.001, "large", "large"},
                {15, "large", "large"},      {15.001, "very_large", "large"},
                {20, "very_large", "large"}, {20.001, "very_large", "very_large"}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_assert_cmpstr(pl_class_id(ROWS[i].pl, false), ==, ROWS[i].level1);
        g_assert_cmpstr(pl_class_id(ROWS[i].pl, true), ==, ROWS[i].level2);
    }
    g_assert_cmpint(pl_within_limit(&(Verdict){.best.pl = 20, .worst.pl = 20}), ==, ANSWER_YES);
    g_assert_cmpint(pl_within_limit(&(Verdict){.best.pl = 20, .worst.pl = 20.001}), ==, ANSWER_UNKNOWN);
    g_assert_cmpint(pl_within_limit(&(Verdict){.best.pl = 20.001, .worst.pl = 21}), ==, ANSWER_NO);
}

static void test_dcy_degrees(void) {
    static const double UP_TO_CM[] = {0, 5, 10, 20, 40};
    static const char *const DEGREES[] = {"none", "slight", "small", "medium", "large", "severe"};
    for (size_t i = 0; i < COUNT_OF(UP_TO_CM); i++) {
        g_assert_cmpstr(dcy_degree_id(UP_TO_CM[i]), ==, DEGREES[i]);
        g_assert_cmpstr(dcy_degree_id(UP_TO_CM[i] + 0.001), ==, DEGREES[i + 1]);
    }
}

static SurfaceEffect effect_at(double h1_m, double h2_m, bool level2) {
    Indices indices = {.h1_m = h1_m, .h2_m = h2_m};
    return surface_effect(&fixture_basis()->rules, &(Verdict){.best = indices, .worst = indices}, level2);
}

static void test_surface_charts(void) {
    g_assert_cmpint(effect_at(3.0, 12, false).affected, ==, ANSWER_YES);
    g_assert_cmpint(effect_at(3.001, 12, false).affected, ==, ANSWER_NO);
    g_assert_cmpint(effect_at(2.0, 1.5, false).affected, ==, ANSWER_NO);
    g_assert_cmpint(effect_at(6.999, 0.001, true).affected, ==, ANSWER_YES);
    g_assert_cmpint(effect_at(7.0, 9, true).affected, ==, ANSWER_NO);
    g_assert_true(effect_at(3.5, 12, false).near_boundary && effect_at(6.5, 1, true).near_boundary);
    g_assert_false(effect_at(3.501, 12, false).near_boundary || effect_at(0.1, 0, false).near_boundary);
    g_assert_true(effect_at(0.1, 0.001, false).near_boundary);
    g_assert_cmpint(effect_at(1, 0, true).affected, ==, ANSWER_NO);
    Verdict gaps = {.best = {.h1_m = 20}, .worst = {.h1_m = 2, .h2_m = 6}};
    g_assert_cmpint(surface_effect(&fixture_basis()->rules, &gaps, false).affected, ==, ANSWER_UNKNOWN);
}

static void test_small_building_chart(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    const Rules *rules = &lot->basis.rules;
    g_assert_cmpint(small_chart_effect(rules, 1, 4), ==, EFFECT_LARGE);
    g_assert_cmpint(small_chart_effect(rules, 2, 3), ==, EFFECT_LARGE);
    g_assert_cmpint(small_chart_effect(rules, 2.01, 2.99), ==, EFFECT_MEDIUM);
    g_assert_cmpint(small_chart_effect(rules, 3, 2), ==, EFFECT_SMALL);
    g_assert_cmpint(small_chart_effect(rules, 3, 5), ==, EFFECT_MEDIUM);
    g_assert_cmpint(small_chart_effect(rules, 3.001, 5), ==, EFFECT_SMALL);
    g_assert_cmpint(small_chart_effect(rules, 0, 0), ==, EFFECT_SMALL);
    g_assert_cmpint(small_chart_effect(rules, 0, 0.001), ==, EFFECT_LARGE);
    specimen_bed(lot, 1.5, SOIL_CLAY, 1);
    specimen_bed(lot, 4, SOIL_SAND, 45); /* N plays no part, and the ground below the log counts as sand */
    specimen_evaluate(lot);
    ASSERT_NEAR(lot->evaluation.small_chart.h1_m, 1.5, 0.0);
    ASSERT_NEAR(lot->evaluation.small_chart.h2_m, 3.5, 0.0);
    ASSERT_NEAR(small_chart(rules, &lot->evaluation.profile, 5.0).h1_m, 5.0, 0.0);
    g_assert_cmpint(small_chart(rules, &lot->evaluation.profile, 5.0).effect, ==, EFFECT_SMALL);
}

static void test_strain_chart(void) {
    /* At L = 0.2 the steps lie at Na 6.5, 10, 13.85 and 16.6. */
    static const double ROWS[][2] = {{6.4, 8}, {6.5, 4}, {10.1, 2}, {14, 1}, {17, 0.5}, {25, 0.5}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        ASSERT_NEAR(cyclic_strain_pct(&fixture_basis()->rules, ROWS[i][0], 0.2), ROWS[i][1], 0.0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/charts/pl-classes", test_pl_classes);
    g_test_add_func("/charts/dcy-degrees", test_dcy_degrees);
    g_test_add_func("/charts/surface-charts", test_surface_charts);
    g_test_add_func("/charts/small-building-chart", test_small_building_chart);
    g_test_add_func("/charts/strain-chart", test_strain_chart);
    return g_test_run();
}
