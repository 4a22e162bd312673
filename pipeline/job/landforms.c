#include "pipeline/job/landforms.h"

#include "pipeline/ingest/table/table.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static const LandformName *find(const Landforms *landforms, const char *folded, bool gsi) {
    for (size_t i = 0; i < landforms->count; i++)
        if ((landforms->names[i].layer != LAYER_NAMED) == gsi &&
            strcmp(landforms->names[i].name, folded) == 0)
            return &landforms->names[i];
    return NULL;
}

const LandformName *landforms_find(const Landforms *landforms, const char *folded) {
    return find(landforms, folded, false);
}

const LandformName *landforms_find_jshis(const Landforms *landforms, int jcode) {
    char digits[16];
    g_snprintf(digits, sizeof digits, "%d", jcode);
    return find(landforms, digits, false);
}

const LandformName *landforms_find_gsi(const Landforms *landforms, const char *code) {
    return find(landforms, code, true);
}

static void add_name(GArray *names, Arena *arena, const char *name, const Landform *landform,
                     const Landform *other) {
    LandformName entry = {text_fold(arena, name), landform, other, LAYER_NAMED};
    if (*entry.name)
        g_array_append_val(names, entry);
}

static GArray *names_so_far(const Landforms *landforms) {
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(LandformName)), landforms->names,
                               (guint)landforms->count);
}

static Landforms finish(GArray *names, Arena *arena) {
    size_t count = names->len;
    return (Landforms){arena_keep(arena, g_array_free(names, FALSE)), count};
}

static Grade grade_in(const Table *table, const Row *row, int column) {
    int grade = text_choice(table_folded(table, row, column), "無|極小|小|大|極大");
    if (grade < 0)
        table_refuse(table, row, column, "not_a_grade");
    return (Grade)MAX(grade, 0);
}

void landforms_read(Landforms *landforms, const Input *input) {
    enum { NAME, MEDIUM, LARGE, ENGLISH, OTHER_NAMES, UPGRADE, TERRACE };
    static const Column COLUMNS[] = {{"landform", "landform", NULL, 0, 0},
                                     {"level1", "level1", NULL, 0, 0},
                                     {"level2", "level2", NULL, 0, 0},
                                     {"english", "english", NULL, 0, 0},
                                     {"other_names", "othernames", NULL, 0, 0},
                                     {"grades_up_if_water_within_3m", "gradesupifwaterwithin3m", NULL, 0, 4},
                                     {"terrace", "terrace", NULL, 0, 0}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(NAME),
                                   .required = COLUMN_BIT(ENGLISH) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    GArray *names = g_array_new(FALSE, FALSE, sizeof(LandformName));
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        Landform *landform = ARENA_NEW(input->arena, Landform, 1);
        *landform = (Landform){table_text(&table, row, NAME),
                               table_text(&table, row, *table_text(&table, row, ENGLISH) ? ENGLISH : NAME),
                               grade_in(&table, row, MEDIUM),
                               grade_in(&table, row, LARGE),
                               (int)known_or(table_number(&table, row, UPGRADE), 0.0),
                               table_answer(&table, row, TERRACE) == ANSWER_YES};
        add_name(names, input->arena, landform->name, landform, NULL);
        add_name(names, input->arena, landform->english, landform, NULL);
        g_auto(GStrv) others = g_strsplit(table_text(&table, row, OTHER_NAMES), " ", 0);
        for (char **other = others; *other; other++)
            add_name(names, input->arena, *other, landform, NULL);
    }
    *landforms = finish(names, input->arena);
}

static const Landform *landform_in(const Landforms *landforms, const Table *table, const Row *row,
                                   int column) {
    const char *name = table_folded(table, row, column);
    const LandformName *found = landforms_find(landforms, name);
    if (*name && !found)
        table_refuse(table, row, column, "landform_unknown");
    return found ? found->landform : NULL;
}

void landforms_read_codes(Landforms *landforms, const Input *input) {
    enum { CODE, NAME, LANDFORM, OTHER };
    static const Column COLUMNS[] = {{"jcode", "jcode", NULL, 0, 0},
                                     {"name", "name", NULL, 0, 0},
                                     {"landform", "landform", NULL, 0, 0},
                                     {"may_also_be", "mayalsobe", NULL, 0, 0}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(CODE),
                                   .required = COLUMN_BIT(OTHER) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    GArray *names = names_so_far(landforms);
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        const Landform *landform = landform_in(landforms, &table, row, LANDFORM);
        const Landform *other = landform_in(landforms, &table, row, OTHER);
        add_name(names, input->arena, table_text(&table, row, CODE), landform, other);
        add_name(names, input->arena, table_text(&table, row, NAME), landform, other);
    }
    *landforms = finish(names, input->arena);
}

void landforms_read_gsi_codes(Landforms *landforms, const Input *input) {
    enum { CODE, LAYER, ZOOM, LANDFORM };
    static const Column COLUMNS[] = {{"code", "code", NULL, 0, 0},
                                     {"layer", "layer", NULL, 0, 0},
                                     {"zoom", "zoom", NULL, 0, 0},
                                     {"landform", "landform", NULL, 0, 0}};
    static const TableKind KIND = {.columns = COLUMNS,
                                   .count = COUNT_OF(COLUMNS),
                                   .marks = COLUMN_BIT(CODE),
                                   .required = COLUMN_BIT(LANDFORM + 1) - 1};
    Table table;
    if (!table_read(&table, input, &KIND))
        return;
    GArray *names = names_so_far(landforms);
    for (const Row *row = NULL; table_next_row(&table, &row);) {
        int layer = text_choice(table_folded(&table, row, LAYER), "natural|artificial");
        bool coarse = text_is_one_of(table_folded(&table, row, ZOOM), "5-8|9-13");
        LandformName code = {table_folded(&table, row, CODE), landform_in(landforms, &table, row, LANDFORM),
                             NULL,
                             coarse       ? LAYER_COARSE
                             : layer == 1 ? LAYER_ARTIFICIAL
                                          : LAYER_NATURAL};
        if (layer < 0)
            table_refuse(&table, row, LAYER, "not_a_gsi_layer");
        else if (*code.name)
            g_array_append_val(names, code);
    }
    *landforms = finish(names, input->arena);
}
