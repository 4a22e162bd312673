#include "pipeline/ingest/table/deep_header.h"

#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"
#include "pipeline/ingest/water_text.h"

#include <string.h>

/* Under a heading these are units, although no column takes them. */
#define OTHER_UNITS "ft|feet|in|inch|sqft|ft2|尺|寸|間|ha|畝|反|km"

enum { MAX_LOWER_ROWS = 2 };

static const char *lower_heading(const Table *table, int index) {
    return table->second_header ? row_cell(table->second_header, index) : "";
}

/* A unit, a datum or anything in brackets: it says how the values are written, not what they are. */
static bool is_qualifier(const Table *table, const char *text) {
    Heading heading = heading_of(table->input->arena, text);
    size_t length = 0;
    bool found = !*heading.key || text_is_one_of(heading.key, OTHER_UNITS "|深さ|深度|depth|度") ||
                 elevation_datum(heading.key, &length);
    for (size_t i = 0; i < table->kind->count; i++)
        found |= known(unit_factor(table->kind->columns[i].units, heading.key));
    return found;
}

static bool is_value(const char *folded) {
    const char *rest = NULL;
    return strchr(folded, '@') || value_answer(folded) != ANSWER_UNKNOWN ||
           (known(value_leading_depth(folded, false, &rest)) && !g_str_has_prefix(rest, "進"));
}

/* A row of data that only lacks its key must stay data, to be refused. */
static bool is_lower_row(const Table *table, const Row *row) {
    bool evident = false, keyed_by_text = !table->kind->columns[0].units;
    for (int i = 0; i < (int)row->count; i++) {
        const char *cell = row->cells[i], *folded = text_fold(table->input->arena, cell), *unit = NULL;
        int column = table_column_at(table, i);
        if (value_is_missing(folded) || (column == 0 && text_is_one_of(folded, "no|no.|番号|名|名称|記号")))
            continue;
        if (is_value(folded) || (column == 0 && keyed_by_text) || row->count == 1 ||
            text_starts_with_one_of(folded, "※|#|注"))
            return false;
        evident |= is_qualifier(table, cell) || table_column_of(table, cell, &unit) != NO_COLUMN ||
                   (column != NO_COLUMN && table->kind->columns[column].units) ||
                   text_has_one_of(folded, "測地系") ||
                   text_is_one_of(heading_of(table->input->arena, cell).key, "現況|計画");
    }
    return evident;
}

static Row *copy_of(const Table *table, const Row *row, size_t width) {
    Row *copy = ARENA_NEW(table->input->arena, Row, 1);
    *copy = (Row){.line = row ? row->line : table->header->line, .count = MAX(width, row ? row->count : 0)};
    copy->cells = ARENA_NEW(table->input->arena, const char *, copy->count);
    for (size_t i = 0; i < copy->count; i++)
        copy->cells[i] = row ? row_cell(row, (int)i) : "";
    return copy;
}

static void take_lower_row(Table *table, const Row *row) {
    Row *lower = copy_of(table, table->second_header, row->count);
    for (size_t i = 0; i < row->count; i++) {
        bool is_unit =
            *lower->cells[i] && known(unit_factor(METRES, text_fold(table->input->arena, row->cells[i])));
        lower->cells[i] =
            arena_printf(table->input->arena, is_unit ? "%s(%s)" : "%s%s", lower->cells[i], row->cells[i]);
    }
    table_map_header(table, table->header, table->second_header ? lower : row);
}

/* The key's heading may stand in the lower row, and another column's name above its unit. */
static void take_upper_row(Table *table, const Row *above) {
    Row *upper = copy_of(table, table->header, above->count),
        *lower = copy_of(table, table->second_header, upper->count);
    bool any = false;
    for (int i = 0; i < (int)above->count; i++) {
        const char *unit = NULL;
        if (is_value(text_fold(table->input->arena, above->cells[i])))
            return;
        if (table_column_at(table, i) != NO_COLUMN || !is_qualifier(table, upper->cells[i]) ||
            table_column_of(table, above->cells[i], &unit) == NO_COLUMN)
            continue;
        lower->cells[i] = arena_printf(table->input->arena, "%s%s", upper->cells[i], lower->cells[i]);
        upper->cells[i] = above->cells[i];
        any = true;
    }
    upper->line = above->line;
    if (any)
        table_map_header(table, upper, lower);
}

const char *table_unread_heading(const Table *table, int column) {
    Arena *arena = table->input->arena;
    int index = table->index[column];
    const char *lower = lower_heading(table, index), *unit = NULL;
    const char *joined = arena_printf(arena, "%s%s", row_cell(table->header, index), lower);
    const Unit *units = table->kind->columns[column].units;
    const char *key = heading_of(arena, lower).key;
    bool read = !units || !*key || text_is_one_of(key, "値|実測|実測値|測定値|登記|公簿|予定|value") ||
                known(unit_factor(units, key)) || table_column_of(table, joined, &unit) == column ||
                table_column_of(table, lower, &unit) == column;
    return read ? "" : lower;
}

/* 敷地面積 over 登記(坪) is in 坪. */
static void take_units(Table *table) {
    for (int i = 0; i < (int)table->kind->count; i++) {
        if (!table->kind->columns[i].units)
            continue;
        Heading lower = heading_of(table->input->arena, lower_heading(table, table->index[i]));
        if (text_is_one_of(lower.key, OTHER_UNITS))
            table->unit[i] = lower.key;
        else if (!*table->unit[i] && (known(unit_factor(table->kind->columns[i].units, lower.aside)) ||
                                      text_is_one_of(lower.aside, OTHER_UNITS)))
            table->unit[i] = lower.aside;
    }
}

void table_deepen_header(Table *table) {
    const Row *header = table->header;
    while (table->first < table->below && table->first - header <= MAX_LOWER_ROWS &&
           is_lower_row(table, table->first))
        take_lower_row(table, table->first++);
    table->end = MAX(table->end, table->first);
    if (header > table->above && header[-1].line == header->line - 1)
        take_upper_row(table, header - 1);
    take_units(table);
}

const char *table_full_heading(const Table *table, int index) {
    const char *lower = lower_heading(table, index);
    while (index > 0 && !*row_cell(table->header, index) && *lower_heading(table, index))
        index--;
    const char *upper = row_cell(table->header, index);
    return *upper && *lower ? arena_printf(table->input->arena, "%s %s", upper, lower)
           : *lower         ? lower
                            : upper;
}

bool table_ignores(const Table *table, const char *text) {
    const Input *input = table->input;
    const char *own = vocabulary_own_meaning(input->vocabulary, table->kind->name, text, input->arena);
    return own ? strcmp(own, IGNORED) == 0
               : text_is_one_of(heading_of(input->arena, text).key,
                                vocabulary_find(input->vocabulary, table->kind->name, IGNORED)->names);
}

void table_warn_of_unread_heading(const Table *table, int column, Problems *problems) {
    const char *lower = table_unread_heading(table, column);
    if (*lower && !table_ignores(table, lower))
        problem_warning(problems, table_place(table, table->second_header), "lower_heading_unknown", "lower",
                        lower, "column", table_heading(table, table->index[column]), "meaning",
                        table->kind->columns[column].id, NULL);
}

const char *unit_in_note(Arena *arena, const char *note, const Unit *units) {
    const char *text = text_fold(arena, note), *found = "";
    const char *at = strstr(text, "単位") ? strstr(text, "単位") : strstr(text, "unit");
    while (at && *at) {
        at += text_starts_with_one_of(at, "unit|units");
        size_t length = g_ascii_isalpha(*at) ? strspn(at, "abcdefghijklmnopqrstuvwxyz2")
                                             : (size_t)(g_utf8_next_char(at) - at);
        const char *word = arena_text_n(arena, at, *at ? length : 0);
        if (known(unit_factor(units, word)) && *found && strcmp(found, word) != 0)
            return "";
        found = known(unit_factor(units, word)) ? word : found;
        at += strlen(word);
    }
    return found;
}
