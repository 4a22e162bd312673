/* A boring log typed as a table: one row for each test, with its soil and its laboratory values. */
#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/text.h"

#include <string.h>

enum { DEPTH, N, SOIL, BOTTOM, FC, D10, D20, D50, D85, IP, CLAY, GAMMA, KS, R, L, AGE, WATER };

static const Unit PERMEABILITY[] = {{"cm/s|cms|cm/sec", 1}, {"m/s|m/sec", 100}, {NULL, 0}};
static const Column COLUMNS[] = {
    [DEPTH] = {"depth_m", "深度|深さ|試験深度|depth|z", METRES, 0, 300},
    [N] = {"n", "n値|n|nvalue|spt|実測|標準貫入試験", COUNTS, 0, 1500},
    [SOIL] = {"soil", "土質名|土質|土質区分|土質名称|地質名|soil|soilname", NULL, 0, 0},
    [BOTTOM] = {"bottom_m", "下端深度|層下端深度|下端|bottom", METRES, 0, 300},
    [FC] = {"fc", "fc|細粒分含有率|細粒分|fines", PERCENT, 0, 100},
    [D10] = {"d10", "d10|10%粒径", MILLIMETRES, 1e-5, 300},
    [D20] = {"d20", "d20|20%粒径", MILLIMETRES, 1e-5, 300},
    [D50] = {"d50", "d50|平均粒径|50%粒径", MILLIMETRES, 1e-5, 300},
    [D85] = {"d85", "d85|85%粒径", MILLIMETRES, 1e-5, 300},
    [IP] = {"ip", "ip|塑性指数", PERCENT, 0, 500},
    [CLAY] = {"clay_pct", "粘土分|粘土分含有率|clay", PERCENT, 0, 100},
    [GAMMA] = {"gamma_kn_m3", "単位体積重量|湿潤単位体積重量|γ|γt|gamma|unitweight", UNIT_WEIGHTS, 8, 30},
    [KS] = {"ks_cm_s", "透水係数|ks|permeability", PERMEABILITY, 1e-9, 100},
    [R] = {"r", "r|液状化抵抗比|動的せん断強度比", NULL, 0.01, 10},
    [L] = {"l", "l|繰返しせん断応力比|地震時せん断応力比", NULL, 0.01, 5},
    [AGE] = {"age", "地質時代|age", NULL, 0, 0},
    [WATER] = {"water_depth_m", WATER_NAMES, METRES, 0, 0},
};

#define CORE (COLUMN_BIT(DEPTH) | COLUMN_BIT(N) | COLUMN_BIT(SOIL))
const TableKind BORING_TABLE = {
    .columns = COLUMNS, .count = COUNT_OF(COLUMNS), .marks = CORE, .required = CORE};

static const double BELOW_LAST_TEST_M = 0.5;

/* 12, 50/12 (blows over cm), 50以上, 自沈 or 貫入不能. */
static double n_in(const Table *table, const Row *row) {
    const char *text = table_folded(table, row, N), *rest = NULL;
    if (text_is_one_of(text, "自沈|モンケン自沈|ハンマー自沈|ロッド自沈|0(自沈)"))
        return 0.0;
    if (text_is_one_of(text, "貫入不能|refusal"))
        return spt_n(50.0, 0.0, false);
    size_t over = text_starts_with_one_of(text, ">|>=|≧|≥");
    double blows = value_leading_number(text + over, table->sheet->decimal_comma, &rest);
    if (blows >= 0.0 && ((over && !*rest) || text_is_one_of(rest, "以上|+|<")))
        return spt_n(blows, NAN, true);
    double penetration =
        *rest == '/' ? value_leading_number(rest + 1, table->sheet->decimal_comma, &rest) : NAN;
    /* Newer logs write millimetres. A test ends at 300 mm or 50 blows, so 1/100 is a metre for one blow. */
    bool millimetres = blows > 0.0 && penetration >= (blows >= 50.0 ? 100.0 : 300.0);
    double cm_per_unit = *rest ? unit_factor(CENTIMETRES, rest) : millimetres ? 0.1 : 1.0;
    if (blows >= 0.0 && penetration * cm_per_unit >= 0.0)
        return spt_n(blows, penetration * cm_per_unit, false);
    return spt_n(table_number(table, row, N), NAN, true);
}

static Sample sample_in(const Table *table, const Row *row, double depth_m) {
    bool nonplastic = text_is_one_of(table_folded(table, row, IP), "np|n.p.|非塑性");
    return (Sample){.depth_m = round_mm(depth_m),
                    .fc_pct = table_number(table, row, FC),
                    .clay_pct = table_number(table, row, CLAY),
                    .ip = nonplastic ? 0.0 : table_number(table, row, IP),
                    .d10_mm = table_number(table, row, D10),
                    .d20_mm = table_number(table, row, D20),
                    .d50_mm = table_number(table, row, D50),
                    .d85_mm = table_number(table, row, D85),
                    .gamma_kn_m3 = table_number(table, row, GAMMA),
                    .ks_cm_s = table_number(table, row, KS)};
}

typedef struct {
    const Row *row;
    double depth_m, bottom_m; /* one may be NAN */
} LogRow;

static void add_layer(SurveyBuilder *builder, const Table *table, const Row *row, double bottom_m) {
    const char *name = table_text(table, row, SOIL);
    guint count = builder->layers->len;
    survey_builder_add_layer(builder, bottom_m, name, "");
    if (count == 0 && builder->layers->len == 0)
        return;
    Layer *layer = &g_array_index(builder->layers, Layer, builder->layers->len - 1);
    if (builder->layers->len == count && *name && strcmp(name, layer->name) != 0)
        table_refuse(table, row, SOIL, "layer_has_two_soils");
    if (builder->layers->len > count && !*name)
        problem_warning(table->input->problems, table_place(table, row), "soil_missing", NULL);
    if (builder->layers->len > count)
        survey_builder_check_soil(builder, table_place(table, row));
    layer->old = text_is_one_of(table_folded(table, row, AGE), "更新世|洪積|洪積層|pleistocene");
}

static void add_line(SurveyBuilder *builder, const Table *table, LogRow line, double next_depth_m) {
    Place place = table_place(table, line.row);
    double above_m = survey_builder_bottom_m(builder);
    double bottom_m = round_mm(known_or(
        line.bottom_m, known_or((line.depth_m + next_depth_m) / 2.0, line.depth_m + BELOW_LAST_TEST_M)));
    if (bottom_m < above_m || line.depth_m > bottom_m || bottom_m == 0.0) {
        survey_builder_refuse_depth(builder, place, bottom_m, fmax(above_m, line.depth_m));
        return;
    }
    add_layer(builder, table, line.row, bottom_m);
    double top_m = g_array_index(builder->layers, Layer, builder->layers->len - 1).top_m;
    if (line.depth_m < top_m)
        survey_builder_refuse_depth(builder, place, line.depth_m, top_m);
    /* A test on the row's own bottom is still that row's. */
    double depth_m = fmin(known_or(line.depth_m, (top_m + bottom_m) / 2.0), bottom_m - 0.001);
    Sample sample = sample_in(table, line.row, depth_m);
    g_array_append_val(builder->samples, sample);

    size_t errors = table->input->problems->errors;
    Test test = test_at(depth_m);
    test.n = n_in(table, line.row);
    test.r_given = table_number(table, line.row, R);
    test.l_given = table_number(table, line.row, L);
    bool has_value = known(test.n) || known(test.r_given);
    if (known(line.depth_m) && !has_value && table->input->problems->errors == errors)
        problem_warning(table->input->problems, place, "n_unknown", "depth",
                        number_short(table->input->arena, depth_m), NULL);
    if (known(line.depth_m) || has_value)
        g_array_append_val(builder->tests, test);
}

static void read_block(const Table *table, const SoilNames *names, GArray *records) {
    SurveyNotes notes = survey_notes_of(table);
    SurveyBuilder builder = survey_builder_of_table(table, names, SURVEY_BORING, &notes);
    g_autoptr(GArray) lines = g_array_new(FALSE, FALSE, sizeof(LogRow));
    double above_m = NAN;
    for (const Row *row = NULL; table_next_row(table, &row);) {
        survey_builder_take_row(&builder, table, row, WATER);
        LogRow line = {row, NAN, table_number(table, row, BOTTOM)};
        line.depth_m =
            round_mm((known(line.bottom_m) ? table_number : table_required_number)(table, row, DEPTH));
        if (line.depth_m <= above_m)
            survey_builder_refuse_depth(&builder, table_place(table, row), line.depth_m, above_m);
        else if (known(line.depth_m) || known(line.bottom_m))
            g_array_append_val(lines, line);
        above_m = fmax(above_m, line.depth_m);
    }
    for (guint i = 0; i < lines->len && !survey_builder_is_full(&builder); i++)
        add_line(&builder, table, g_array_index(lines, LogRow, i),
                 i + 1 < lines->len ? g_array_index(lines, LogRow, i + 1).depth_m : NAN);
    survey_builder_finish(&builder, records);
}

void boring_table_read(Table *table, const SoilNames *names, GArray *records) {
    do {
        table_join_pages(table);
        if (table_check(table))
            read_block(table, names, records);
    } while (records->len <= MAX_SURVEYS && table_find_next(table));
}
