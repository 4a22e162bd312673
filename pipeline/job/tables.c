#include "pipeline/job/tables.h"

#include "base/bundle.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/table/table.h"
#include "pipeline/ingest/text.h"
#include "pipeline/job/chart_tables.h"
#include "pipeline/job/headings.h"
#include "pipeline/job/prices.h"

#include <string.h>

static bool class_in(const Table *table, const Row *row, int column, SoilClass *soil) {
    for (*soil = 0; *soil < SOIL_CLASS_COUNT; ++*soil)
        if (strcmp(soil_class_id(*soil), table_folded(table, row, column)) == 0)
            return true;
    return table_refuse(table, row, column, "not_a_soil_class");
}

static void read_soil_defaults(Tables *tables, const Input *input) {
    enum { CLASS, ASSESSED, FC, P10, P90, D50, ABOVE, BELOW, MV };
    static const Column COLUMNS[] = {{"class", "class", NULL, 0, 0},
                                     {"assessed", "assessed", NULL, 0, 0},
                                     {"fc_pct", "fc", PERCENT, 0, 100},
                                     {"fc_p10", "fcp10", PERCENT, 0, 100},
                                     {"fc_p90", "fcp90", PERCENT, 0, 100},
                                     {"d50_mm", "d50", MILLIMETRES, 1e-4, 300},
                                     {"gamma_above_kn_m3", "gammaabove", UNIT_WEIGHTS, 5, 30},
                                     {"gamma_below_kn_m3", "gammabelow", UNIT_WEIGHTS, 10, 30},
                                     {"mv_m2_kn", "mvm2kn", NULL, 1e-6, 0.01}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(CLASS),
                                   .required = COLUMN_BIT(MV) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    SoilClass soil;
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        Answer assessed = table_answer(&table, row, ASSESSED);
        if (!*table_text(&table, row, ASSESSED))
            table_refuse(&table, row, ASSESSED, "value_missing");
        if (!class_in(&table, row, CLASS, &soil))
            continue;
        SoilDefaults *defaults = &tables->basis.soils[soil];
        *defaults = (SoilDefaults){.assessed = assessed != ANSWER_NO,
                                   .fc_pct = table_number(&table, row, FC),
                                   .fc_p10_pct = table_number(&table, row, P10),
                                   .fc_p90_pct = table_number(&table, row, P90),
                                   .d50_mm = table_number(&table, row, D50),
                                   .gamma_above_kn_m3 = table_required_number(&table, row, ABOVE),
                                   .gamma_below_kn_m3 = table_required_number(&table, row, BELOW),
                                   .mv_m2_kn = table_has(&table, MV) ? table_number(&table, row, MV)
                                                                     : defaults->mv_m2_kn};
    }
}

static void read_soil_names(Tables *tables, const Input *input) {
    enum { NAME, CLASS, KIND_OF_WORD, STONY };
    static const Column COLUMNS[] = {{"name", "土質名|name", NULL, 0, 0},
                                     {"class", "分類|class", NULL, 0, 0},
                                     {"kind", "kind", NULL, 0, 0},
                                     {"stony", "stony", NULL, 0, 0}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(NAME),
                                   .required = COLUMN_BIT(KIND_OF_WORD) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    GArray *words = g_array_new(FALSE, FALSE, sizeof(SoilWord));
    g_array_append_vals(words, tables->soil_names.words, (guint)tables->soil_names.count);
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        const char *kind = table_folded(&table, row, KIND_OF_WORD);
        int index = *kind ? text_choice(kind, "material|bedrock|cover|made|inclusion") : WORD_MATERIAL;
        SoilWord word = {table_folded(&table, row, NAME), SOIL_UNKNOWN, (WordKind)MAX(index, 0),
                         table_answer(&table, row, STONY) == ANSWER_YES};
        if (index < 0)
            table_refuse(&table, row, KIND_OF_WORD, "not_a_word_kind");
        else if (!*word.name)
            table_refuse(&table, row, NAME, "value_missing");
        else if (class_in(&table, row, CLASS, &word.soil))
            g_array_append_val(words, word);
    }
    tables->soil_names.count = words->len;
    tables->soil_names.words = arena_keep(input->arena, g_array_free(words, FALSE));
}

static void read_headings(Tables *tables, const Input *input) {
    headings_read(&tables->vocabulary, input);
}

static void read_prices(Tables *tables, const Input *input) {
    prices_read(&tables->basis.prices, input);
}

static void read_strain(Tables *tables, const Input *input) {
    charts_read_strain(&tables->basis.rules, input);
}

static void read_surface(Tables *tables, const Input *input) {
    charts_read_surface(&tables->basis.rules, input);
}

static void read_landforms(Tables *tables, const Input *input) {
    landforms_read(&tables->landforms, input);
}

static void read_jshis_codes(Tables *tables, const Input *input) {
    landforms_read_codes(&tables->landforms, input);
}

static void read_gsi_codes(Tables *tables, const Input *input) {
    landforms_read_gsi_codes(&tables->landforms, input);
}

static const struct {
    const char *path;
    void (*read)(Tables *tables, const Input *input);
    bool by_row; /* a job's file replaces or adds rows; otherwise it replaces the whole table */
} FILES[] = {
    {"data/soil_defaults.csv", read_soil_defaults, true},
    {"data/soil_names.csv", read_soil_names, true},
    {"data/headings.csv", read_headings, true},
    {"data/prices.csv", read_prices, true},
    {"data/aij_cyclic_strain.csv", read_strain, false},
    {"data/ishihara_1985.csv", read_surface, false},
    {"data/landforms.csv", read_landforms, false},
    {"data/jshis_codes.csv", read_jshis_codes, false},
    {"data/gsi_landform_codes.csv", read_gsi_codes, false},
};

void tables_load(Tables *tables, const char *job_dir, Arena *arena, GChecksum *digest, Problems *problems) {
    for (size_t i = 0; i < COUNT_OF(FILES); i++) {
        const Bundled *bundled = bundle_find(FILES[i].path);
        g_autofree char *path = job_dir ? g_build_filename(job_dir, FILES[i].path, NULL) : NULL;
        bool own = path && g_file_test(path, G_FILE_TEST_EXISTS);
        Input input = {.file = FILES[i].path,
                       .data = bundled->text,
                       .size = bundled->size,
                       .arena = arena,
                       .problems = problems};
        if (!own || FILES[i].by_row)
            FILES[i].read(tables, &input);
        if (own && input_load(&input, path, MAX_FILE_BYTES)) {
            g_checksum_update(digest, (const guchar *)input.data, (gssize)input.size);
            Problems found = {.arena = arena, .limit = MAX_PROBLEMS_PER_FILE};
            FILES[i].read(tables, &(Input){.file = input.file,
                                           .data = input.data,
                                           .size = input.size,
                                           .arena = arena,
                                           .problems = &found});
            problems_add_all(problems, &found);
        }
    }
}

bool tables_has_path(const char *path) {
    return g_str_has_prefix(path, "data/") && bundle_find(path) != NULL;
}
