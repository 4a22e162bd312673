/* Where a table stands in its sheet: its header and its data. */
#include "pipeline/ingest/table/table.h"

#include "pipeline/ingest/text.h"
#include "pipeline/ingest/vocabulary.h"

#include <string.h>

enum { MAX_TITLE_ROWS = 200, LONGEST_HEADING_BYTES = 200 };

/* Words that start a row about the table, not of it. */
static const char TOTALS[] = "合計|小計|総計|計|平均|最大|最小|以上|以下余白|total|subtotal|sum|average|mean";
static const char LABELS[] =
    "地下水位|孔内水位|水位|測点|測点番号|測点名|孔口標高|標高|緯度|経度|調査名|調査年月日|調査日|最終貫入深さ|"
    "備考|注|注記|note|notes|"
    "point|waterdepth|waterdepthm|lat|lon|date";

static bool is_label(Arena *arena, const char *text) {
    const char *key = strlen(text) > LONGEST_HEADING_BYTES ? "" : heading_of(arena, text).key;
    return text_is_one_of(key, LABELS) || text_is_one_of(key, TOTALS);
}

static bool is_numeric(const Column *column) {
    return column->min < column->max;
}

static bool starts_with_number(const Table *table, const char *cell, const char **rest) {
    return known(value_leading_depth(text_fold(table->input->arena, cell), false, rest));
}

static bool is_mostly_numbers(const Row *row) {
    size_t numbers = 0, filled = 0;
    for (size_t i = 0; i < row->count; i++) {
        filled += *row->cells[i] ? 1 : 0;
        numbers += known(value_number(row->cells[i])) ? 1 : 0;
    }
    return 2 * numbers >= filled;
}

int table_column_of(const Table *table, const char *text, const char **unit) {
    if (!*text || strlen(text) > LONGEST_HEADING_BYTES)
        return NO_COLUMN;
    Heading heading = heading_of(table->input->arena, text);
    const char *own = table->kind->name ? vocabulary_own_meaning(table->input->vocabulary, table->kind->name,
                                                                 text, table->input->arena)
                                        : NULL;
    for (size_t i = 0; *heading.key && i < table->kind->count; i++) {
        const Column *column = &table->kind->columns[i];
        if (own && strcmp(own, column->id) != 0)
            continue;
        *unit = heading_match(heading, column);
        if (!*unit && own)
            *unit = known(unit_factor(column->units, heading.aside)) ? heading.aside : "";
        if (*unit)
            return (int)i;
    }
    return NO_COLUMN;
}

static int column_under(const Table *table, const char *upper, const char *lower, const char **unit) {
    /* depth_m over m must not be joined into depth_mm. Two units that differ make one that is unknown. */
    int column = *lower ? table_column_of(table, upper, unit) : NO_COLUMN;
    if (column != NO_COLUMN && **unit) {
        const Unit *units = table->kind->columns[column].units;
        Heading below = heading_of(table->input->arena, lower);
        const char *second = *below.key ? below.key : below.aside;
        if (known(unit_factor(units, second))) {
            if (unit_factor(units, second) != unit_factor(units, *unit))
                *unit = arena_printf(table->input->arena, "%s, %s", *unit, second);
            return column;
        }
    }
    if (*lower)
        column = table_column_of(table, arena_printf(table->input->arena, "%s%s", upper, lower), unit);
    if (column == NO_COLUMN && *lower)
        column = table_column_of(table, lower, unit);
    return column == NO_COLUMN ? table_column_of(table, upper, unit) : column;
}

/* A second header row has no numbers, and most of its cells are symbols or units that we know. */
static bool continues_header(const Table *table, const Row *upper, const Row *lower) {
    size_t understood = 0, filled = 0;
    for (size_t i = 0; i < lower->count; i++) {
        const char *cell = lower->cells[i], *unit = NULL, *folded = text_fold(table->input->arena, cell);
        if (known(value_number(folded)))
            return false;
        /* "Na" is a heading, and "-" says nothing either way. */
        if (!folded[strspn(folded, "-")])
            continue;
        /* An id under its heading starts a row of data. */
        if ((int)i == table->index[0] && !is_numeric(&table->kind->columns[0]) &&
            table_column_of(table, cell, &unit) != 0)
            return false;
        const char *joined = arena_printf(table->input->arena, "%s%s", row_cell(upper, (int)i), cell);
        filled++;
        if (table_column_of(table, joined, &unit) != NO_COLUMN ||
            table_column_of(table, cell, &unit) != NO_COLUMN)
            understood++;
    }
    return 2 * understood > filled;
}

guint64 table_map_header(Table *table, const Row *upper, const Row *lower) {
    guint64 found = 0;
    table->header = upper;
    table->second_header = lower;
    table->repeated = NO_COLUMN;
    for (size_t i = 0; i < table->kind->count; i++) {
        table->index[i] = NO_COLUMN;
        table->unit[i] = "";
    }
    for (int i = 0; i < (int)MAX(upper->count, lower ? lower->count : 0); i++) {
        const char *unit = "";
        int column = column_under(table, row_cell(upper, i), lower ? row_cell(lower, i) : "", &unit);
        if (column != NO_COLUMN && table_has(table, column)) {
            table->repeated = column;
        } else if (column != NO_COLUMN) {
            table->index[column] = i;
            table->unit[column] = unit;
            found |= COLUMN_BIT(column);
        }
    }
    return found;
}

static bool has_marks(const Table *table, guint64 found) {
    found &= table->kind->marks;
    return found == table->kind->marks || (found & (found - 1)) != 0;
}

static bool is_header(Table *table, const Row *row) {
    if (is_mostly_numbers(row))
        return false;
    guint64 alone = table_map_header(table, row, NULL);
    const Row *next = row + 1;
    if (alone == 0 || next == table->sheet->rows + table->sheet->count || !continues_header(table, row, next))
        return has_marks(table, alone);
    /* A note such as 測点,No.1 may stand right above a header that is whole in itself. */
    if (!has_marks(table, alone) && has_marks(table, table_map_header(table, next, NULL)))
        return false;
    return has_marks(table, table_map_header(table, row, next));
}

/* Whether the key and another column hold numbers, and no column of numbers holds anything else. */
static bool is_measured(const Table *table, const Row *row) {
    size_t numbers = 0;
    for (size_t i = 0; i < table->kind->count; i++) {
        const char *cell = row_cell(row, table->index[i]), *rest = NULL;
        if (!is_numeric(&table->kind->columns[i]) || (i > 0 && !*cell))
            continue;
        if (!starts_with_number(table, cell, &rest))
            return false;
        numbers++;
    }
    return numbers >= 2;
}

/* A remark in a column left of the key does not make a note of a row of data. */
static bool is_labelled(const Table *table, const Row *row) {
    size_t first = 0;
    while (*row->cells[first] == '\0')
        first++;
    const char *cell = row->cells[first];
    bool alone = first + 1 == row->count;
    if (g_ascii_isdigit(cell[*cell == '#' ? 1 : 0]))
        return false;
    if (row_is_ruled(row) || (alone && text_starts_with_one_of(cell, "※|#|注|備考")))
        return true;
    if (!g_str_has_prefix(cell, "※") && !is_label(table->input->arena, cell))
        return false;
    if (alone || text_is_one_of(heading_of(table->input->arena, cell).key, TOTALS))
        return true;
    if (is_numeric(&table->kind->columns[0]))
        return !is_measured(table, row);
    return (int)first == table->index[0] || !*row_cell(row, table->index[0]);
}

/* Whether a row at the edge of a table belongs to it. A mistyped number must be refused, not passed over. */
static bool looks_like_data(Table *table, const Row *row) {
    if (is_labelled(table, row))
        return false;
    if (!is_numeric(&table->kind->columns[0]))
        return true;
    size_t numbers = 0;
    const char *rest = NULL;
    for (size_t i = 1; i < table->kind->count; i++)
        if (is_numeric(&table->kind->columns[i]) &&
            starts_with_number(table, row_cell(row, table->index[i]), &rest))
            numbers++;
    return numbers > 0 || (starts_with_number(table, row_cell(row, table->index[0]), &rest) &&
                           (!*rest || known(unit_factor(table->kind->columns[0].units, rest))));
}

/* Asks a question of a copy of the table, and frees what the answer took: a sheet may have a million rows. */
static bool ask_of_copy(bool (*question)(Table *table, const Row *row), Table table, const Row *row) {
    g_autoptr(Arena) scratch = arena_new();
    Input input = *table.input;
    input.arena = scratch;
    table.input = &input;
    return question(&table, row);
}

static bool find_from(Table *table, const Row *from, const Row *above) {
    const Row *last = table->sheet->rows + table->sheet->count, *row = from;
    while (row < last && row - from < MAX_TITLE_ROWS && !ask_of_copy(is_header, *table, row))
        row++;
    if (row == last || row - from == MAX_TITLE_ROWS)
        return false;
    is_header(table, row);
    table->above = above;
    table->first = table->below = row + (table->second_header ? 2 : 1);
    /* Only tables of measurements come in blocks. */
    while (table->below < last &&
           !(is_numeric(&table->kind->columns[0]) && ask_of_copy(is_header, *table, table->below)))
        table->below++;
    for (table->end = table->below;
         table->end > table->first && !ask_of_copy(looks_like_data, *table, table->end - 1);)
        table->end--;
    return true;
}

/* The kind, with the vocabulary's words for its columns. */
static const TableKind *with_names(const Input *input, const TableKind *kind) {
    Column *columns = arena_copy(input->arena, kind->columns, kind->count * sizeof *columns);
    for (size_t i = 0; i < kind->count; i++)
        columns[i].names = vocabulary_find(input->vocabulary, kind->name, columns[i].id)->names;
    TableKind *named = arena_copy(input->arena, kind, sizeof *kind);
    named->columns = columns;
    return named;
}

bool table_find(Table *table, const Input *input, const Sheet *sheet, const TableKind *kind) {
    g_assert(kind->count <= MAX_TABLE_COLUMNS);
    *table = (Table){.input = input, .sheet = sheet, .kind = kind->name ? with_names(input, kind) : kind};
    return sheet->count > 0 && find_from(table, sheet->rows, sheet->rows);
}

bool table_find_next(Table *table) {
    return table->below < table->sheet->rows + table->sheet->count &&
           find_from(table, table->below, table->end);
}

bool table_next_row(const Table *table, const Row **row) {
    for (*row = *row ? *row + 1 : table->first; *row < table->end; ++*row)
        if (table->all_rows_are_data || (!is_labelled(table, *row) && !rows_equal(table->header, *row) &&
                                         !rows_equal(table->second_header, *row)))
            return true;
    return false;
}
