/* Indices, rank and status. */
#include "tests/support/check.h"
#include "tests/support/fixture.h"
#include "tests/support/specimen.h"

static void test_rank_table(void) {
    static const struct {
        double h1_m, pl, dcy_cm;
        Rank rank;
    } ROWS[] = {{5.001, 30, 30, RANK_A}, {5, 4.99, 4.99, RANK_B1}, {5, 5, 0, RANK_B2},
                {3.001, 0, 5, RANK_B2},  {3, 4.99, 4.99, RANK_B3}, {3, 5, 0, RANK_C},
                {0, 0, 5, RANK_C}};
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
    g_assert_true(safety_liquefies(&(Safety){.fl = 1.0}));
    g_assert_false(safety_liquefies(&(Safety){.fl = 1.001}));
    ASSERT_NEAR(slice_pl(&(Slice){.bottom_m = 4}, 0.999, 0.0), 0.001 * 9.0 * 4.0, 1e-9);
    ASSERT_NEAR(slice_pl(&(Slice){.bottom_m = 4}, 1.001, 0.0), 0.0, 0.0);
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

static void test_a_millimetre_of_sand_counts(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 7, SOIL_CLAY, 2);
    specimen_bed_at_fl(lot, 7.001, 0.5);
    specimen_layer(lot, 9, SOIL_ROCK);
    const Verdict *verdict = specimen_evaluate(lot);
    ASSERT_NEAR(verdict->best.h2_m, 0.001, 0.0);
    ASSERT_NEAR(verdict->best.h1_m, 1.0, 0.0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/verdict/rank-table", test_rank_table);
    g_test_add_func("/verdict/fl-of-one-liquefies", test_fl_of_one_liquefies);
    g_test_add_func("/verdict/soft-clay-ends-h1", test_soft_clay_ends_h1);
    g_test_add_func("/verdict/status", test_status);
    g_test_add_func("/verdict/untested-clay-may-be-soft", test_untested_clay_may_be_soft);
    g_test_add_func("/verdict/gap-outside-jra-adds-to-dcy", test_gap_outside_jra_adds_to_dcy);
    g_test_add_func("/verdict/worst-survey-governs", test_worst_survey_governs);
    g_test_add_func("/verdict/a-millimetre-of-sand-counts", test_a_millimetre_of_sand_counts);
    return g_test_run();
}
