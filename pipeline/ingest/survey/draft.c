#include "pipeline/ingest/survey/draft.h"

#include "pipeline/ingest/text.h"
#include "report/common/number.h"

#include <string.h>

const Column WATER_COLUMN = {"water_depth_m", WATER_NAMES, METRES, -20, 98};

Draft draft_new(const Input *input, const SoilNames *names, SurveyKind kind, Place place) {
    return (Draft){.input = input,
                   .names = names,
                   .place = place,
                   .record = {.survey = {.kind = kind, .position = {NAN, NAN}},
                              .file = input->file,
                              .point = "",
                              .date = "",
                              .vertical = 1.0},
                   .layers = g_array_new(FALSE, FALSE, sizeof(Layer)),
                   .tests = g_array_new(FALSE, FALSE, sizeof(Test)),
                   .samples = g_array_new(FALSE, FALSE, sizeof(Sample)),
                   .readings = g_array_new(FALSE, FALSE, sizeof(WaterReading)),
                   .drilled_m = NAN,
                   .elevation_m = NAN};
}

double draft_bottom_m(const Draft *draft) {
    return draft->layers->len ? g_array_index(draft->layers, Layer, draft->layers->len - 1).bottom_m : 0.0;
}

bool draft_is_full(const Draft *draft) {
    return MAX(draft->layers->len, MAX(draft->tests->len, draft->samples->len)) > SURVEY_MAX_RECORDS;
}

void draft_add_layer(Draft *draft, double bottom_m, const char *name, const char *symbol) {
    Layer layer = {.top_m = draft_bottom_m(draft), .bottom_m = round_mm(bottom_m), .name = name};
    if (!(layer.bottom_m > layer.top_m) || draft_is_full(draft))
        return;
    soil_classify(&layer, draft->names, symbol, draft->input->arena);
    g_array_append_val(draft->layers, layer);
}

void draft_check_soil(const Draft *draft, Place place) {
    guint count = draft->layers->len;
    const Layer *last = count ? &g_array_index(draft->layers, Layer, count - 1) : NULL;
    if (last && last->soil == SOIL_UNKNOWN && (count == 1 || strcmp(last->name, last[-1].name) != 0) &&
        !value_is_missing(text_fold(draft->input->arena, last->name)))
        problem_warning(draft->input->problems, place, "soil_unknown", "name", last->name, NULL);
}

bool draft_refuse_depth(const Draft *draft, Place place, double depth_m, double above_m) {
    Arena *arena = draft->input->arena;
    return problem_error(draft->input->problems, place, "depth_order", "depth", number_short(arena, depth_m),
                         "above", number_short(arena, above_m), NULL);
}

double water_depth_in(const Table *table, const Row *row, const char *text, const char *unit) {
    const char *folded = text_fold(table->input->arena, text);
    if (text_is_one_of(folded, "なし|無し|無|水位なし|水位無し|認められず|確認できず|no|dry"))
        return NAN;
    if (text_starts_with_one_of(folded, "tp|t.p|el|kbm|標高") ||
        text_starts_with_one_of(unit, "tp|t.p|el|kbm|標高")) {
        problem_error(table->input->problems, table_place(table, row), "water_is_elevation", "value", text,
                      NULL);
        return NAN;
    }
    double depth_m = table_number_in(table, row, &WATER_COLUMN, text, unit);
    /* Under a heading of "GL m", −1.2 is below the ground and +0.3 above it. */
    return g_str_has_prefix(unit, "gl") && !g_str_has_prefix(folded, "g")
               ? (*folded == '+' ? -depth_m : fabs(depth_m))
               : depth_m;
}

double degrees_in(const Table *table, const Row *row, const char *name, const char *text) {
    const char *folded = text_fold(table->input->arena, text);
    double degrees = value_degrees(folded);
    if (!known(degrees) && !value_is_missing(folded))
        problem_error(table->input->problems, table_place(table, row), "not_degrees", "column", name, "value",
                      text, NULL);
    return degrees;
}

Position position_checked(Position position, Place place, Problems *problems) {
    Position swapped = {position.lon, position.lat};
    if (position_in_japan(position))
        return position;
    if (known(position.lat) || known(position.lon))
        problem_warning(problems, place, position_in_japan(swapped) ? "position_swapped" : "position_outside",
                        "lat", number_short(problems->arena, position.lat), "lon",
                        number_short(problems->arena, position.lon), NULL);
    return position_in_japan(swapped) ? swapped : (Position){NAN, NAN};
}

static double noted_water_m(const Table *table, const Column *column) {
    Note note = table_note(table, column);
    return water_depth_in(table, note.row, note.text, note.unit);
}

Heads heads_of(const Table *table) {
    static const Column POINT = {"point", "測点|番号|名|no|孔番|ボーリング名|point", NULL, 0, 0};
    static const Column DATE = {"date", "調査年月日|調査日|試験年月日|試験日|date", NULL, 0, 0};
    static const Column LAT = {"lat", "緯度|北緯|lat|latitude", NULL, 0, 0};
    static const Column LON = {"lon", "経度|東経|lon|longitude", NULL, 0, 0};
    /* A sheet may give both the level in the hole and the one that its author takes for the water table. */
    static const Column HOLE = {"water_depth_m", HOLE_WATER_NAMES, METRES, 0, 0};
    static const Column GROUND = {"water_depth_m", GROUND_WATER_NAMES, METRES, 0, 0};
    Arena *arena = table->input->arena;
    Heads heads = {.point = table_note(table, &POINT).text, .water_m = noted_water_m(table, &HOLE)};
    heads.water_m = fmin(heads.water_m, noted_water_m(table, &GROUND));
    heads.date = value_date(arena, text_fold(arena, table_note(table, &DATE).text));
    Note lat = table_note(table, &LAT), lon = table_note(table, &LON);
    heads.position.lat = degrees_in(table, lat.row, LAT.id, lat.text);
    heads.position.lon = degrees_in(table, lon.row, LON.id, lon.text);
    heads.position = position_checked(heads.position, table_place(table, lat.row), table->input->problems);
    return heads;
}

static void add_water(Draft *draft, double depth_m) {
    WaterReading reading = {.depth_m = depth_m};
    if (known(depth_m))
        g_array_append_val(draft->readings, reading);
}

Draft draft_of_table(const Table *table, const SoilNames *names, SurveyKind kind, const Heads *heads) {
    Draft draft = draft_new(table->input, names, kind, table_place(table, table->header));
    draft.record.point = heads->point;
    draft.record.date = heads->date;
    draft.record.survey.position = heads->position;
    add_water(&draft, heads->water_m);
    return draft;
}

void draft_take_row(Draft *draft, const Table *table, const Row *row, int water_column) {
    if (table_has(table, water_column))
        add_water(draft, water_depth_in(table, row, table_text(table, row, water_column),
                                        table->unit[water_column]));
    /* Beside a workbook's table, people write notes. */
    if (!table->sheet->name)
        table_warn_if_shifted(table, row);
}

static int by_depth(const void *a, const void *b) {
    double first = ((const Test *)a)->depth_m, second = ((const Test *)b)->depth_m;
    return first < second ? -1 : first > second;
}

/* Of two tests at one depth the lower N stands, and an unknown N is the lowest. */
static void keep_one_test_to_a_depth(Draft *draft) {
    g_array_sort(draft->tests, by_depth);
    Test *tests = (Test *)(void *)draft->tests->data;
    guint kept = 0;
    for (guint i = 0; i < draft->tests->len; i++) {
        if (kept == 0 || tests[i].depth_m > tests[kept - 1].depth_m) {
            tests[kept++] = tests[i];
            continue;
        }
        problem_warning(draft->input->problems, draft->place, "test_repeated", "depth",
                        number_short(draft->input->arena, tests[i].depth_m), NULL);
        if (!known(tests[i].n) || tests[i].n < tests[kept - 1].n)
            tests[kept - 1] = tests[i];
    }
    g_array_set_size(draft->tests, kept);
}

/* A level below the bottom of the hole cannot have been measured, and would leave all the ground dry. */
static void drop_impossible_water(Draft *draft) {
    Arena *arena = draft->input->arena;
    double hole_m = fmax(draft_bottom_m(draft), draft->drilled_m);
    for (guint i = 0; i < draft->readings->len && hole_m > 0.0; i++) {
        WaterReading *reading = &g_array_index(draft->readings, WaterReading, i);
        double as_elevation_m = draft->elevation_m - reading->depth_m;
        bool sentinel =
            text_is_one_of(number_fixed(arena, reading->depth_m, 0), "99|100|999|1000|9999|10000");
        if (reading->dry || sentinel || !(reading->depth_m > hole_m))
            continue;
        problem_warning(
            draft->input->problems, draft->place,
            as_elevation_m >= 0.0 && as_elevation_m <= hole_m ? "water_like_elevation" : "water_below_hole",
            "value", number_short(arena, reading->depth_m), "hole", number_short(arena, hole_m), NULL);
        reading->depth_m = NAN;
    }
}

static const void *settle(Arena *arena, GArray *array, size_t *count) {
    *count = array->len;
    return arena_keep(arena, g_array_free(array, FALSE));
}

void draft_finish_survey(Draft *draft, GArray *records) {
    Arena *arena = draft->input->arena;
    Problems *problems = draft->input->problems;
    if (draft_is_full(draft))
        problem_error(problems, draft->place, "too_many_records", "limit",
                      number_short(arena, SURVEY_MAX_RECORDS), NULL);
    else
        keep_one_test_to_a_depth(draft);
    drop_impossible_water(draft);
    Survey *survey = &draft->record.survey;
    survey->layers = settle(arena, draft->layers, &survey->layer_count);
    survey->tests = settle(arena, draft->tests, &survey->test_count);
    survey->samples = settle(arena, draft->samples, &survey->sample_count);
    survey->readings = settle(arena, draft->readings, &survey->reading_count);
    if (survey_water_m(survey) == 0.0)
        problem_warning(problems, draft->place, "water_at_surface", NULL);
    if (problems->errors == 0 && (survey->layer_count == 0 || survey->test_count == 0))
        problem_warning(problems, draft->place, survey->layer_count ? "no_tests" : "no_layers", NULL);
    g_array_append_val(records, draft->record);
}
