#include "pipeline/ingest/survey/survey_builder.h"

#include "base/number.h"
#include "calc/ground/profile.h"
#include "pipeline/ingest/survey/fines_check.h"
#include "pipeline/ingest/text.h"

#include <string.h>

SurveyBuilder survey_builder_new(const Input *input, const SoilNames *names, SurveyKind kind, Place place) {
    return (SurveyBuilder){.input = input,
                           .names = names,
                           .place = place,
                           .record = {.survey = {.kind = kind, .position = {NAN, NAN}},
                                      .file = input->file,
                                      .sheet = place.sheet,
                                      .point = "",
                                      .date = "",
                                      .firm = "",
                                      .elevation_m = NAN,
                                      .vertical = 1.0},
                           .layers = g_array_new(FALSE, FALSE, sizeof(Layer)),
                           .tests = g_array_new(FALSE, FALSE, sizeof(Test)),
                           .samples = g_array_new(FALSE, FALSE, sizeof(Sample)),
                           .readings = g_array_new(FALSE, FALSE, sizeof(WaterReading)),
                           .drilled_m = NAN,
                           .elevation_m = NAN};
}

double survey_builder_bottom_m(const SurveyBuilder *builder) {
    return builder->layers->len ? g_array_index(builder->layers, Layer, builder->layers->len - 1).bottom_m
                                : 0.0;
}

bool survey_builder_is_full(const SurveyBuilder *builder) {
    return MAX(builder->layers->len, MAX(builder->tests->len, builder->samples->len)) > SURVEY_MAX_RECORDS;
}

void survey_builder_add_layer(SurveyBuilder *builder, double bottom_m, const char *name, const char *symbol) {
    Layer layer = {.top_m = survey_builder_bottom_m(builder), .bottom_m = round_mm(bottom_m), .name = name};
    if (!(layer.bottom_m > layer.top_m) || survey_builder_is_full(builder))
        return;
    soil_classify(&layer, builder->names, symbol, builder->input->arena);
    g_array_append_val(builder->layers, layer);
}

void survey_builder_check_soil(const SurveyBuilder *builder, Place place) {
    guint count = builder->layers->len;
    const Layer *last = count ? &g_array_index(builder->layers, Layer, count - 1) : NULL;
    if (last && last->soil == SOIL_UNKNOWN && (count == 1 || strcmp(last->name, last[-1].name) != 0) &&
        !value_is_missing(text_fold(builder->input->arena, last->name)))
        problem_warning(builder->input->problems, place, "soil_unknown", "name", last->name, NULL);
}

bool survey_builder_refuse_depth(const SurveyBuilder *builder, Place place, double depth_m, double above_m) {
    Arena *arena = builder->input->arena;
    return problem_error(builder->input->problems, place, "depth_order", "depth",
                         number_short(arena, depth_m), "above", number_short(arena, above_m), NULL);
}

static int by_depth(const void *a, const void *b) {
    double first = ((const Test *)a)->depth_m, second = ((const Test *)b)->depth_m;
    return first < second ? -1 : first > second;
}

/* Of two tests at one depth the lower N stands, and an unknown N is the lowest. */
static void keep_one_test_to_a_depth(SurveyBuilder *builder) {
    g_array_sort(builder->tests, by_depth);
    Test *tests = (Test *)(void *)builder->tests->data;
    guint kept = 0;
    for (guint i = 0; i < builder->tests->len; i++) {
        if (kept == 0 || tests[i].depth_m > tests[kept - 1].depth_m) {
            tests[kept++] = tests[i];
            continue;
        }
        problem_warning(builder->input->problems, builder->place, "test_repeated", "depth",
                        number_short(builder->input->arena, tests[i].depth_m), NULL);
        if (!known(tests[i].n) || tests[i].n < tests[kept - 1].n)
            tests[kept - 1] = tests[i];
    }
    g_array_set_size(builder->tests, kept);
}

/* Tests that lie below the last layer get a layer of unknown soil. Many a log ends where its last test
 * begins. That test gets none if it met firm ground, lies under bedrock or clay, or is too deep to be
 * assessed: the ground there stays unlogged, and nobody pays for a sand that was only assumed. */
static void extend_log_to_tests(SurveyBuilder *builder) {
    static const double HALF_TEST_M = 0.15, CLOSING_TEST_M = 0.3, FIRM_N = 50.0;
    if (builder->record.survey.kind != SURVEY_BORING || builder->layers->len == 0)
        return;
    Layer last = g_array_index(builder->layers, Layer, builder->layers->len - 1);
    double deepest_m = last.bottom_m;
    bool has_closing_test = false;
    for (guint i = 0; i < builder->tests->len; i++) {
        const Test *test = &g_array_index(builder->tests, Test, i);
        bool closes = round_mm(test->depth_m - last.bottom_m) <= CLOSING_TEST_M &&
                      (last.bedrock || soil_is_cohesive(last.soil) || test->n >= FIRM_N ||
                       last.bottom_m >= ASSESSED_DEPTH_M);
        has_closing_test = has_closing_test || (closes && test->depth_m > last.bottom_m);
        if (known(test->n) && !closes)
            deepest_m = fmax(deepest_m, test->depth_m);
    }
    Arena *arena = builder->input->arena;
    if (deepest_m <= last.bottom_m) {
        if (has_closing_test)
            explain(builder->input->explainer, builder->place, "closing_test", "bottom",
                    number_short(arena, last.bottom_m), NULL);
        return;
    }
    problem_warning(builder->input->problems, builder->place, "tests_below_log", "bottom",
                    number_short(arena, last.bottom_m), "depth", number_short(arena, deepest_m), NULL);
    survey_builder_add_layer(builder, deepest_m + HALF_TEST_M, "", "");
}

/* A level below the bottom of the hole cannot have been measured, and would leave all the ground dry. */
static void drop_impossible_water(SurveyBuilder *builder) {
    Arena *arena = builder->input->arena;
    double hole_m = fmax(survey_builder_bottom_m(builder), builder->drilled_m);
    for (guint i = 0; i < builder->readings->len && hole_m > 0.0; i++) {
        WaterReading *reading = &g_array_index(builder->readings, WaterReading, i);
        double as_elevation_m = builder->elevation_m - reading->depth_m;
        bool sentinel =
            text_is_one_of(number_fixed(arena, reading->depth_m, 0), "99|100|999|1000|9999|10000");
        if (reading->dry || sentinel || !(reading->depth_m > hole_m))
            continue;
        problem_warning(
            builder->input->problems, builder->place,
            as_elevation_m >= 0.0 && as_elevation_m <= hole_m ? "water_like_elevation" : "water_below_hole",
            "value", number_short(arena, reading->depth_m), "hole", number_short(arena, hole_m), NULL);
        reading->depth_m = NAN;
    }
}

/* A name may pass for rock and mean loose pieces of it, or rock weathered to soil. The limit is ours. */
static void check_rock(const SurveyBuilder *builder) {
    static const double LEAST_N_OF_ROCK = 10.0;
    const Survey *survey = &builder->record.survey;
    const Test *test = survey->tests, *end = test + survey->test_count;
    for (size_t i = 0; i < survey->layer_count && survey->layers[i].top_m < ASSESSED_DEPTH_M; i++) {
        const Layer *layer = &survey->layers[i];
        double highest_n = NAN;
        for (; test < end && test->depth_m < layer->bottom_m; test++)
            highest_n = fmax(highest_n, test->n);
        if (layer->soil == SOIL_ROCK && highest_n < LEAST_N_OF_ROCK) {
            Arena *arena = builder->input->arena;
            problem_warning(builder->input->problems, builder->place, "rock_too_soft", "name", layer->name,
                            "depth", number_short(arena, layer->top_m), "n",
                            number_fixed(arena, highest_n, 0), NULL);
            return;
        }
    }
}

static const void *settle(Arena *arena, GArray *array, size_t *count) {
    *count = array->len;
    return arena_keep(arena, g_array_free(array, FALSE));
}

void survey_builder_finish(SurveyBuilder *builder, GArray *records) {
    Arena *arena = builder->input->arena;
    Problems *problems = builder->input->problems;
    if (!survey_builder_is_full(builder))
        extend_log_to_tests(builder);
    if (survey_builder_is_full(builder))
        problem_error(problems, builder->place, "too_many_records", "limit",
                      number_short(arena, SURVEY_MAX_RECORDS), NULL);
    else
        keep_one_test_to_a_depth(builder);
    drop_impossible_water(builder);
    builder->record.elevation_m = builder->elevation_m;
    Survey *survey = &builder->record.survey;
    survey->layers = settle(arena, builder->layers, &survey->layer_count);
    survey->tests = settle(arena, builder->tests, &survey->test_count);
    survey->samples = settle(arena, builder->samples, &survey->sample_count);
    survey->readings = settle(arena, builder->readings, &survey->reading_count);
    fines_check(survey, builder->place, problems);
    if (survey->test_count > 0)
        check_rock(builder);
    if (survey_water_m(survey) == 0.0)
        problem_warning(problems, builder->place, "water_at_surface", NULL);
    if (problems->errors == 0 && (survey->layer_count == 0 || survey->test_count == 0))
        problem_warning(problems, builder->place, survey->layer_count ? "no_tests" : "no_layers", NULL);
    g_array_append_val(records, builder->record);
}
