#include "pipeline/ingest/survey/survey_builder.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"

#include <string.h>

SurveyBuilder survey_builder_new(const Input *input, const SoilNames *names, SurveyKind kind, Place place) {
    return (SurveyBuilder){.input = input,
                           .names = names,
                           .place = place,
                           .record = {.survey = {.kind = kind, .position = {NAN, NAN}},
                                      .file = input->file,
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

static const void *settle(Arena *arena, GArray *array, size_t *count) {
    *count = array->len;
    return arena_keep(arena, g_array_free(array, FALSE));
}

void survey_builder_finish(SurveyBuilder *builder, GArray *records) {
    Arena *arena = builder->input->arena;
    Problems *problems = builder->input->problems;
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
    if (survey_water_m(survey) == 0.0)
        problem_warning(problems, builder->place, "water_at_surface", NULL);
    if (problems->errors == 0 && (survey->layer_count == 0 || survey->test_count == 0))
        problem_warning(problems, builder->place, survey->layer_count ? "no_tests" : "no_layers", NULL);
    g_array_append_val(records, builder->record);
}
