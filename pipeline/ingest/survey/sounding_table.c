/* Soundings in a sheet: one, or several as blocks or under a 測点 column. */
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/survey/readers.h"
#include "pipeline/ingest/survey/sounding.h"
#include "pipeline/ingest/text.h"

enum { DEPTH, WSW, NA, NSW, POINT, LENGTH, SOIL, REMARK, NOTE, FEEL, STATE, FC, WATER };

static const Unit PER_METRE[] = {{"回/m|半回転/m|/m|1/m|turns/m|回|半回転|turns|-", 1}, {NULL, 0}};
static const Unit PER_STEP[] = {{"回|半回転|turns|回/25cm|-", 1}, {NULL, 0}};
static const Column COLUMNS[] = {
    [DEPTH] = {"depth_m", "貫入深さ|貫入深度|深度|深さ|depth|d", METRES, 0, 50},
    [WSW] = {"wsw", "荷重|wsw|load", KILONEWTONS, 0, HEAVIEST_KN},
    [NA] = {"na", "半回転数|na|halfturns", PER_STEP, 0, 2000},
    [NSW] =
        {"nsw",
         "nsw|1m当りの|1m当たりの|1mあたりの|1m当り|1m当たり|1mあたり|貫入量1m|当りの|当たりの|あたりの|半回転数",
         PER_METRE, 0, 20000},
    [POINT] = {"point", "測点|測点番号|測点名|測点no|point", NULL, 0, 0},
    [LENGTH] = {"length_cm", "貫入量|l|length", CENTIMETRES, 0, 1000},
    [SOIL] = {"soil", "推定土質|土質名|土質|推定土質名|土質区分|soil", NULL, 0, 0},
    [REMARK] = {"remark", "記事", NULL, 0, 0},
    [NOTE] = {"note", "備考|remark|remarks", NULL, 0, 0},
    [FEEL] = {"feel", "音感|感触", NULL, 0, 0},
    [STATE] = {"state", "貫入状況|貫入状態", NULL, 0, 0},
    [FC] = {"fc", "fc|細粒分含有率", PERCENT, 0, 100},
    [WATER] = {"water_depth_m", WATER_NAMES, METRES, 0, 0},
};

const TableKind SOUNDING_TABLE = {.columns = COLUMNS,
                                  .count = COUNT_OF(COLUMNS),
                                  .marks = COLUMN_BIT(POINT) - 1,
                                  .required = COLUMN_BIT(DEPTH) | COLUMN_BIT(WSW)};

static void reveal_unit(Table *table, int column, const char *(*unit_of)(double largest)) {
    double largest = table_largest_bare_number(table, column);
    if (known(largest))
        table->unit[column] = unit_of(largest);
}

/* Sinking and digging are often written where the count would be. */
static bool holds_word(const Table *table, const Row *row, int column) {
    return text_is_one_of(table_folded(table, row, column),
                          "自沈|ストン|スルスル|ユックリ|ジンワリ|掘削|打撃|貫入不能");
}

static double number_or_word(const Table *table, const Row *row, int column) {
    return holds_word(table, row, column) ? NAN : table_number(table, row, column);
}

static Step step_in(const Table *table, const Row *row) {
    const char *remark = "";
    const int worded[] = {REMARK, NOTE, FEEL, STATE, WSW, NA, NSW, SOIL};
    for (size_t i = 0; i < COUNT_OF(worded); i++)
        if ((guchar)*table_text(table, row, worded[i]) > '9')
            remark = arena_printf(table->input->arena, "%s %s", remark, table_folded(table, row, worded[i]));
    return (Step){.place = table_place(table, row),
                  .depth_m = round_mm(table_required_number(table, row, DEPTH)),
                  .length_m = table_number(table, row, LENGTH) / 100.0,
                  .wsw_kn = number_or_word(table, row, WSW),
                  .na = number_or_word(table, row, NA),
                  .nsw = number_or_word(table, row, NSW),
                  .converted_n = NAN,
                  .fc_pct = table_number(table, row, FC),
                  .soil = table_text(table, row, SOIL),
                  .remark = remark};
}

/* The rows of one point need not be together; a blank 測点 repeats the row above. */
static void read_points(const Table *table, const SoilNames *names, GArray *records) {
    SurveyNotes notes = survey_notes_of(table);
    notes.point = *notes.point || !table->sheet->name ? notes.point : table->sheet->name;
    g_autoptr(GPtrArray) builders = g_ptr_array_new_with_free_func(g_free);
    g_autoptr(GHashTable) by_point = g_hash_table_new(g_str_hash, g_str_equal);
    SurveyBuilder *builder = NULL;
    for (const Row *row = NULL; builders->len <= MAX_SURVEYS && table_next_row(table, &row);) {
        const char *point = table_folded(table, row, POINT);
        builder = *point ? g_hash_table_lookup(by_point, point) : builder;
        if (!builder) {
            builder = g_new(SurveyBuilder, 1);
            *builder = survey_builder_of_table(table, names, SURVEY_SWS, &notes);
            builder->record.point = *point ? table_text(table, row, POINT) : notes.point;
            g_ptr_array_add(builders, builder);
            g_hash_table_insert(by_point, (gpointer)point, builder);
        }
        survey_builder_take_row(builder, table, row, WATER);
        if (survey_builder_is_full(builder))
            continue;
        sounding_add_step(builder, step_in(table, row));
        survey_builder_check_soil(builder, table_place(table, row));
    }
    for (guint i = 0; i < builders->len; i++)
        survey_builder_finish(builders->pdata[i], records);
}

static void read_block(Table *table, const SoilNames *names, GArray *records) {
    if (!table_has(table, NA) && !table_has(table, NSW)) {
        problem_error(table->input->problems, table_place(table, table->header), "column_missing", "column",
                      "半回転数 (na)", NULL);
        return;
    }
    reveal_unit(table, DEPTH, sounding_depth_unit);
    reveal_unit(table, WSW, sounding_load_unit);
    reveal_unit(table, LENGTH, sounding_length_unit);
    read_points(table, names, records);
}

/* 半回転数(回/m) is Nsw, four times Na. */
static void tell_nsw_from_na(Table *table) {
    if (table_has(table, NSW) || !text_is_one_of(table->unit[NA], "回/m|半回転/m|/m|1/m|turns/m|nsw"))
        return;
    table->index[NSW] = table->index[NA];
    table->index[NA] = NO_COLUMN;
    table->unit[NA] = "";
}

void sounding_table_read(Table *table, const SoilNames *names, GArray *records) {
    do {
        table_join_pages(table);
        tell_nsw_from_na(table);
        if (table_check(table))
            read_block(table, names, records);
    } while (records->len <= MAX_SURVEYS && table_find_next(table));
}
