/* The course of a lot with one survey, and the survey that settles it. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static void check(Specimen *lot, Course course, Why why, Need need) {
    g_assert_cmpstr(course_id(specimen_plan(lot)->course), ==, course_id(course));
    g_assert_cmpstr(why_id(lot->advice.why), ==, why_id(why));
    g_assert_cmpstr(need_id(lot->advice.survey.need), ==, need_id(need));
}

/* Works are due, whether or not an option serves outright. */
static void check_works(Specimen *lot) {
    const Plan *plan = specimen_plan(lot);
    g_assert_cmpint(plan->course, ==, plan_cheapest(plan) ? COURSE_WORKS : COURSE_NONE_SERVES);
    g_assert_cmpint(lot->advice.why == WHY_CONDITION, ==, !plan_cheapest(plan) && plan_budget(plan));
    g_assert_cmpint(lot->advice.survey.need, ==, NEED_NOTHING);
}

/* 6 m of one soil on dense gravel. */
static Specimen *ground_of(double water_m, SoilClass soil, double n) {
    Specimen *lot = specimen_new(water_m);
    specimen_bed(lot, 6, soil, n);
    specimen_bed(lot, 22, SOIL_GRAVEL, 50);
    lot->house.clearance_m = 5.0;
    return lot;
}

static void test_works_need_a_c_under_any_fines(void) {
    g_autoptr(Specimen) clean = ground_of(1.0, SOIL_SAND, 1);
    check_works(clean);
    g_autoptr(Specimen) silty = ground_of(1.0, SOIL_SAND_RICH, 1);
    check(silty, COURSE_SURVEY_FIRST, WHY_SOIL, NEED_GRADING);
    g_assert_cmpuint(silty->plan.count, ==, METHOD_COUNT);
    g_assert_true(silty->advice.survey.sample_count == 1 && silty->advice.survey.samples[0].depth_m == 3.0);
    Sample *lab = specimen_sample(silty, 3, 20);
    check_works(silty);
    lab->fc_pct = 60;
    check(silty, COURSE_SURVEY_FIRST, WHY_SOIL, NEED_GRADING); /* half of the order: no plasticity */
    lab->ip = 25;
    check(silty, COURSE_NOTHING, WHY_PLAIN, NEED_NOTHING);
}

static void test_only_an_assumed_water_level_holds_works_back(void) {
    g_autoptr(Specimen) lot = ground_of(NAN, SOIL_SAND, 1);
    check(lot, COURSE_SURVEY_FIRST, WHY_WATER, NEED_WATER_LEVEL);
    lot->water_m = 2.5; /* 1 m lower would be B2 */
    check_works(lot);
    g_assert_cmpint(lot->sensitivity.firmness, ==, FIRMNESS_SENSITIVE);
    lot->water_m = 3.5;
    check(lot, COURSE_OPTIONAL, WHY_PLAIN, NEED_NOTHING);
}

static void test_untested_silt_bars_nothing(void) {
    g_autoptr(Specimen) lot = ground_of(1.0, SOIL_SILT, 1);
    check(lot, COURSE_SURVEY_FIRST, WHY_SOIL, NEED_GRADING);
    specimen_sample(lot, 3, 80)->ip = 25;
    check(lot, COURSE_NOTHING, WHY_PLAIN, NEED_NOTHING);
    lot->samples[0].ip = 5;
    check_works(lot);
}

static void test_a_c_of_soft_clay_alone(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    Layer *top = specimen_bed(lot, 6, SOIL_CLAY, 1);
    specimen_bed(lot, 12, SOIL_SAND, 1);
    specimen_bed(lot, 22, SOIL_GRAVEL, 50);
    check(lot, COURSE_ENGINEER, WHY_SOFT_CLAY, NEED_NOTHING);
    g_assert_cmpuint(lot->plan.count, ==, 0);
    g_assert_cmpint(evaluation_verdict(&lot->evaluation)->worst.rank_by_sand, ==, RANK_A);
    lot->basis.rules.soft_clay_ends_h1 = false;
    check(lot, COURSE_NOTHING, WHY_PLAIN, NEED_NOTHING);
    lot->basis.rules.soft_clay_ends_h1 = true;
    top->soil = SOIL_SILT; /* it may be no clay at all */
    check(lot, COURSE_ENGINEER, WHY_SOFT_CLAY, NEED_GRADING);
    top->soil = SOIL_SAND;
    check_works(lot);
}

/* The seam at 2 m takes the clay's N; the sand below 6 m makes it severe. */
static void test_a_lent_n_proves_nothing(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 2, SOIL_CLAY, 3);
    specimen_layer(lot, 2.2, SOIL_SAND);
    specimen_bed(lot, 6, SOIL_CLAY, 3);
    specimen_bed(lot, 12, SOIL_SAND, 1);
    specimen_bed(lot, 22, SOIL_GRAVEL, 50);
    specimen_sample(lot, 2.1, 5);
    check(lot, COURSE_SURVEY_FIRST, WHY_LENT_N, NEED_OWN_SOUNDING);
    ASSERT_NEAR(lot->advice.survey.n_to_m, 2.2, 0.0);
    lot->tests[1].depth_m = 2.1;
    check_works(lot);
}

static void test_a_neighbours_boring_settles_nothing(void) {
    g_autoptr(Specimen) firm = ground_of(1.0, SOIL_SAND, 40);
    check(firm, COURSE_NOTHING, WHY_PLAIN, NEED_NOTHING);
    firm->borrowed = true;
    check(firm, COURSE_SURVEY_FIRST, WHY_BORROWED, NEED_OWN_SOUNDING);
    g_autoptr(Specimen) loose = ground_of(1.0, SOIL_SAND, 1);
    loose->borrowed = true;
    check(loose, COURSE_SURVEY_FIRST, WHY_BORROWED, NEED_BORING);
    loose->boring_is_near = true;
    check(loose, COURSE_SURVEY_FIRST, WHY_BORROWED, NEED_OWN_SOUNDING);
}

static void test_works_on_a_sounding_need_a_boring_near(void) {
    g_autoptr(Specimen) boring = ground_of(1.0, SOIL_SAND, 1);
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_steps(lot, 6, SOIL_SAND, 0.5, 0);
    check(lot, COURSE_SURVEY_FIRST, WHY_NO_BORING, NEED_BORING);
    lot->support = boring;
    check(lot, COURSE_SURVEY_FIRST, WHY_NO_BORING, NEED_BORING);
    lot->boring_is_near = true;
    check_works(lot);
}

static void test_water_from_afar_is_doubted(void) {
    g_autoptr(Specimen) boring = ground_of(NAN, SOIL_SAND, 1);
    boring->survey.readings = &(WaterReading){.depth_m = 3.5};
    boring->survey.reading_count = 1;
    g_autoptr(Specimen) lot = specimen_new(NAN);
    specimen_steps(lot, 6, SOIL_SAND, 0.5, 0);
    lot->support = boring;
    check(lot, COURSE_SURVEY_FIRST, WHY_WATER, NEED_WATER_LEVEL);
    lot->boring_is_near = true;
    check(lot, COURSE_OPTIONAL, WHY_PLAIN, NEED_NOTHING);
}

static void test_a_second_opinion_of_c_bars_nothing(void) {
    g_autoptr(Specimen) lot = ground_of(1.0, SOIL_SAND, 1);
    for (int i = 0; i < 6; i++)
        lot->tests[i].r_given = 1.0; /* which the second opinion ignores */
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    g_assert_cmpint(lot->evaluation.outcomes[SCENARIO_MEDIUM].second_opinion.worst.rank, ==, RANK_C);
    check(lot, COURSE_OPTIONAL, WHY_SECOND_OPINION, NEED_NOTHING);
    for (int i = 0; i < 6; i++)
        lot->tests[i].n = 30;
    check(lot, COURSE_NOTHING, WHY_PLAIN, NEED_NOTHING);
}

static void test_gaps_and_the_price_of_a_survey(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 4, SOIL_CLAY, 6);
    check(lot, COURSE_OPTIONAL, WHY_PLAIN, NEED_NOTHING); /* A to B2 */
    lot->survey.layer_count = lot->survey.test_count = 0;
    specimen_bed(lot, 2, SOIL_CLAY, 6);
    check(lot, COURSE_SURVEY_FIRST, WHY_GAPS, NEED_DEEPER_HOLE);
    ASSERT_NEAR(lot->advice.survey.depth_m, 2.0, 0.0);
    const PriceList *prices = &lot->basis.prices;
    ASSERT_NEAR(survey_bill(&lot->advice.survey, prices).subtotal_yen.low, 150000 + 6650, 0);
    SurveyOrder order = survey_order_of(NEED_NOTHING);
    g_assert_cmpuint(survey_bill(&order, prices).count, ==, 0);
    order = (SurveyOrder){NEED_GRADING, .samples = {{.depth_m = 2}, {.depth_m = 10}}, .sample_count = 2};
    ASSERT_NEAR(survey_bill(&order, prices).subtotal_yen.high, 100000 + 2 * 12350, 0);
    order.samples[1].depth_m = 10.1; /* beyond a sounding's hole */
    ASSERT_NEAR(survey_bill(&order, prices).subtotal_yen.high, 300000 + 2 * 12350, 0);
    order.samples[1].fine = true;
    g_assert_cmpstr(survey_bill(&order, prices).lines[2].price->item, ==, "survey_plasticity");
}

static Specimen *random_boring(GRand *random) {
    static const SoilClass SOILS[] = {SOIL_SAND, SOIL_SAND_SOME, SOIL_SAND_RICH,
                                      SOIL_SILT, SOIL_CLAY,      SOIL_FILL};
    Specimen *lot = specimen_new(g_rand_boolean(random) ? NAN : g_rand_double_range(random, 0, 4));
    lot->fill_m = g_rand_int_range(random, -1, 2);
    while (survey_bottom_m(&lot->survey) < 22)
        specimen_bed(lot, survey_bottom_m(&lot->survey) + g_rand_double_range(random, 0.3, 4),
                     SOILS[g_rand_int_range(random, 0, COUNT_OF(SOILS))],
                     20.0 * pow(g_rand_double(random), 2));
    return lot;
}

/* Whatever the laboratory and the water gauge find, the same survey is not due again. */
static void test_a_survey_is_asked_for_once(void) {
    g_autoptr(GRand) random = g_rand_new_with_seed(15);
    int graded = 0;
    for (int round = 0; round < 400; round++) {
        g_autoptr(Specimen) lot = random_boring(random);
        specimen_plan(lot);
        SurveyOrder order = lot->advice.survey;
        if (order.reads_water)
            lot->water_m = g_rand_double_range(random, 0, 6);
        for (size_t i = 0; i < order.sample_count; i++)
            specimen_sample(lot, order.samples[i].depth_m, g_rand_double_range(random, 0, 90))->ip =
                g_rand_double_range(random, 0, 30);
        specimen_plan(lot);
        if (order.need == NEED_GRADING)
            g_assert_cmpint(lot->advice.survey.need, ==, NEED_NOTHING);
        g_assert_cmpint(lot->advice.survey.need, !=, NEED_WATER_LEVEL);
        graded += order.need == NEED_GRADING;
    }
    g_assert_cmpint(graded, >, 100);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/course/works-need-a-c-under-any-fines", test_works_need_a_c_under_any_fines);
    g_test_add_func("/course/only-an-assumed-water-level-holds-works-back",
                    test_only_an_assumed_water_level_holds_works_back);
    g_test_add_func("/course/untested-silt-bars-nothing", test_untested_silt_bars_nothing);
    g_test_add_func("/course/a-c-of-soft-clay-alone", test_a_c_of_soft_clay_alone);
    g_test_add_func("/course/a-lent-n-proves-nothing", test_a_lent_n_proves_nothing);
    g_test_add_func("/course/a-neighbours-boring-settles-nothing", test_a_neighbours_boring_settles_nothing);
    g_test_add_func("/course/works-on-a-sounding-need-a-boring-near",
                    test_works_on_a_sounding_need_a_boring_near);
    g_test_add_func("/course/water-from-afar-is-doubted", test_water_from_afar_is_doubted);
    g_test_add_func("/course/a-second-opinion-of-c-bars-nothing", test_a_second_opinion_of_c_bars_nothing);
    g_test_add_func("/course/gaps-and-the-price-of-a-survey", test_gaps_and_the_price_of_a_survey);
    g_test_add_func("/course/a-survey-is-asked-for-once", test_a_survey_is_asked_for_once);
    return g_test_run();
}
