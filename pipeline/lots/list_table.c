#include "pipeline/lots/list_table.h"

#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/list_fill.h"
#include "pipeline/lots/list_ids.h"
#include "pipeline/lots/list_rows.h"
#include "pipeline/lots/list_water.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

enum { MAX_DOUBTS = 5, LONGEST_TITLES_BYTES = 1000 };

static void read_unit_note(ListTable *list, const Row *row, const char *text) {
    const Table *table = &list->table;
    for (int i = 0; i < LIST_DATUM; i++) {
        const Unit *units = table->kind->columns[i].units;
        const char *unit =
            table_has(table, i) && !*table->unit[i] ? unit_in_note(table->input->arena, text, units) : "";
        if (*unit && unit_factor(units, unit) != 1.0)
            problem_warning(&list->doubts, table_place(table, row), "list_unit_in_note", "text", text,
                            "column", table_heading(table, table->index[i]), NULL);
    }
}

/* A title or a footnote may say how the columns are to be read. */
static void read_note(ListTable *list, const Row *row) {
    const Table *table = &list->table;
    Arena *arena = table->input->arena;
    const char *text = row_joined(row, arena), *folded = text_fold(arena, text), *id = "list_note",
               *datum = list->datum;
    if (table_ignores(table, text)) {
        id = "list_note_ignored";
    } else if (list_text_gives_water(table, text)) {
        problem_warning(&list->doubts, table_place(table, row), "list_water_in_note", "text", text, NULL);
    } else if (table_has(table, LIST_WATER) && !*table->unit[LIST_WATER] &&
               list_speaks_of_water(table->input, text) && list_speaks_of_elevation(folded) &&
               !text_has_one_of(folded, "深|gl|depth")) {
        list->water[table->index[LIST_WATER]] = arena_printf(arena, "標高 %s", folded);
        id = "list_note_elevation";
    } else {
        list_note_datum(list, text);
        list_note_fill(list, row, text);
        if (name_block(text, arena) && strlen(list->titles) < LONGEST_TITLES_BYTES)
            list->titles = arena_printf(arena, "%s %s", list->titles, text);
        read_unit_note(list, row, text);
    }
    explain(table->input->explainer, table_place(table, row), list->datum != datum ? "list_note_datum" : id,
            "text", text, NULL);
}

static bool repeats_header(const Table *table, const Row *row) {
    for (const Row *header = table->sheet->rows; header < table->first; header++)
        if (header->line >= table->header->line && rows_equal(header, row))
            return true;
    return false;
}

/* The rows under another header would be read by the wrong headings. */
static bool is_other_header(const Table *table, const Row *row) {
    bool found = false;
    for (size_t i = 0; i < row->count; i++)
        found |= strcmp(row->cells[i], table_heading(table, table->index[LIST_ID])) == 0;
    return found && row->count > 1 && !list_row_has_lot_data(table, row);
}

static bool sort_rows(ListTable *list) {
    Table *table = &list->table;
    Row *lots = ARENA_NEW(table->input->arena, Row, (size_t)(table->below - table->first) + 1), *end = lots;
    const char *usual_id = list_usual_id(table);
    list->doubts.limit = MAX_DOUBTS;
    for (const Row *row = table->sheet->rows; row->line < table->header->line; row++)
        read_note(list, row);
    for (const Row *row = table->first; row < table->below; row++) {
        if (repeats_header(table, row))
            continue;
        g_autoptr(Arena) scratch = arena_new();
        Input input = *table->input;
        Table asked = *table;
        input.arena = scratch;
        asked.input = &input;
        if (is_other_header(&asked, row))
            return problem_error(input.problems, table_place(table, row), "list_second_header", NULL);
        ListRowKind kind = list_row_kind(&asked, row, usual_id);
        if (kind == LIST_ROW_LOT)
            *end++ = *row;
        else if (kind == LIST_ROW_NOTE)
            read_note(list, row);
        else
            explain(input.explainer, table_place(table, row), "list_total", "text", row_joined(row, scratch),
                    NULL);
    }
    list_join_ids(list, lots, (size_t)(end - lots));
    table->first = lots;
    table->end = table->below = end;
    table->all_rows_are_data = true;
    return true;
}

/* Sets the table's sheet if any has the header. False, with an error, if two have. */
static bool find_sheet(Table *table, const Input *input, const Book *book, bool by_spare) {
    for (const Sheet *sheet = book->sheets; sheet < book->sheets + book->count; sheet++) {
        Table found;
        if (!list_header_find(&found, input, sheet, by_spare) || !table_is_shown(&found))
            continue;
        if (sheet->name && table_ignores(&found, sheet->name))
            continue;
        if (table->sheet)
            return problem_error(input->problems, table_place(&found, found.header), "table_on_two_sheets",
                                 "other", table->sheet->name, NULL);
        *table = found;
    }
    return true;
}

bool list_table_read(ListTable *list, const Input *input, const Book *book) {
    Table table = {.sheet = NULL};
    if (!find_sheet(&table, input, book, false) || (!table.sheet && !find_sheet(&table, input, book, true)))
        return false;
    if (!table.sheet)
        return problem_error(input->problems, input_place(input, 1), "column_missing", "column",
                             "区画番号 (lot_id)", NULL);
    explain(input->explainer, table_place(&table, NULL), "file_is_list", NULL);
    for (const Sheet *sheet = book->sheets; sheet < book->sheets + book->count; sheet++)
        if (sheet != table.sheet && sheet->count > 0)
            explain(input->explainer, (Place){input->file, sheet->name, 0}, "list_other_sheet", NULL);
    list_header_read(list, table);
    return sort_rows(list) && table_check(&list->table);
}
