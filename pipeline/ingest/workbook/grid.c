#include "pipeline/ingest/workbook/grid.h"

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

Grid grid_new(const Input *input) {
    return (Grid){.input = input,
                  .good = true,
                  .allowance = MIN(unpacking_allowance(input->size), MAX_WORKBOOK_BYTES),
                  .formats = g_hash_table_new(NULL, NULL),
                  .styles = g_array_new(FALSE, FALSE, sizeof(unsigned)),
                  .strings = g_ptr_array_new(),
                  .cells = g_array_new(FALSE, FALSE, sizeof(Filled)),
                  .merges = g_array_new(FALSE, FALSE, sizeof(Merge)),
                  .sheets = g_array_new(FALSE, FALSE, sizeof(Sheet))};
}

bool grid_finish(Grid *grid, Book *book) {
    if (grid->sheets->len == 0)
        grid_refuse(grid, "Workbook");
    g_hash_table_unref(grid->formats);
    g_array_unref(grid->styles);
    g_ptr_array_unref(grid->strings);
    g_array_unref(grid->cells);
    g_array_unref(grid->merges);
    book->count = grid->sheets->len;
    book->sheets = arena_keep(grid->input->arena, g_array_free(grid->sheets, FALSE));
    return grid->good;
}

void grid_refuse(Grid *grid, const char *part) {
    grid->good = grid->good && problem_error(grid->input->problems, input_place(grid->input, 0),
                                             "workbook_damaged", "part", part, NULL);
}

static bool spend(Grid *grid, size_t bytes) {
    grid->good = grid->good && (bytes <= grid->allowance || book_refuse_size(grid->input, 0));
    grid->allowance -= grid->good ? bytes : 0;
    return grid->good;
}

static char *kept(const Grid *grid, const char *text) {
    return text_trim(arena_text(grid->input->arena, text));
}

void grid_add_format(Grid *grid, unsigned id, const char *code) {
    g_hash_table_insert(grid->formats, GUINT_TO_POINTER(id), arena_text(grid->input->arena, code));
}

void grid_add_style(Grid *grid, unsigned format_id) {
    g_array_append_val(grid->styles, format_id);
}

void grid_add_string(Grid *grid, const char *text) {
    if (spend(grid, 2 * sizeof text))
        g_ptr_array_add(grid->strings, kept(grid, text));
}

static void put(Grid *grid, GridCell cell, const char *text) {
    Filled filled = {cell.row, cell.column, text};
    if (!*text || !spend(grid, sizeof filled + strlen(text)))
        return;
    if (cell.column >= MAX_COLUMNS || cell.row >= MAX_ROWS)
        grid->good = book_refuse_size(grid->input, 0);
    else
        g_array_append_val(grid->cells, filled);
}

void grid_put_text(Grid *grid, GridCell cell, const char *text) {
    if (*text && grid->good)
        put(grid, cell, kept(grid, text));
}

void grid_put_shared(Grid *grid, GridCell cell, size_t index) {
    if (index < grid->strings->len)
        put(grid, cell, grid->strings->pdata[index]);
    else
        grid_refuse(grid, "sharedStrings");
}

void grid_put_number(Grid *grid, GridCell cell, double value) {
    unsigned id = cell.style < grid->styles->len ? g_array_index(grid->styles, unsigned, cell.style) : 0;
    const char *code = g_hash_table_lookup(grid->formats, GUINT_TO_POINTER(id));
    if (grid->good)
        put(grid, cell,
            number_format_apply(grid->input->arena, code ? code : number_format_built_in(id), value,
                                grid->days_from_1904));
}

void grid_merge(Grid *grid, GridCell top_left, unsigned last_row) {
    Merge merge = {top_left.row, top_left.column, last_row};
    if (last_row > merge.row && merge.row < MAX_ROWS && spend(grid, sizeof merge))
        g_array_append_val(grid->merges, merge);
}

static int by_row(const void *a, const void *b) {
    unsigned first = ((const Filled *)a)->row, second = ((const Filled *)b)->row;
    return first < second ? -1 : first > second;
}

static int by_line(const void *a, const void *b) {
    return ((const Row *)a)->line - ((const Row *)b)->line;
}

static void widen(Grid *grid, Row *row, size_t count) {
    if (count <= row->count || !spend(grid, count * sizeof(char *)))
        return;
    const char **cells = ARENA_NEW(grid->input->arena, const char *, count);
    for (size_t i = 0; i < count; i++)
        cells[i] = row_cell(row, (int)i);
    *row = (Row){row->line, count, cells};
}

static void gather_rows(Grid *grid, GArray *rows) {
    g_array_sort(grid->cells, by_row);
    const Filled *cells = (const Filled *)(void *)grid->cells->data;
    for (guint first = 0, end = 0; first < grid->cells->len && grid->good; first = end) {
        size_t count = 0;
        for (; end < grid->cells->len && cells[end].row == cells[first].row; end++)
            count = MAX(count, cells[end].column + 1);
        Row row = {(int)cells[first].row + 1, 0, NULL};
        widen(grid, &row, count);
        for (guint i = first; i < end && row.cells; i++)
            row.cells[cells[i].column] = cells[i].text;
        g_array_append_val(rows, row);
    }
}

static void fill_down(Grid *grid, GArray *rows, Merge merge) {
    guint index = 0;
    if (!g_array_binary_search(rows, &(Row){(int)merge.row + 1, 0, NULL}, by_line, &index))
        return;
    const char *text = row_cell(&g_array_index(rows, Row, index), (int)MIN(merge.column, MAX_COLUMNS));
    while (*text && ++index < rows->len && spend(grid, sizeof text + strlen(text))) {
        Row *row = &g_array_index(rows, Row, index);
        if ((unsigned)row->line - 1 > merge.last_row)
            return;
        widen(grid, row, merge.column + 1);
        if (grid->good)
            row->cells[merge.column] = text;
    }
}

void grid_end_sheet(Grid *grid, const char *name, bool hidden) {
    GArray *rows = g_array_new(FALSE, FALSE, sizeof(Row));
    gather_rows(grid, rows);
    for (guint i = 0; i < grid->merges->len && grid->good; i++)
        fill_down(grid, rows, g_array_index(grid->merges, Merge, i));
    Sheet sheet = sheet_of_rows(grid->input, arena_text(grid->input->arena, name), rows);
    sheet.hidden = hidden;
    g_array_append_val(grid->sheets, sheet);
    g_array_set_size(grid->cells, 0);
    g_array_set_size(grid->merges, 0);
    if (grid->sheets->len > MAX_SHEETS)
        spend(grid, G_MAXSIZE);
}
