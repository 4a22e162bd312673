/* What must hold on any ground: seeded random logs, ordinary and extreme. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

enum { ROUNDS = 1000 };

static size_t pick(GRand *random, size_t count) {
    return (size_t)g_rand_int_range(random, 0, (gint32)count);
}

static bool chance(GRand *random, double share) {
    return g_rand_double(random) < share;
}

static SoilClass random_soil(GRand *random) {
    return chance(random, 0.4) ? SOIL_SAND : (SoilClass)pick(random, SOIL_CLASS_COUNT);
}

static void add_random_sample(Specimen *lot, GRand *random, const Layer *ground) {
    Sample *lab =
        specimen_sample(lot, (ground->top_m + ground->bottom_m) / 2.0, g_rand_double_range(random, 0, 60));
    lab->d50_mm = pow(10.0, g_rand_double_range(random, -1.5, 1.3));
    lab->d20_mm = chance(random, 0.5) ? lab->d50_mm / 3.0 : NAN;
    lab->ip = chance(random, 0.3) ? g_rand_double_range(random, 0, 30) : NAN;
}

/* Each seed is one lot, so a failure can be run again alone. */
static Specimen *random_lot(GRand *random, guint32 seed) {
    static const char *const METHODS[] = {"aij2019", "aij2001", "jra2017", "jra2012"};
    g_rand_set_seed(random, seed);
    Specimen *lot = specimen_new(g_rand_double_range(random, 0, 4));
    lot->basis.rules.standard = standard_find(METHODS[seed % COUNT_OF(METHODS)]);
    lot->basis.rules.ground_class = GROUND_CLASS_II; /* a lower N can mean a class that is shaken less */
    lot->fill_m = chance(random, 0.2) ? g_rand_double_range(random, -2, 2) : 0.0;
    double end_m = g_rand_double_range(random, 6, 30);
    while (survey_bottom_m(&lot->survey) < end_m) {
        Layer *ground = specimen_layer(
            lot, survey_bottom_m(&lot->survey) + g_rand_double_range(random, 0.2, 3), random_soil(random));
        if (chance(random, 0.3))
            add_random_sample(lot, random, ground);
    }
    for (int metre = 1; metre < end_m; metre++)
        specimen_test(lot, metre + 0.3,
                      chance(random, 0.02) ? NAN : pow(g_rand_double(random), 2) * (10.0 + 4.0 * metre));
    return lot;
}

static void loosen(Specimen *lot, GRand *random) {
    bool all = chance(random, 0.5);
    size_t one = pick(random, 5);
    double factor = g_rand_double_range(random, 0.3, 1.0);
    for (size_t i = 0; i < lot->survey.test_count; i++)
        if (all || i == one)
            lot->tests[i].n *= factor;
}

static void check_no_lower_pl(Specimen *lot, const Evaluation *before) {
    specimen_evaluate(lot);
    for (size_t i = 0; i < lot->basis.scenario_count; i++) {
        const Verdict *now = &lot->evaluation.outcomes[i].verdict, *then = &before->outcomes[i].verdict;
        g_assert_cmpfloat(now->best.pl, >=, then->best.pl - 1e-9);
        g_assert_cmpfloat(now->worst.pl, >=, then->worst.pl - 1e-9);
    }
}

static void test_shaking_and_looseness_never_lower_pl(void) {
    g_autoptr(GRand) random = g_rand_new();
    for (guint32 seed = 0; seed < ROUNDS; seed++) {
        g_autoptr(Specimen) lot = random_lot(random, seed);
        specimen_evaluate(lot);
        Evaluation before = lot->evaluation;
        lot->basis.scenarios[SCENARIO_MEDIUM].amax_gal += g_rand_double_range(random, 0, 100);
        lot->basis.scenarios[SCENARIO_LARGE].magnitude += g_rand_double(random);
        check_no_lower_pl(lot, &before);
        before = lot->evaluation;
        loosen(lot, random);
        check_no_lower_pl(lot, &before);
    }
}

static void test_blanking_never_improves_the_rank(void) {
    g_autoptr(GRand) random = g_rand_new();
    for (guint32 seed = 0; seed < ROUNDS; seed++) {
        g_autoptr(Specimen) lot = random_lot(random, seed);
        for (int blanks = 0; blanks < 4; blanks++) {
            Rank before = specimen_evaluate(lot)->worst.rank;
            lot->tests[pick(random, lot->survey.test_count)].n = NAN;
            g_assert_cmpint(specimen_evaluate(lot)->worst.rank, >=, before);
        }
    }
}

/* 0 where it would be too tight to build; NAN where there is nothing to treat. */
static double pitch_of_m(const Plan *plan, const Method *method) {
    const Option *option = plan_option(plan, method);
    if (!option)
        return NAN;
    bool tight = g_strcmp0(option->ruled_out, "pitch_too_tight") == 0 ||
                 g_strcmp0(option->ruled_out, "ratio_too_high") == 0;
    return tight ? 0.0 : option->pitch_m;
}

static double depth_of_m(const Plan *plan, const Method *method) {
    const Option *option = plan_option(plan, method);
    return known_or(option->depth_m, workings_value(&option->workings, "tried_depth_m"));
}

static void test_looser_ground_never_gets_a_wider_pitch(void) {
    static const Method *const METHODS[] = {&GRAVEL_DRAIN, &GRAVEL_COMPACTION};
    g_autoptr(GRand) random = g_rand_new();
    int compared = 0;
    for (guint32 seed = 0; seed < ROUNDS; seed++) {
        g_autoptr(Specimen) lot = random_lot(random, seed);
        Plan before = *specimen_plan(lot);
        loosen(lot, random);
        specimen_plan(lot);
        for (size_t i = 0; i < COUNT_OF(METHODS); i++) {
            double widening_m = pitch_of_m(&lot->plan, METHODS[i]) - pitch_of_m(&before, METHODS[i]);
            /* Shorter columns leave the ground below them out of the design. */
            if (widening_m > 0.0 && !(depth_of_m(&lot->plan, METHODS[i]) < depth_of_m(&before, METHODS[i])))
                g_test_fail_printf("seed %u: %s is %.2f m wider", seed, METHODS[i]->id, widening_m);
            compared += known(widening_m);
        }
    }
    g_assert_cmpint(compared, >, ROUNDS / 2);
}

static void check_bill(const Bill *bill) {
    Range sum = {0.0, 0.0};
    for (size_t i = 0; i < bill->count; i++) {
        const BillLine *line = &bill->lines[i];
        g_assert_cmpfloat(line->quantity, >, 0.0);
        ASSERT_NEAR(line->yen.low, line->quantity * line->unit_yen.low, 0.5);
        ASSERT_NEAR(line->yen.high, line->quantity * line->unit_yen.high, 0.5);
        sum.low += line->yen.low;
        sum.high += line->yen.high;
    }
    g_assert_true(sum.low == bill->subtotal_yen.low && sum.high == bill->subtotal_yen.high);
    ASSERT_NEAR(bill->tax_yen.high, 0.1 * sum.high, 0.5);
    ASSERT_NEAR(bill->total_yen.low, sum.low + bill->tax_yen.low, 0.0);
    ASSERT_NEAR(bill->total_yen.high, sum.high + bill->tax_yen.high, 0.0);
}

static void check_plan(const Plan *plan, const Verdict *verdict) {
    const Option *chosen = plan_recommended(plan);
    g_assert_true(!chosen || (chosen->meets_target && !chosen->ruled_out && !chosen->method->district_only));
    for (size_t i = 0; i < plan->count; i++) {
        const Option *option = &plan->options[i];
        g_assert_cmpint(option->after.worst.rank, <=, verdict->worst.rank);
        g_assert_cmpint(option->after.best.rank, <=, verdict->best.rank);
        check_bill(&option->works);
        check_bill(&option->later);
        ASSERT_NEAR(option->life_yen.low, option->works.total_yen.low + option->later.total_yen.low, 0.0);
        g_assert_false(isinf(option->break_even.high) || isinf(option->pitch_m) || isinf(option->depth_m));
        if (!option->ruled_out && option->method->shape == SHAPE_COLUMNS)
            g_assert_true(option->pitch_m > 0.0 && option->depth_m > 0.0 &&
                          layout_count(&option->layout) >= 3);
        if (chosen && option_serves(option))
            g_assert_cmpfloat(range_middle(chosen->life_yen), <=, range_middle(option->life_yen));
    }
}

static void check_finite_verdict(const Verdict *verdict) {
    const Indices *best = &verdict->best, *worst = &verdict->worst;
    g_assert_true(isfinite(best->h1_m + best->h2_m + best->pl + best->dcy_cm));
    g_assert_true(isfinite(worst->h1_m + worst->h2_m + worst->pl + worst->dcy_cm));
    g_assert_true(best->rank <= worst->rank && best->pl >= 0.0 && worst->pl <= 100.0 + 1e-9);
}

static void check_everything(Specimen *lot) {
    const Plan *plan = specimen_plan(lot);
    const Evaluation *evaluation = &lot->evaluation;
    check_plan(plan, evaluation_verdict(evaluation));
    for (size_t k = 0; k < lot->basis.scenario_count; k++) {
        const Outcome *outcome = &evaluation->outcomes[k];
        check_finite_verdict(&outcome->verdict);
        check_finite_verdict(&outcome->second_opinion);
        for (size_t i = 0; i < evaluation->profile.count; i++) {
            const Slice *ground = &evaluation->profile.slices[i];
            g_assert_true(ground->top_m == (i ? ground[-1].bottom_m : 0.0) &&
                          ground->bottom_m > ground->top_m);
            g_assert_true(ground->stress.effective_kpa > 0.0 && isfinite(ground->stress.total_kpa));
            if (ground->role != ROLE_ASSESSED || slice_is_unknown(ground))
                continue;
            g_assert_true(outcome->safety[i].outside_standard || isfinite(outcome->safety[i].fl));
            g_assert_true(isfinite(outcome->second_safety[i].fl));
        }
    }
    Sensitivity sensitivity = lot->sensitivity;
    for (size_t i = 0; i < sensitivity.count; i++)
        check_finite_verdict(&sensitivity.variations[i].verdict);
}

static void test_options_and_bills_are_sound(void) {
    g_autoptr(GRand) random = g_rand_new();
    for (guint32 seed = 0; seed < ROUNDS; seed++) {
        g_autoptr(Specimen) lot = random_lot(random, seed);
        check_everything(lot);
    }
}

#define ONE_OF(random, ...)                                                                                  \
    ((const double[]){__VA_ARGS__})[pick(random, COUNT_OF(((const double[]){__VA_ARGS__})))]

static void lay_extreme_ground(Specimen *lot, GRand *random) {
    int count = (int)ONE_OF(random, 0, 1, 3, 20, 20, 20, SURVEY_MAX_RECORDS);
    double thickness_m = ONE_OF(random, 0.002, 0.05, 1, 1, 40);
    for (int i = 0; i < count; i++) {
        Layer *ground = specimen_layer(lot, (i + 1) * thickness_m, random_soil(random));
        double depth_m = ground->top_m + (chance(random, 0.5) ? 0.0 : thickness_m / 2.0);
        Test *test = specimen_test(lot, depth_m, ONE_OF(random, 0, 0, 0.01, 3, 3, 100, NAN));
        test->wsw_kn = lot->survey.kind == SURVEY_SWS ? ONE_OF(random, 0, 0.05, 1, NAN) : NAN;
        test->nsw = lot->survey.kind == SURVEY_SWS ? ONE_OF(random, 0, 0, 5000) : NAN;
        test->r_given = chance(random, 0.05) ? ONE_OF(random, 0.001, 10) : NAN;
        Sample *lab = specimen_sample(lot, depth_m, ONE_OF(random, 0, 100, NAN));
        lab->ip = ONE_OF(random, 0, NAN);
        lab->d20_mm = lab->d50_mm = ONE_OF(random, 0, 1e-4, 300, NAN, NAN);
        lab->gamma_kn_m3 = ONE_OF(random, 5, 30, NAN, NAN);
    }
}

static void test_extreme_input(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(1);
    for (int round = 0; round < ROUNDS / 2; round++) {
        g_autoptr(Specimen) lot = specimen_new(ONE_OF(random, 0, 0.0004, 1, 1, 98));
        g_autoptr(Specimen) boring = specimen_new(NAN);
        lot->survey.kind = round % 3 == 0 ? SURVEY_SWS : SURVEY_BORING;
        lay_extreme_ground(lot, random);
        lay_extreme_ground(boring, random);
        lot->support = round % 6 == 0 ? boring : NULL;
        lot->fill_m = ONE_OF(random, 0, 0, 0, 0.0004, -1, -3, -50, 25);
        lot->house.width_m = ONE_OF(random, 1, 200);
        lot->house.length_m = ONE_OF(random, 1, 200);
        lot->house.lot_area_m2 = ONE_OF(random, 1, 1e6, NAN);
        lot->drain_pitch_m = ONE_OF(random, 0.01, 100, NAN, NAN);
        lot->compaction_pitch_m = ONE_OF(random, 0.01, 100, NAN, NAN);
        lot->basis.rules.standard = chance(random, 0.5) ? &STANDARD_AIJ_2019 : &STANDARD_JRA_2012;
        lot->basis.scenarios[SCENARIO_MEDIUM].amax_gal = ONE_OF(random, 10, 200, 2000);
        check_everything(lot);
    }
}

static void test_free_prices(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 4);
    PriceList *prices = &lot->basis.prices;
    g_autofree Price *rows = g_memdup2(prices->rows, prices->count * sizeof(Price));
    for (size_t i = 0; i < prices->count; i++)
        rows[i].yen = (Range){0.0, 0.0};
    prices->rows = rows;
    check_everything(lot);
    ASSERT_MISSING(plan_budget(&lot->plan)->break_even.low);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/properties/shaking-and-looseness-never-lower-pl",
                    test_shaking_and_looseness_never_lower_pl);
    g_test_add_func("/properties/blanking-never-improves-the-rank", test_blanking_never_improves_the_rank);
    g_test_add_func("/properties/looser-ground-never-gets-a-wider-pitch",
                    test_looser_ground_never_gets_a_wider_pitch);
    g_test_add_func("/properties/options-and-bills-are-sound", test_options_and_bills_are_sound);
    g_test_add_func("/properties/extreme-input", test_extreme_input);
    g_test_add_func("/properties/free-prices", test_free_prices);
    return g_test_run();
}
