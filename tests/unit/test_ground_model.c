/* From a survey to slices: N, water, soil, reach, stresses, gaps, fill and cut, and soundings. */
#include "tests/support/check.h"
#include "tests/support/specimen.h"

static void test_n_from_blows(void) {
    ASSERT_NEAR(spt_n(12, 30, false), 12, 0);
    ASSERT_NEAR(spt_n(1, 45, false), 2.0 / 3.0, 1e-12);
    ASSERT_NEAR(spt_n(50, 10, false), 100, 0);
    ASSERT_NEAR(spt_n(50, 0, false), 100, 0);
    ASSERT_NEAR(spt_n(7, NAN, false), 7, 0);
    ASSERT_NEAR(spt_n(0, 45, false), 0, 0);
    ASSERT_NEAR(spt_n(0, NAN, true), 0, 0);
    ASSERT_MISSING(spt_n(0, NAN, false));
    ASSERT_MISSING(spt_n(0, 0, true));
    ASSERT_MISSING(spt_n(NAN, 30, false));
    ASSERT_MISSING(spt_n(-1, 30, false));
    ASSERT_MISSING(spt_n(5, -1, false));
}

static void test_water_readings(void) {
    static const WaterReading READINGS[] = {{.depth_m = -99.99}, {.depth_m = 0.2, .dry = true},
                                            {.depth_m = -0.5},   {.depth_m = 0.4, .mud = true},
                                            {.depth_m = 2.5},    {.depth_m = 1.8}};
    Survey survey = {.readings = READINGS, .reading_count = 2};
    ASSERT_MISSING(survey_water_m(&survey));
    static const double EXPECTED_M[] = {0.0, 0.4, 2.5, 1.8};
    for (size_t i = 0; i < COUNT_OF(EXPECTED_M); i++) {
        survey.reading_count++;
        ASSERT_NEAR(survey_water_m(&survey), EXPECTED_M[i], 0.0);
    }
    WaterReading reading = {.depth_m = 98.9};
    survey = (Survey){.readings = &reading, .reading_count = 1};
    ASSERT_NEAR(survey_water_m(&survey), 98.9, 0.0);
    reading.depth_m = 99.0;
    ASSERT_MISSING(survey_water_m(&survey));
    survey = (Survey){.readings = (WaterReading[]){{.depth_m = 0.0}, {.depth_m = 2.0}}, .reading_count = 2};
    ASSERT_NEAR(survey_water_m(&survey), 2.0, 0.0);
}

static void check_water(Specimen *lot, double water_m, Origin origin) {
    specimen_evaluate(lot);
    ASSERT_NEAR(lot->evaluation.site.water_m.value, water_m, 0.0);
    g_assert_cmpint(lot->evaluation.site.water_m.origin, ==, origin);
}

static void test_water_precedence(void) {
    static const WaterReading OWN = {.depth_m = 2.0}, NEIGHBOUR = {.depth_m = 3.0};
    g_autoptr(Specimen) lot = specimen_new(NAN);
    g_autoptr(Specimen) boring = specimen_new(NAN);
    specimen_steps(lot, 5, SOIL_SAND, 1, 20);
    specimen_bed(boring, 10, SOIL_SAND, 10);
    boring->survey.readings = &NEIGHBOUR;
    lot->survey.readings = &OWN;
    boring->survey.reading_count = 1;
    check_water(lot, 1.0, ORIGIN_ASSUMED);
    lot->support = boring;
    check_water(lot, 3.0, ORIGIN_BORROWED);
    lot->survey.reading_count = 1;
    check_water(lot, 2.0, ORIGIN_MEASURED);
    lot->basis.given_water_m = 4.0;
    check_water(lot, 4.0, ORIGIN_GIVEN);
    lot->water_m = 0.50004;
    check_water(lot, 0.5, ORIGIN_GIVEN);
}

static void test_reach_of_a_test(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_layer(lot, 10, SOIL_SAND);
    specimen_test(lot, 2, 4);
    specimen_test(lot, 3, 6);
    specimen_test(lot, 8, 9);
    specimen_evaluate(lot);
    static const double BOTTOM_M[] = {0.5, 2.5, 4.5, 6.5, 9.5, 10, 20}, N[] = {-1, 4, 6, -1, 9, -1, -1};
    g_assert_cmpuint(lot->evaluation.profile.count, ==, COUNT_OF(N));
    for (size_t i = 0; i < COUNT_OF(N); i++) {
        const Slice *ground = &lot->evaluation.profile.slices[i];
        ASSERT_NEAR(ground->bottom_m, BOTTOM_M[i], 0.0);
        ASSERT_NEAR(known_or(ground->n.value, -1), N[i], 0.0);
        g_assert_true(slice_is_unknown(ground) == (N[i] < 0));
    }
    lot->basis.ground.reach_m = 2.5;
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 10.0, 0.0);
}

static void test_layer_without_a_test(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_layer(lot, 2, SOIL_CLAY);
    specimen_layer(lot, 3, SOIL_SAND);
    specimen_layer(lot, 6, SOIL_CLAY);
    Test *above = specimen_test(lot, 1, 7), *below = specimen_test(lot, 3, 4); /* on the boundary */
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->n.value, 4, 0);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->depth_m, 3.0, 0);
    g_assert_false(specimen_slice(lot, 2.5)->holds_test);
    g_assert_true(specimen_slice(lot, 3.0)->holds_test);
    below->depth_m = 4.001;
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->n.value, 7, 0);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->depth_m, 2.5, 0);
    below->depth_m = 4.0;
    below->n = NAN;
    specimen_evaluate(lot);
    g_assert_true(slice_is_unknown(specimen_slice(lot, 2.5)));
    below->n = 4;
    above->n = NAN;
    specimen_evaluate(lot);
    g_assert_true(slice_is_unknown(specimen_slice(lot, 2.5)));
}

static void test_samples_keep_to_their_layer(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_bed(lot, 4, SOIL_SAND, 5);
    specimen_bed(lot, 6, SOIL_SAND, 5);
    specimen_sample(lot, 0.2, 12);
    specimen_sample(lot, 3.9, 22);
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_slice(lot, 1.5)->fc_pct.value, 12, 0);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->fc_pct.value, 22, 0);
    g_assert_cmpint(specimen_slice(lot, 2.5)->fc_pct.origin, ==, ORIGIN_MEASURED);
    ASSERT_NEAR(specimen_slice(lot, 4.5)->fc_pct.value, 6.5, 0);
    g_assert_cmpint(specimen_slice(lot, 4.5)->fc_pct.origin, ==, ORIGIN_ASSUMED);
}

static void test_what_is_assessed(void) {
    static const struct {
        SoilClass soil;
        double fc_pct, ip, clay_pct;
        Role role;
    } ROWS[] = {{SOIL_SAND, NAN, NAN, NAN, ROLE_ASSESSED},    {SOIL_FILL, NAN, NAN, NAN, ROLE_ASSESSED},
                {SOIL_UNKNOWN, NAN, NAN, NAN, ROLE_ASSESSED}, {SOIL_SILT, NAN, NAN, NAN, ROLE_FINE},
                {SOIL_SAND, 35.1, NAN, NAN, ROLE_FINE},       {SOIL_CLAY, 35, 30, 20, ROLE_ASSESSED},
                {SOIL_SILT, 80, 15, 20, ROLE_ASSESSED},       {SOIL_SILT, 80, 16, 10, ROLE_ASSESSED},
                {SOIL_SILT, 80, 15.1, 10.1, ROLE_FINE},       {SOIL_ROCK, 5, NAN, NAN, ROLE_ROCK}};
    for (size_t i = 0; i < COUNT_OF(ROWS); i++) {
        g_autoptr(Specimen) lot = specimen_new(1.0);
        specimen_bed(lot, 22, ROWS[i].soil, 5);
        Sample *lab = specimen_sample(lot, 2, ROWS[i].fc_pct);
        lab->ip = ROWS[i].ip;
        lab->clay_pct = ROWS[i].clay_pct;
        specimen_evaluate(lot);
        g_assert_cmpint(specimen_slice(lot, 2)->role, ==, ROWS[i].role);
        g_assert_cmpint(specimen_slice(lot, 0.9)->role, ==, ROLE_DRY);
        g_assert_cmpint(specimen_slice(lot, 20)->role, ==, ROLE_DEEP);
    }
}

static void test_old_layers(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 20, SOIL_SAND, 4)->old = true;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    g_assert_cmpint(specimen_slice(lot, 2)->role, ==, ROLE_OLD);
    lot->basis.assess_old = true;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_C);
}

static void test_ground_below_the_log(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_bed(lot, 8, SOIL_GRAVEL, 50);
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 0.0, 0.0);
    lot->tests[6].n = 49.9;
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 12.0, 0.0);
    lot->tests[6].n = 50;
    lot->tests[7].n = 49.9;
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 12.0, 0.0);
    Layer *rock = specimen_layer(lot, 9, SOIL_ROCK);
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 0.0, 0.0);
    rock->bedrock = false; /* concrete, or a boulder */
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 11.0, 0.0);
    lot->water_m = 15.0;
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 5.0, 0.0);
}

/* Sand weighs 17.5 kN/m³ above the water and 19.5 below; at 3.5 m with water at 2 m, σ = 64.25 and
 * σ' = 49.55 kPa. */
static void check_stress(const Slice *ground, double total_kpa, double effective_kpa) {
    ASSERT_NEAR(ground->stress.total_kpa, total_kpa, 1e-9);
    ASSERT_NEAR(ground->stress.effective_kpa, effective_kpa, 1e-9);
    ASSERT_NEAR(ground->tested_effective_kpa, 49.55, 1e-9);
}

static void test_fill(void) {
    g_autoptr(Specimen) lot = specimen_new(2.0);
    specimen_bed(lot, 25, SOIL_SAND, 4);
    specimen_evaluate(lot);
    check_stress(specimen_slice(lot, 3.5), 64.25, 49.55);
    lot->fill_m = 1.5; /* 16 kN/m³ */
    const Verdict *verdict = specimen_evaluate(lot);
    check_stress(specimen_slice(lot, 5.0), 88.25, 73.55);
    ASSERT_NEAR(specimen_slice(lot, 0.5)->depth_m, 0.75, 0.0);
    ASSERT_NEAR(specimen_slice(lot, 0.5)->stress.total_kpa, 12.0, 0.0);
    /* Na = 4·√(100/49.55) + 1.8 = 7.4825, R = 0.11232; L = 0.65·(200/980)·(88.25/73.55)·0.925 = 0.14723 */
    ASSERT_NEAR(specimen_fl(lot, 5.0), 0.7629, 0.0002);
    ASSERT_NEAR(lot->evaluation.profile.water_m, 3.5, 0.0);
    ASSERT_NEAR(verdict->best.h1_m, 3.5, 0.0);
    ASSERT_NEAR(verdict->best.h2_m, 16.5, 0.0);
}

static void test_cut(void) {
    g_autoptr(Specimen) lot = specimen_new(2.0);
    specimen_bed(lot, 20, SOIL_SAND, 4);
    lot->fill_m = -1.0;
    const Verdict *verdict = specimen_evaluate(lot);
    check_stress(specimen_slice(lot, 2.5), 46.75, 32.05);
    ASSERT_NEAR(verdict->best.h1_m, 1.0, 0.0);
    ASSERT_NEAR(verdict->unknown_m, 1.0, 0.0);
    lot->fill_m = -3.0; /* below the water, which then stands at the finished ground */
    specimen_evaluate(lot);
    check_stress(specimen_slice(lot, 0.5), 9.75, 4.85);
    ASSERT_NEAR(lot->evaluation.profile.water_m, 0.0, 0.0);
    lot->fill_m = -30.0; /* below the log */
    g_assert_cmpint(specimen_evaluate(lot)->status, ==, STATUS_UNDETERMINED);
}

static void test_sounding_alone(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_steps(lot, 2, SOIL_CLAY, 0.75, 0);
    specimen_steps(lot, 3, SOIL_CLAY, 1, 40);
    specimen_steps(lot, 6, SOIL_SAND, 1, 1000);
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 14.0, 0.0); /* refusal proves nothing */
    ASSERT_NEAR(specimen_slice(lot, 1.5)->n.value, 2.25, 1e-12);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->n.value, 5.0, 1e-12);
    ASSERT_NEAR(specimen_slice(lot, 2.5)->cohesion_kpa, (45.0 + 30.0) / 2.0, 1e-12);
    ASSERT_NEAR(specimen_slice(lot, 3.5)->n.value, 69.0, 1e-12);
}

static void test_step_with_only_a_converted_n(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_steps(lot, 1, SOIL_SAND, NAN, NAN);
    specimen_steps(lot, 2, SOIL_SAND, 1, 0);
    lot->tests[0].n = lot->tests[4].n = 7.5;
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_slice(lot, 0.1)->n.value, 7.5, 0.0);
    g_assert_true(slice_is_unknown(specimen_slice(lot, 0.3)));
    ASSERT_NEAR(specimen_slice(lot, 1.1)->n.value, 2.0, 0.0); /* the load comes first */
}

static void test_sounding_with_a_boring(void) {
    g_autoptr(Specimen) boring = specimen_new(NAN);
    specimen_bed(boring, 3, SOIL_CLAY, 4);
    specimen_sample(boring, 2, 90);
    specimen_bed(boring, 9, SOIL_SAND, 12);
    specimen_sample(boring, 4, 18);
    specimen_layer(boring, 11, SOIL_ROCK);
    g_autoptr(Specimen) lot = specimen_new(1.0);
    specimen_steps(lot, 2, SOIL_UNKNOWN, 1, 40);
    specimen_steps(lot, 5, SOIL_SAND, 1, 40);
    lot->support = boring;
    ASSERT_NEAR(specimen_evaluate(lot)->unknown_m, 0.0, 0.0);
    g_assert_cmpint(specimen_slice(lot, 1.5)->soil, ==, SOIL_CLAY);
    g_assert_cmpint(specimen_slice(lot, 1.5)->soil_origin, ==, ORIGIN_BORROWED);
    ASSERT_NEAR(specimen_slice(lot, 1.5)->n.value, 5.0, 1e-12);
    g_assert_cmpint(specimen_slice(lot, 2.5)->role, ==,
                    ROLE_ASSESSED); /* the boring's clay does not clear the sheet's sand */
    ASSERT_NEAR(specimen_slice(lot, 2.5)->fc_pct.value, 6.5, 0.0);
    ASSERT_NEAR(specimen_slice(lot, 4.5)->fc_pct.value, 18, 0.0);
    g_assert_cmpint(specimen_slice(lot, 4.5)->fc_pct.origin, ==, ORIGIN_BORROWED);
    ASSERT_NEAR(specimen_slice(lot, 5.5)->n.value, 12, 0.0);
    ASSERT_NEAR(specimen_slice(lot, 5.5)->cohesion_kpa, 75, 0.0);
    g_assert_cmpint(specimen_slice(lot, 5.5)->n.origin, ==, ORIGIN_BORROWED);
}

static void test_soil_lighter_than_water(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_bed(lot, 3, SOIL_ORGANIC, 1);
    specimen_sample(lot, 1, NAN)->gamma_kn_m3 = 9.0;
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_slice(lot, 1.5)->stress.effective_kpa, 0.1, 0.0);
}

static void test_a_firm_end_takes_two_tests(void) {
    Test tests[] = {{.depth_m = 5.001, .n = 50}, {.depth_m = 6, .n = 50}};
    Layer layer = {.bottom_m = 7, .soil = SOIL_GRAVEL};
    Survey survey = {.layers = &layer, .layer_count = 1, .tests = tests, .test_count = 2};
    g_assert_true(survey_ends_firm(&survey));
    layer.made = true;
    g_assert_false(survey_ends_firm(&survey));
    layer = (Layer){.bottom_m = 7, .soil = SOIL_ROCK}; /* concrete, or a boulder */
    g_assert_false(survey_ends_firm(&survey));
    layer.soil = SOIL_GRAVEL;
    tests[0].depth_m = 5.0;
    g_assert_false(survey_ends_firm(&survey));
    survey.tests = tests + 1;
    survey.test_count = 1;
    g_assert_false(survey_ends_firm(&survey));
}

static void test_sand_of_untested_plasticity(void) {
    g_autoptr(Specimen) lot = specimen_new(1.0);
    Layer *layer = specimen_bed(lot, 20, SOIL_SAND_RICH, 3);
    Sample *lab = specimen_sample(lot, 2, 36);
    lab->ip = 0;
    Verdict nonplastic = *specimen_evaluate(lot);
    g_assert_cmpint(nonplastic.best.rank, ==, RANK_C);
    lab->ip = NAN;
    const Verdict *open = specimen_evaluate(lot);
    g_assert_true(open->best.rank == RANK_A && open->status == STATUS_UNDETERMINED && open->unknown_m == 0.0);
    ASSERT_NEAR(open->worst.pl, nonplastic.best.pl, 1e-9);
    ASSERT_NEAR(open->worst.dcy_cm, nonplastic.best.dcy_cm, 1e-9);
    ASSERT_NEAR(open->plasticity_open_m, nonplastic.best.h2_m, 1e-9);
    lab->ip = 16;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    lab->ip = NAN;
    lab->clay_pct = 11;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    lab->clay_pct = NAN;
    layer->soil = SOIL_SILT;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    layer->soil = SOIL_FILL;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_C);
    for (size_t i = 0; i < lot->survey.test_count; i++)
        lot->tests[i].n = 30; /* it is assessed with its own N, not as a gap */
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_A);
    lot->tests[1].n = NAN;
    g_assert_cmpint(specimen_evaluate(lot)->worst.rank, ==, RANK_C);
}

static void test_untested_layer_takes_the_sample_nearest_its_middle(void) {
    g_autoptr(Specimen) lot = specimen_new(0.0);
    specimen_layer(lot, 10, SOIL_SAND);
    specimen_sample(lot, 4.9, 10);
    specimen_sample(lot, 5.0, 20);
    specimen_sample(lot, 5.1, 30);
    specimen_evaluate(lot);
    ASSERT_NEAR(specimen_slice(lot, 1)->fc_pct.value, 20, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/ground-model/n-from-blows", test_n_from_blows);
    g_test_add_func("/ground-model/water-readings", test_water_readings);
    g_test_add_func("/ground-model/water-precedence", test_water_precedence);
    g_test_add_func("/ground-model/reach-of-a-test", test_reach_of_a_test);
    g_test_add_func("/ground-model/layer-without-a-test", test_layer_without_a_test);
    g_test_add_func("/ground-model/samples-keep-to-their-layer", test_samples_keep_to_their_layer);
    g_test_add_func("/ground-model/what-is-assessed", test_what_is_assessed);
    g_test_add_func("/ground-model/sand-of-untested-plasticity", test_sand_of_untested_plasticity);
    g_test_add_func("/ground-model/old-layers", test_old_layers);
    g_test_add_func("/ground-model/ground-below-the-log", test_ground_below_the_log);
    g_test_add_func("/ground-model/fill", test_fill);
    g_test_add_func("/ground-model/cut", test_cut);
    g_test_add_func("/ground-model/sounding-alone", test_sounding_alone);
    g_test_add_func("/ground-model/step-with-only-a-converted-n", test_step_with_only_a_converted_n);
    g_test_add_func("/ground-model/sounding-with-a-boring", test_sounding_with_a_boring);
    g_test_add_func("/ground-model/soil-lighter-than-water", test_soil_lighter_than_water);
    g_test_add_func("/ground-model/a-firm-end-takes-two-tests", test_a_firm_end_takes_two_tests);
    g_test_add_func("/ground-model/untested-layer-takes-the-sample-nearest-its-middle",
                    test_untested_layer_takes_the_sample_nearest_its_middle);
    return g_test_run();
}
