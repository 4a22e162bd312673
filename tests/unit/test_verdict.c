/* Indices, rank and status, and the classes and charts beside them. */
#include "tests/support/check.h"
#include "tests/support/fixture.h"
#include "tests/support/specimen.h"

static void test_rank_table(void) {
    static const struct {
        double h1_m, pl, dcy_cm;
        Rank rank;
    } ROWS[] = {{5.001, 30, 30, RANK_A}, {5, 4.9, 4.9, RANK_B1}, {5, 5, 0, RANK_B2}, {3.001, 0, 5, RANK_B2},
                {3, 4.9, 4.9, RANK_B3},  {3, 5, 0, RANK_C},      {0, 0, 5, RANK_C}};
    Rules rules = fixture_basis()->rules;
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        g_assert_cmpint(rank_of(&rules, ROWS[i].h1_m, ROWS[i].pl, ROWS[i].dcy_cm), ==, ROWS[i].rank);
    rules.index = INDEX_PL;
    g_assert_cmpint(rank_of(&rules, 1, 4, 30), ==, RANK_B3);
    rules.index = INDEX_DCY;
    g_assert_cmpint(rank_of(&rules, 1, 30, 4), ==, RANK_B3);
}

static void test_fl_of_one_liquefies(void) {
    g_autoptr(Specimen) lot = specimen_new(2.0);
    specimen_bed_at_fl(lot, 3, 1.0);
    specimen_bed_at_fl(lot, 4, 1.001);
    specimen_bed_at_fl(lot, 6, 0.6);
    specimen_layer(lot, 7, SOIL_ROCK);
    const Verdict *verdict = specimen_evaluate(lot);
    ASSERT_NEAR(verdict->best.h1_m, 2.0, 0.0);
    ASSERT_NEAR(verdict->best.h2_m, 3.0, 0.0);
    ASSERT_NEAR(verdict->best.pl, 0.4 * 7.5 * 2.0, 1e-9);
}

static void test_strain_chart(void) {
    /* At L = 0.2 the steps lie at Na 6.5, 10, 13.85 and 16.6. */
    static const double ROWS[][2] = {{6.4, 8}, {6.6, 4}, {10.1, 2}, {14, 1}, {17, 0.5}, {25, 0.5}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++)
        ASSERT_NEAR(cyclic_strain_pct(&fixture_basis()->rules, ROWS[i][0], 0.2), ROWS[i][1], 0.0);
}

static void test_soft_clay_ends_h1(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 7, SOIL_CLAY, 2);
    Layer *sand = specimen_bed(lot, 12, SOIL_SAND, 3);
    specimen_layer(lot, 13, SOIL_ROCK);
    const Verdict *verdict = specimen_evaluate(lot);
    ASSERT_NEAR(verdict->best.h1_m, 1.0, 0.0);
    g_assert_cmpint(verdict->best.rank, ==, RANK_C);
    g_assert_true(verdict->best.soft_clay_decided);
    lot->basis.rules.soft_n = 1.9;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    lot->basis.rules.soft_n = 2;
    lot->basis.rules.soft_clay_ends_h1 = false;
    ASSERT_NEAR(specimen_evaluate(lot)->best.h1_m, 7.0, 0.0);
    lot->basis.rules.soft_clay_ends_h1 = true;
    sand->soil = SOIL_CLAY; /* nothing liquefies now */
    ASSERT_NEAR(specimen_evaluate(lot)->worst.h1_m, 20.0, 0.0);
}

static void test_status(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 40);
    lot->tests[10].n = NAN;
    const Verdict *verdict = specimen_evaluate(lot);
    g_assert_cmpint(verdict->status, ==, STATUS_OK);
    lot->tests[4].n = NAN;
    g_assert_cmpint(specimen_evaluate(lot)->status, ==, STATUS_PARTIAL);
    g_assert_cmpint(verdict->best.rank, ==, RANK_A);
    g_assert_cmpint(verdict->worst.rank, ==, RANK_B2);
    ASSERT_NEAR(verdict->best.pl, 0.0, 0.0);
    ASSERT_NEAR(verdict->worst.pl, 7.75 + 4.75, 1e-9);
    ASSERT_NEAR(verdict->worst.dcy_cm, 16.0, 1e-9);
    lot->tests[2].n = NAN;
    g_assert_cmpint(specimen_evaluate(lot)->status, ==, STATUS_UNDETERMINED);
    g_assert_false(verdict_ranked(verdict));
}

static void test_untested_clay_may_be_soft(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    Layer *crust = specimen_layer(lot, 7, SOIL_CLAY);
    specimen_bed(lot, 20, SOIL_SAND, 3);
    g_assert_cmpint(specimen_evaluate(lot)->status, ==, STATUS_UNDETERMINED);
    crust->soil = SOIL_ROCK;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
}

static void test_gap_outside_jra_adds_to_dcy(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    lot->basis.rules.standard = &STANDARD_JRA_2017;
    specimen_bed(lot, 2, SOIL_SAND, 40);
    specimen_bed_at_fl(lot, 2.25, 0.95);
    specimen_bed(lot, 6, SOIL_GRAVEL, NAN);
    specimen_sample(lot, 4, 3)->d50_mm = 20;
    specimen_layer(lot, 7, SOIL_ROCK);
    ASSERT_NEAR(specimen_evaluate(lot)->worst.dcy_cm, 8.0 * 4.0, 1e-9);
}

static void test_worst_survey_governs(void) {
    Verdict b = {.worst.rank = RANK_B2, .best = {.rank = RANK_B1, .pl = 20, .h1_m = 4}};
    Verdict c = {.worst.rank = RANK_C, .best = {.rank = RANK_C, .pl = 6, .h1_m = 2}}, looser = c;
    looser.best.pl = 7;
    Verdict blank = {.status = STATUS_UNDETERMINED, .worst.rank = RANK_C};
    g_assert_true(verdict_governs(&c, &b) && verdict_governs(&looser, &c) && verdict_governs(&b, &blank));
    g_assert_false(verdict_governs(&b, &c) || verdict_governs(&c, &c) || verdict_governs(&blank, &b));
    Spread spread = {.count = 0};
    spread_add(&spread, &blank);
    spread_add(&spread, &b);
    spread_add(&spread, &c);
    g_assert_true(spread.count == 2 && spread.best == RANK_B1 && spread.worst == RANK_C);
    g_assert_true(spread.h1_m.low == 2 && spread.h1_m.high == 4 && spread.pl.low == 6 &&
                  spread.pl.high == 20);
}

static void test_classes(void) {
    g_assert_cmpstr(pl_class_id(0, false), ==, "none");
    g_assert_cmpstr(pl_class_id(5, false), ==, "small");
    g_assert_cmpstr(pl_class_id(15, false), ==, "large");
    g_assert_cmpstr(pl_class_id(15.1, false), ==, "very_large");
    g_assert_cmpstr(pl_class_id(20, true), ==, "large");
    g_assert_cmpstr(pl_class_id(20.1, true), ==, "very_large");
    static const double DCY_CM[] = {0, 5, 10, 20, 40, 40.1};
    static const char *const DEGREES[] = {"none", "slight", "small", "medium", "large", "severe"};
    for (size_t i = 0; i < COUNT_OF(DCY_CM); i++)
        g_assert_cmpstr(dcy_degree_id(DCY_CM[i]), ==, DEGREES[i]);
    g_assert_cmpint(pl_within_limit(&(Verdict){.best.pl = 20, .worst.pl = 20}), ==, ANSWER_YES);
    g_assert_cmpint(pl_within_limit(&(Verdict){.best.pl = 20, .worst.pl = 21}), ==, ANSWER_UNKNOWN);
    g_assert_cmpint(pl_within_limit(&(Verdict){.best.pl = 21, .worst.pl = 21}), ==, ANSWER_NO);
}

static SurfaceEffect effect_at(double h1_m, double h2_m, bool level2) {
    Indices indices = {.h1_m = h1_m, .h2_m = h2_m};
    return surface_effect(&fixture_basis()->rules, &(Verdict){.best = indices, .worst = indices}, level2);
}

static void test_surface_charts(void) {
    g_assert_cmpint(effect_at(3.0, 12, false).affected, ==, ANSWER_YES);
    g_assert_cmpint(effect_at(3.1, 12, false).affected, ==, ANSWER_NO);
    g_assert_cmpint(effect_at(2.0, 1.5, false).affected, ==, ANSWER_NO);
    g_assert_cmpint(effect_at(6.9, 0.1, true).affected, ==, ANSWER_YES);
    g_assert_cmpint(effect_at(7.0, 9, true).affected, ==, ANSWER_NO);
    g_assert_true(effect_at(3.5, 12, false).near_boundary && effect_at(6.5, 1, true).near_boundary);
    g_assert_false(effect_at(3.6, 12, false).near_boundary || effect_at(1, 0, false).near_boundary);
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
    specimen_bed(lot, 1.5, SOIL_CLAY, 1);
    specimen_bed(lot, 4, SOIL_SAND, 45); /* N plays no part, and the ground below the log counts as sand */
    specimen_evaluate(lot);
    ASSERT_NEAR(lot->evaluation.small_chart.h1_m, 1.5, 0.0);
    ASSERT_NEAR(lot->evaluation.small_chart.h2_m, 3.5, 0.0);
    g_assert_cmpint(small_chart(rules, &lot->evaluation.profile, 5.0).effect, ==, EFFECT_SMALL);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/verdict/rank-table", test_rank_table);
    g_test_add_func("/verdict/fl-of-one-liquefies", test_fl_of_one_liquefies);
    g_test_add_func("/verdict/strain-chart", test_strain_chart);
    g_test_add_func("/verdict/soft-clay-ends-h1", test_soft_clay_ends_h1);
    g_test_add_func("/verdict/status", test_status);
    g_test_add_func("/verdict/untested-clay-may-be-soft", test_untested_clay_may_be_soft);
    g_test_add_func("/verdict/gap-outside-jra-adds-to-dcy", test_gap_outside_jra_adds_to_dcy);
    g_test_add_func("/verdict/worst-survey-governs", test_worst_survey_governs);
    g_test_add_func("/verdict/classes", test_classes);
    g_test_add_func("/verdict/surface-charts", test_surface_charts);
    g_test_add_func("/verdict/small-building-chart", test_small_building_chart);
    return g_test_run();
}
