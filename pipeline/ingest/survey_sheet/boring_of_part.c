/* A boring log typed as a table: a row for each test with its soil, or layers and tests apart. */
#include "pipeline/ingest/survey_sheet/surveys_of_parts.h"

#include "base/number.h"
#include "pipeline/ingest/survey_sheet/about_point.h"
#include "pipeline/ingest/survey_sheet/attached_parts.h"
#include "pipeline/ingest/survey_sheet/blow_count.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static const double BELOW_LAST_TEST_M = 0.5, ROUNDING_M = 0.021, MEAN_N_EVERY_M = 1.0;

static Layer *last_layer(const SurveyBuilder *builder) {
    return &g_array_index(builder->layers, Layer, builder->layers->len - 1);
}

/* Several rows may name one layer. False if the row adds or names none. */
static bool add_layer(SurveyBuilder *builder, LogRow log) {
    Place place = row_place(log.row);
    Arena *arena = builder->input->arena;
    double above_m = survey_builder_bottom_m(builder);
    if (log.bottom_m < above_m || log.bottom_m == 0.0 ||
        (log.bottom_m > above_m && log.top_m < above_m - ROUNDING_M))
        return survey_builder_refuse_depth(builder, place, fmin(log.bottom_m, log.top_m), above_m);
    if (log.top_m > above_m + ROUNDING_M) {
        problem_warning(builder->input->problems, place, "layers_missing", "top",
                        number_short(arena, above_m), "bottom", number_short(arena, log.top_m), NULL);
        survey_builder_add_layer(builder, log.top_m, "", "");
    }
    const char *name = row_text(log.row, MEANS_SOIL), *symbol = row_text(log.row, MEANS_SYMBOL);
    guint count = builder->layers->len;
    survey_builder_add_layer(builder, log.bottom_m, name, *symbol ? symbol : name);
    if (builder->layers->len == 0)
        return false;
    if (builder->layers->len == count && *name && strcmp(name, last_layer(builder)->name) != 0 &&
        !survey_builder_is_full(builder))
        row_refuse(log.row, MEANS_SOIL, "layer_has_two_soils");
    if (builder->layers->len > count && !*name && last_layer(builder)->soil == SOIL_UNKNOWN)
        problem_warning(builder->input->problems, place, "soil_missing", NULL);
    if (builder->layers->len > count)
        survey_builder_check_soil(builder, place);
    last_layer(builder)->old =
        text_is_one_of(row_folded(log.row, MEANS_AGE), "更新世|洪積|洪積層|pleistocene");
    return true;
}

/* `expected` says that the row has a depth of its own for a test. */
static void add_test(SurveyBuilder *builder, const DataRow *row, double depth_m, bool expected) {
    size_t errors = builder->input->problems->errors;
    Test test = test_at(depth_m);
    bool measured = row_blow_count(row, &test);
    test.r_given = row_number(row, MEANS_R);
    test.l_given = row_number(row, MEANS_L);
    bool has_value = known(test.n) || known(test.r_given);
    if (expected && measured && !has_value && builder->input->problems->errors == errors)
        problem_warning(builder->input->problems, row_place(row), "n_unknown", "depth",
                        number_short(builder->input->arena, depth_m), NULL);
    if (expected || has_value || !measured)
        g_array_append_val(builder->tests, test);
    row_add_sample(row, depth_m, builder->samples);
}

/* A mean stands for its whole layer, which takes tests closer together than one of them reaches. */
static void add_mean_tests(SurveyBuilder *builder, const DataRow *row) {
    const Layer *layer = last_layer(builder);
    const char *text = row_folded(row, MEANS_MEAN_N);
    size_t over = text_starts_with_one_of(text, ">|>=|≧|≥");
    double n = row_number_in(
        row, MEANS_MEAN_N,
        arena_text_n(builder->input->arena, text + over,
                     strlen(text + over) - (g_str_has_suffix(text, "以上") ? strlen("以上") : 0)));
    double thickness_m = layer->bottom_m - layer->top_m;
    int count = (int)ceil(thickness_m / MEAN_N_EVERY_M);
    for (int i = 0; known(n) && i < count && !survey_builder_is_full(builder); i++) {
        Test test = test_at(layer->top_m + (i + 0.5) * thickness_m / count);
        test.n = spt_n(n, NAN, true);
        g_array_append_val(builder->tests, test);
    }
    row_add_sample(row, layer->top_m + thickness_m / 2.0, builder->samples);
}

/* Drops the rows whose depth is not below the one before. Returns how many are left. */
static size_t keep_in_order(SurveyBuilder *builder, LogRow *rows, size_t count) {
    size_t kept = 0;
    double above_m = NAN;
    for (size_t i = 0; i < count; i++) {
        LogRow row = rows[i];
        if (row.depth_m <= above_m)
            survey_builder_refuse_depth(builder, row_place(row.row), row.depth_m, above_m);
        else if (known(row.depth_m) || known(row.bottom_m))
            rows[kept++] = row;
        above_m = fmax(above_m, row.depth_m);
    }
    return kept;
}

/* A row without a bottom reaches halfway to the next. */
static void add_row(SurveyBuilder *builder, LogRow log, double next_depth_m) {
    double above_m = survey_builder_bottom_m(builder);
    if (isinf(log.bottom_m))
        log.bottom_m = above_m + BELOW_LAST_TEST_M;
    log.bottom_m = round_mm(known_or(
        log.bottom_m, known_or((log.depth_m + next_depth_m) / 2.0, log.depth_m + BELOW_LAST_TEST_M)));
    if (log.depth_m > log.bottom_m) {
        survey_builder_refuse_depth(builder, row_place(log.row), log.bottom_m, fmax(above_m, log.depth_m));
        return;
    }
    if (!add_layer(builder, log))
        return;
    double top_m = last_layer(builder)->top_m;
    if (log.depth_m < top_m)
        survey_builder_refuse_depth(builder, row_place(log.row), log.depth_m, top_m);
    /* A test on the row's own bottom is still that row's. */
    double depth_m = fmin(known_or(log.depth_m, (top_m + log.bottom_m) / 2.0), log.bottom_m - 0.001);
    if (log.row->set->meanings & (PENETRATION_TEST | ONLY(MEANS_R)))
        add_test(builder, log.row, depth_m, known(log.depth_m));
    else
        add_mean_tests(builder, log.row);
}

/* A soil that is named beside a test must not be one that can liquefy where the table of layers says
 * otherwise. */
static void check_soil_beside_test(SurveyBuilder *builder, LogRow test) {
    Survey so_far = {.layers = (const Layer *)(void *)builder->layers->data,
                     .layer_count = builder->layers->len};
    const Layer *layer = survey_layer_at(&so_far, test.depth_m);
    Layer named = {.name = row_text(test.row, MEANS_SOIL)};
    soil_classify(&named, builder->names, "", builder->input->arena);
    if (layer && layer->soil > SOIL_GRAVEL_RICH && layer->soil != SOIL_FILL && layer->soil != SOIL_UNKNOWN &&
        named.soil <= SOIL_GRAVEL_RICH)
        row_refuse(test.row, MEANS_SOIL, "layer_has_two_soils");
}

static void add_two_lists(SurveyBuilder *builder, const LogRow *layers, size_t layer_count,
                          const LogRow *tests, size_t test_count) {
    double deepest_m = 0.0;
    for (size_t i = 0; i < test_count; i++)
        deepest_m = fmax(deepest_m, tests[i].depth_m);
    for (size_t i = 0; i < layer_count; i++) {
        LogRow layer = layers[i];
        if (isinf(layer.bottom_m))
            layer.bottom_m = fmax(deepest_m, survey_builder_bottom_m(builder)) + BELOW_LAST_TEST_M;
        if (known(layer.bottom_m))
            add_layer(builder, layer);
    }
    for (size_t i = 0; i < test_count && !survey_builder_is_full(builder); i++) {
        LogRow test = tests[i];
        double top_m = known_or(test.top_m, i ? tests[i - 1].bottom_m : 0.0);
        test.depth_m = known_or(test.depth_m, (top_m + test.bottom_m) / 2.0);
        if (!known(test.depth_m) ||
            (layers == tests && !known(tests[i].depth_m) && !*row_text(test.row, MEANS_N)))
            continue;
        if (layers != tests)
            check_soil_beside_test(builder, test);
        add_test(builder, test.row, test.depth_m, true);
    }
}

/* A test takes 30 cm, so several within one have depths in the wrong unit. */
static void check_room_for_tests(const SurveyBuilder *builder) {
    static const double TEST_M = 0.3;
    const GArray *tests = builder->tests;
    double deepest_m = tests->len > 2 ? g_array_index(tests, Test, tests->len - 1).depth_m : NAN;
    if (deepest_m < TEST_M)
        problem_error(builder->input->problems, builder->place, "tests_too_close", "depth",
                      number_short(builder->input->arena, deepest_m), NULL);
}

void boring_of_part(const Part *part, const SoilNames *names, GArray *records) {
    const Part *layers = attached_layers(part);
    Meaning missing = !part_has(part, DEPTHS)                                  ? MEANS_DEPTH
                      : !part_has(part, PENETRATION_TEST | ONLY(MEANS_MEAN_N)) ? MEANS_N
                      : !part_has(layers ? layers : part, ONLY(MEANS_SOIL)) ? MEANS_SOIL
                                                                            : MEANS_UNKNOWN;
    if (missing != MEANS_UNKNOWN) {
        part_refuse_missing(part, missing);
        return;
    }
    Elevation collar;
    SurveyBuilder builder = survey_begin(part, names, &collar);
    survey_add_water(&builder, part, collar);
    LogRow *rows = log_rows_of(part, collar);
    size_t count = keep_in_order(&builder, rows, part->rows->len);
    if (layers)
        add_two_lists(&builder, log_rows_of(layers, collar), layers->rows->len, rows, count);
    else if (log_rows_are_two_lists(rows, count))
        add_two_lists(&builder, rows, count, rows, count);
    else
        for (size_t i = 0; i < count && !survey_builder_is_full(&builder); i++)
            add_row(&builder, rows[i], i + 1 < count ? rows[i + 1].depth_m : NAN);
    check_room_for_tests(&builder);
    attached_add_samples(&builder, part, collar);
    survey_builder_finish(&builder, records);
}
