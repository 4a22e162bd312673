#include "pipeline/lots/list_table.h"

#include "calc/geo/geodesy.h"
#include "pipeline/ingest/table/deep_header.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/list_water.h"
#include "pipeline/lots/name_words.h"

#include <string.h>

#define SUMS "合計|小計|総計|総合計|計|total|totals|subtotal|grandtotal|sum|件数|区画数"
#define MEANS "平均|最大|最小|平均値|最大値|最小値|average|mean"
#define LABELS                                                                                               \
    "以上|以下余白|備考|注|注記|凡例|単位|測地系|地下水位|孔内水位|水位|作成|作成日|作成者|更新日|調査名|調査日|調査年月日|出典|note|notes|date|source|datum|waterdepth|waterdepthm"
#define MARKS "※|#|*|注|備考|★|☆"

enum { LONGEST_ID_CHARACTERS = 16, MAX_DOUBTS = 5 };

typedef enum { ROW_LOT, ROW_NOTE, ROW_TOTAL } RowKind;

/* What only a lot has: a position, an address to write to, or a file. */
static bool has_lot_data(const Table *table, const Row *row) {
    Position position = {value_degrees(table_folded(table, row, LIST_LAT)),
                         value_degrees(table_folded(table, row, LIST_LON))};
    return position_in_japan(position) || strchr(table_text(table, row, LIST_EMAIL), '@') ||
           strchr(table_text(table, row, LIST_BORING), '.') || strchr(table_text(table, row, LIST_SWS), '.');
}

/* ※A-2 among. */
static bool is_shaped_like(const char *marked, const char *id, Arena *arena) {
    NameWords name, other;
    name_words_of(&name, arena, marked + text_starts_with_one_of(marked, MARKS));
    name_words_of(&other, arena, id);
    bool alike = name.count > 0 && name.count == other.count, counted = false;
    for (size_t i = 0; alike && i < name.count; i++) {
        alike = name.words[i].kind == other.words[i].kind;
        counted |= name.words[i].kind == WORD_NUMBER || !name.words[i].text[1];
    }
    return alike && counted;
}

/* `key` is that of the row's first cell. A total has figures beside it; a lot called 計 has a name. */
static bool is_total(const Table *table, const Row *row, const char *key) {
    const char *owner = table_folded(table, row, LIST_OWNER);
    bool has_owner = !value_is_missing(owner) && !strpbrk(owner, "0123456789") && strcmp(owner, key) != 0;
    if (strchr(table_text(table, row, LIST_EMAIL), '@') || (has_owner && strcmp(key, "計") == 0))
        return false;
    return text_is_one_of(key, MEANS) || (text_is_one_of(key, SUMS) && !has_lot_data(table, row));
}

/* For a folded cell that is alone in its row. */
static bool is_sentence(const Table *table, const char *text) {
    return text_has_one_of(text, "。|現在|単位|測地系") ||
           text_starts_with_one_of(text, "合計|作成|出典|total:|source:") ||
           list_speaks_of_water(table->input, text);
}

static bool is_marked_id(const Table *table, const Row *row, bool alone, const char *usual_id) {
    Arena *arena = table->input->arena;
    const char *id = table_folded(table, row, LIST_ID), *whole = row_joined(row, arena);
    if ((*id == '#' && g_ascii_isdigit(id[1])) || is_shaped_like(id, usual_id, arena))
        return true;
    return *id && !alone && !list_speaks_of_water(table->input, whole) &&
           g_utf8_strlen(strpbrk(id, "0123456789") ? id : whole, -1) <= LONGEST_ID_CHARACTERS;
}

/* Anything that is not plainly a note or a total is a lot: a wrong lot is seen, and a lost one is not. */
static RowKind kind_of(const Table *table, const Row *row, const char *usual_id) {
    const char *id = table_text(table, row, LIST_ID), *first = id;
    size_t filled = 0;
    for (size_t i = row->count; i-- > 0;) {
        filled += *row->cells[i] ? 1 : 0;
        first = !*id && *row->cells[i] ? row->cells[i] : first;
    }
    const char *folded = text_fold(table->input->arena, first),
               *key = heading_of(table->input->arena, first).key;
    if (row_is_ruled(row) || is_total(table, row, key))
        return ROW_TOTAL;
    bool is_note = text_is_one_of(key, LABELS) || table_ignores(table, first) ||
                   (text_starts_with_one_of(folded, MARKS) ? !is_marked_id(table, row, filled == 1, usual_id)
                                                           : filled == 1 && is_sentence(table, folded));
    return is_note && !has_lot_data(table, row) ? ROW_NOTE : ROW_LOT;
}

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
    return found && row->count > 1 && !has_lot_data(table, row);
}

static const char *first_plain_id(const Table *table) {
    for (const Row *row = table->first; row < table->below; row++)
        if (*table_text(table, row, LIST_ID) &&
            !text_starts_with_one_of(table_text(table, row, LIST_ID), MARKS))
            return table_text(table, row, LIST_ID);
    return "A-1";
}

static bool sort_rows(ListTable *list) {
    Table *table = &list->table;
    Row *lots = ARENA_NEW(table->input->arena, Row, (size_t)(table->below - table->first) + 1), *end = lots;
    const char *usual_id = first_plain_id(table);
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
        RowKind kind = kind_of(&asked, row, usual_id);
        if (kind == ROW_LOT)
            *end++ = *row;
        else if (kind == ROW_NOTE)
            read_note(list, row);
        else
            explain(input.explainer, table_place(table, row), "list_total", "text", row_joined(row, scratch),
                    NULL);
    }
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
