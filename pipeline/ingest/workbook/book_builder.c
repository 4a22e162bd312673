#include "pipeline/ingest/workbook/book_builder.h"

#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"
#include "pipeline/ingest/workbook/number_format.h"

#include <string.h>

typedef struct {
    unsigned row, column;
    const char *text;
} Filled;

typedef struct {
    unsigned row, column, last_row;
} Merge;

BookBuilder book_builder_new(const Input *input, SheetFill fill) {
    return (BookBuilder){.input = input,
                         .good = true,
                         .fill = fill,
                         .allowance = MIN(unpacking_allowance(input->size), MAX_WORKBOOK_BYTES),
                         .formats = g_hash_table_new(NULL, NULL),
                         .styles = g_array_new(FALSE, FALSE, sizeof(unsigned)),
                         .strings = g_ptr_array_new(),
                         .cells = g_array_new(FALSE, FALSE, sizeof(Filled)),
                         .merges = g_array_new(FALSE, FALSE, sizeof(Merge)),
                         .sheets = g_array_new(FALSE, FALSE, sizeof(Sheet))};
}

bool book_builder_finish(BookBuilder *builder, Book *book) {
    if (builder->sheets->len == 0)
        book_builder_refuse(builder, "Workbook");
    g_hash_table_unref(builder->formats);
    g_array_unref(builder->styles);
    g_ptr_array_unref(builder->strings);
    g_array_unref(builder->cells);
    g_array_unref(builder->merges);
    book->count = builder->sheets->len;
    book->sheets = arena_keep(builder->input->arena, g_array_free(builder->sheets, FALSE));
    return builder->good;
}

void book_builder_refuse(BookBuilder *builder, const char *part) {
    builder->good = builder->good && problem_error(builder->input->problems, input_place(builder->input, 0),
                                                   "workbook_damaged", "part", part, NULL);
}

static bool spend(BookBuilder *builder, size_t bytes) {
    builder->good = builder->good && (bytes <= builder->allowance || book_refuse_size(builder->input, 0));
    builder->allowance -= builder->good ? bytes : 0;
    return builder->good;
}

static char *kept(const BookBuilder *builder, const char *text) {
    return text_trim(arena_text(builder->input->arena, text));
}

void book_builder_add_format(BookBuilder *builder, unsigned id, const char *code) {
    g_hash_table_insert(builder->formats, GUINT_TO_POINTER(id), arena_text(builder->input->arena, code));
}

void book_builder_add_style(BookBuilder *builder, unsigned format_id) {
    g_array_append_val(builder->styles, format_id);
}

void book_builder_add_string(BookBuilder *builder, const char *text) {
    if (spend(builder, 2 * sizeof text))
        g_ptr_array_add(builder->strings, kept(builder, text));
}

static void put(BookBuilder *builder, CellAddress cell, const char *text) {
    Filled filled = {cell.row, cell.column, text};
    if (!*text || sheet_is_full(&builder->fill) || !spend(builder, sizeof filled + strlen(text)))
        return;
    if (builder->fill.cells++ == 0 ||
        cell.row > g_array_index(builder->cells, Filled, builder->cells->len - 1).row)
        builder->fill.rows++;
    if (cell.column >= MAX_COLUMNS || cell.row >= MAX_ROWS)
        builder->good = book_refuse_size(builder->input, 0);
    else
        g_array_append_val(builder->cells, filled);
}

void book_builder_put_text(BookBuilder *builder, CellAddress cell, const char *text) {
    if (*text && builder->good)
        put(builder, cell, kept(builder, text));
}

void book_builder_put_shared(BookBuilder *builder, CellAddress cell, size_t index) {
    if (index < builder->strings->len)
        put(builder, cell, builder->strings->pdata[index]);
    else
        book_builder_refuse(builder, "sharedStrings");
}

void book_builder_put_number(BookBuilder *builder, CellAddress cell, double value) {
    unsigned id =
        cell.style < builder->styles->len ? g_array_index(builder->styles, unsigned, cell.style) : 0;
    const char *code = g_hash_table_lookup(builder->formats, GUINT_TO_POINTER(id));
    if (builder->good)
        put(builder, cell,
            number_format_apply(builder->input->arena, code ? code : number_format_built_in(id), value,
                                builder->days_from_1904));
}

void book_builder_merge(BookBuilder *builder, CellAddress top_left, unsigned last_row) {
    Merge merge = {top_left.row, top_left.column, last_row};
    if (last_row > merge.row && merge.row < MAX_ROWS && spend(builder, sizeof merge))
        g_array_append_val(builder->merges, merge);
}

static int by_row(const void *a, const void *b) {
    unsigned first = ((const Filled *)a)->row, second = ((const Filled *)b)->row;
    return first < second ? -1 : first > second;
}

static int by_line(const void *a, const void *b) {
    return ((const Row *)a)->line - ((const Row *)b)->line;
}

static void widen(BookBuilder *builder, Row *row, size_t count) {
    if (count <= row->count || !spend(builder, count * sizeof(char *)))
        return;
    const char **cells = ARENA_NEW(builder->input->arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        cells[i] = row_cell(row, (int)i);
    *row = (Row){.line = row->line, .count = count, .cells = cells};
}

static void gather_rows(BookBuilder *builder, GArray *rows) {
    g_array_sort(builder->cells, by_row);
    const Filled *cells = (const Filled *)(void *)builder->cells->data;
    for (guint first = 0, end = 0; first < builder->cells->len && builder->good; first = end) {
        size_t count = 0;
        for (; end < builder->cells->len && cells[end].row == cells[first].row; end++)
            count = MAX(count, cells[end].column + 1);
        Row row = {.line = (int)cells[first].row + 1};
        widen(builder, &row, count);
        for (guint i = first; i < end && row.cells; i++)
            row.cells[cells[i].column] = cells[i].text;
        g_array_append_val(rows, row);
    }
}

static void fill_down(BookBuilder *builder, GArray *rows, Merge merge) {
    guint index = 0;
    if (!g_array_binary_search(rows, &(Row){.line = (int)merge.row + 1}, by_line, &index))
        return;
    const char *text = row_cell(&g_array_index(rows, Row, index), (int)MIN(merge.column, MAX_COLUMNS));
    while (*text && ++index < rows->len && spend(builder, sizeof text + strlen(text))) {
        Row *row = &g_array_index(rows, Row, index);
        if ((unsigned)row->line - 1 > merge.last_row)
            return;
        widen(builder, row, merge.column + 1);
        if (builder->good)
            row->cells[merge.column] = text;
    }
}

void book_builder_end_sheet(BookBuilder *builder, const char *name, bool hidden) {
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));
    gather_rows(builder, rows);
    for (guint i = 0; i < builder->merges->len && builder->good; i++)
        fill_down(builder, rows, g_array_index(builder->merges, Merge, i));
    Sheet sheet = sheet_of_rows(builder->input, arena_text(builder->input->arena, name), rows);
    sheet.hidden = hidden;
    sheet.cut_short = sheet_is_full(&builder->fill);
    builder->fill.rows = builder->fill.cells = 0;
    g_array_append_val(builder->sheets, sheet);
    g_array_set_size(builder->cells, 0);
    g_array_set_size(builder->merges, 0);
    if (builder->sheets->len > MAX_SHEETS)
        spend(builder, G_MAXSIZE);
}
