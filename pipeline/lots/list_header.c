#include "pipeline/lots/list_header.h"

#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

#include <string.h>

enum { MAX_TITLE_ROWS = 50 };

static const char *words_for(const Input *input, const char *table, int column) {
    const Term *term = vocabulary_find(input->vocabulary, table, LOT_TABLE.columns[column].id);
    return term ? term->names : "";
}

/* The row's heading for the ids that comes first among the spare ones; or NULL. */
static const char *spare_id_heading(const Input *input, const Row *row) {
    const char *best = NULL, *spares = words_for(input, "lots_spare", LIST_ID);
    for (size_t i = 0; i < row->count; i++) {
        const char *key = heading_of(input->arena, row->cells[i]).key;
        /* 地番,12-3 is a note. */
        if (g_ascii_isdigit(*key) && !g_str_has_prefix(key, "10進") && i > 0 && best &&
            strcmp(best, heading_of(input->arena, row->cells[i - 1]).key) == 0)
            return NULL;
        if (text_is_one_of(key, spares) && (!best || text_choice(key, spares) < text_choice(best, spares)) &&
            !vocabulary_own_meaning(input->vocabulary, "lots", row->cells[i], input->arena))
            best = key;
    }
    return best;
}

bool list_header_find(Table *table, const Input *input, const Sheet *sheet, bool by_spare) {
    if (!by_spare)
        return table_find(table, input, sheet, &LOT_TABLE);
    const char *heading = NULL;
    for (size_t i = 0; !heading && i < MIN(sheet->count, MAX_TITLE_ROWS); i++)
        heading = spare_id_heading(input, &sheet->rows[i]);
    if (!heading)
        return false;
    Vocabulary words = *input->vocabulary;
    words.terms = arena_copy(input->arena, words.terms, words.count * sizeof *words.terms);
    vocabulary_find(&words, "lots", "lot_id")->names = heading;
    Input with_spare = *input;
    with_spare.vocabulary = &words;
    bool found = table_find(table, &with_spare, sheet, &LOT_TABLE);
    table->input = input;
    return found;
}

bool list_speaks_of_water(const Input *input, const char *text) {
    return text_has_one_of(heading_key(input->arena, text), words_for(input, "lots_hint", LIST_WATER));
}

bool list_speaks_of_elevation(const char *folded) {
    return text_has_one_of(folded, "標高|海抜|elevation|t.p|tp|kbm|a.p.|o.p.|(el|位el|位e.l");
}

void list_note_datum(ListTable *list, const char *text) {
    const char *key = heading_key(list->table.input->arena, text);
    /* 日本測地系2011 is the world datum, but the year may be a date's. */
    const char *year = strstr(key, "測地系20");
    bool is_edition =
        year && !text_starts_with_one_of(
                    year + strlen("測地系") + strspn(year + strlen("測地系"), "0123456789"), "年|/");
    if (text_has_one_of(
            key,
            "日本測地|旧測地|旧座標|tokyodatum|datumtokyo|lattokyo|latitudetokyo|測地系tokyo|測地系旧|測地系日本|ベッセル|bessel") &&
        !text_has_one_of(key, "世界|jgd|wgs|新日本") && !is_edition)
        list->datum = "tokyo";
}

/* The heading that spans a lower 計画 or 現況; else "". */
static const char *upper_heading(const Table *table, int index) {
    return index > 0 && !*row_cell(table->header, index) &&
                   text_starts_with_one_of(table_heading(table, index), "計画|現況")
               ? row_cell(table->header, index - 1)
               : "";
}

/* The column that one of the heading's rows names by a spare heading, or NO_COLUMN. */
static int spare_column_of(const Table *table, int index, const char **unit) {
    const char *const texts[] = {table_full_heading(table, index), table_heading(table, index),
                                 upper_heading(table, index)};
    for (size_t i = 0; i < COUNT_OF(texts); i++) {
        Heading heading = heading_of(table->input->arena, texts[i]);
        for (int column = LIST_ID + 1; column < (int)LOT_TABLE.count; column++) {
            Column spare = LOT_TABLE.columns[column];
            spare.names = words_for(table->input, "lots_spare", column);
            *unit = heading_match(heading, &spare);
            /* 地盤高 over 計画. */
            if (*unit && column == LIST_GROUND_LEVEL && text_has_one_of(texts[0], "計画|設計|造成後"))
                return LIST_PLANNED_LEVEL;
            if (*unit)
                return column;
        }
    }
    return NO_COLUMN;
}

/* Whether the position lies under a water heading that spans several lower ones: 最高 and 最低. */
static bool is_under_water_heading(const Table *table, int index) {
    int upper = index;
    while (upper > 0 && !*row_cell(table->header, upper) && *table_heading(table, upper))
        upper--;
    const char *lower = heading_of(table->input->arena, table_heading(table, index)).key;
    return upper < index && upper == table->index[LIST_WATER] &&
           text_has_one_of(lower, "最高|最低|初期|安定|最終|深|期|季|時|gl|max|min|high|low|depth") &&
           !text_has_one_of(lower, "日|時刻");
}

/* Lists the position among the water levels if it holds some. */
static void find_water(ListTable *list, int index) {
    Table *table = &list->table;
    Arena *arena = table->input->arena;
    const char *full = table_full_heading(table, index), *folded = text_fold(arena, full), *unit = "";
    int column = table_column_at(table, index);
    bool elevation = column == LIST_WATER_ELEVATION || list_speaks_of_elevation(folded);
    if (column == NO_COLUMN
            ? !(spare_column_of(table, index, &unit) == LIST_WATER || is_under_water_heading(table, index) ||
                (elevation && list_speaks_of_water(table->input, full) &&
                 !text_has_one_of(folded, "河川|計画高|洪水|潮")))
            : column != LIST_WATER && column != LIST_WATER_ELEVATION)
        return;
    unit = column == LIST_WATER ? table->unit[LIST_WATER]
           : unit && *unit      ? unit
                                : heading_of(arena, full).aside;
    list->water[index] = elevation ? arena_printf(arena, "標高 %s", folded) : unit;
    if (column == LIST_WATER && elevation)
        table->unit[LIST_WATER] = "";
}

static void use_spare(Table *table, int index) {
    const char *unit = "";
    int column = spare_column_of(table, index, &unit);
    /* 座標系 more often holds a zone's number. */
    bool names_datum = column != LIST_DATUM ||
                       (table->first < table->below &&
                        text_has_one_of(text_fold(table->input->arena, row_cell(table->first, index)),
                                        "測地|tokyo|jgd|wgs"));
    if (column == NO_COLUMN || table_has(table, column) || !names_datum)
        return;
    table->index[column] = index;
    table->unit[column] = unit;
}

static int hinted_column(const Table *table, const char *heading) {
    const char *key = heading_key(table->input->arena, heading);
    for (int column = 0; column < (int)LOT_TABLE.count; column++)
        if ((column == LIST_WATER || !table_has(table, column)) &&
            text_has_one_of(key, words_for(table->input, "lots_hint", column)))
            return column;
    return NO_COLUMN;
}

/* A misspelt heading would be passed on as text while its value went unused. */
static void warn_if_misspelt(const Table *table, const char *heading) {
    const char *key = heading_of(table->input->arena, heading).key;
    for (int i = 0; i < LIST_DATUM; i++) {
        const Column *column = &table->kind->columns[i];
        const char *id = heading_of(table->input->arena, column->id).key;
        size_t japanese = strcspn(column->names, "|");
        bool near = (strlen(id) > 4 && text_distance(key, id) <= 2) ||
                    (japanese > 6 && strstr(key, arena_text_n(table->input->arena, column->names, japanese)));
        if (near && !table_has(table, i)) {
            problem_warning(table->input->problems, table_place(table, table->header), "column_unknown",
                            "column", heading, "nearest", column->id, NULL);
            return;
        }
    }
}

static bool is_ignored(const Table *table, int index) {
    return table_ignores(table, table_heading(table, index)) ||
           table_ignores(table, table_full_heading(table, index));
}

static void account_for(ListTable *list, int index) {
    const Table *table = &list->table;
    const char *heading = table_full_heading(table, index);
    int column = list->water[index] ? LIST_WATER : table_column_at(table, index);
    bool elevation = list->water[index] && list_speaks_of_elevation(list->water[index]);
    list->resembles[index] = NO_COLUMN;
    if (column == NO_COLUMN && *heading && !is_ignored(table, index)) {
        list->resembles[index] = hinted_column(table, heading);
        if (list->resembles[index] == NO_COLUMN)
            warn_if_misspelt(table, table_heading(table, index));
    } else if (column >= LIST_LAT && column <= LIST_PLANE_Y) {
        list_note_datum(list, heading);
    } else if (column != NO_COLUMN && !elevation && table->index[column] == index &&
               !(column == LIST_WATER && text_has_one_of(text_fold(table->input->arena, heading),
                                                         "深|gl|depth|最高|最低|初期|安定"))) {
        table_warn_of_unread_heading(table, column, &list->doubts);
    }
    if (*heading)
        explain(table->input->explainer, table_place(table, table->header),
                column == NO_COLUMN ? "list_column_passed_on" : "list_column", "heading", heading, "meaning",
                LOT_TABLE.columns[elevation ? LIST_WATER_ELEVATION : MAX(column, 0)].id, NULL);
}

bool list_is_angle_part(const Table *table, int index, int part) {
    Arena *arena = table->input->arena;
    if (index < part || index >= table_width(table))
        return false;
    const char *key = heading_key(arena, table_full_heading(table, index));
    const char *degrees = heading_key(arena, table_full_heading(table, index - part));
    for (const char *end = key; *end; end++)
        if (text_is_one_of(end, part == 1 ? "分|min|minutes" : "秒|sec|seconds"))
            return strncmp(key, degrees, (size_t)(end - key)) == 0;
    return false;
}

/* 緯度(度), 緯度(分) and 緯度(秒) are not one column three times. */
static void map_without_angle_parts(Table *table) {
    if (table->repeated != LIST_LAT && table->repeated != LIST_LON)
        return;
    const Row *header = table->header;
    Table mapped = *table;
    Row fewer = *header;
    fewer.cells = arena_copy(table->input->arena, header->cells, header->count * sizeof *header->cells);
    for (int i = 0; i < (int)header->count; i++)
        if (list_is_angle_part(table, i, 1) || list_is_angle_part(table, i, 2))
            fewer.cells[i] = "";
    table_map_header(&mapped, &fewer, table->second_header);
    table->repeated = mapped.repeated;
}

void list_header_read(ListTable *list, Table found) {
    Arena *arena = found.input->arena;
    table_deepen_header(&found);
    map_without_angle_parts(&found);
    int width = table_width(&found), count = 0;
    *list = (ListTable){found,
                        ARENA_NEW(arena, int, (size_t)width + 1),
                        ARENA_NEW(arena, int, (size_t)width),
                        ARENA_NEW(arena, const char *, (size_t)width),
                        "",
                        "",
                        {.arena = arena}};
    Table *table = &list->table;
    for (int i = 0; i < width; i++) {
        int column = table_column_at(table, i);
        /* The summary has columns of its own by these names. */
        bool repeated = column >= LIST_P30_I45 && column <= LIST_P30_I60 &&
                        g_str_equal(table_heading(table, i), LOT_TABLE.columns[column].id);
        if ((column == NO_COLUMN || column >= LIST_DATUM) && *table_heading(table, i) && !repeated)
            list->passed_on[count++] = i;
        if (column != NO_COLUMN || !is_ignored(table, i))
            find_water(list, i);
        if (column == NO_COLUMN && !list->water[i] && !is_ignored(table, i))
            use_spare(table, i);
    }
    list->passed_on[count] = NO_COLUMN;
    for (int i = 0; i < width; i++)
        account_for(list, i);
}
