#include "pipeline/ingest/table/sheet.h"

#include "base/number.h"
#include "pipeline/ingest/limits.h"

#include <string.h>

bool book_refuse_size(const Input *input, int line) {
    return problem_error(input->problems, input_place(input, line), "table_too_large", "rows",
                         number_grouped(input->arena, MAX_ROWS), "columns",
                         number_grouped(input->arena, MAX_COLUMNS), "sheets",
                         number_grouped(input->arena, MAX_SHEETS), NULL);
}

bool rows_add(const Input *input, GArray *rows, int line, const GPtrArray *cells) {
    size_t count = cells->len;
    while (count > 0 && *(const char *)cells->pdata[count - 1] == '\0')
        count--;
    if (count > MAX_COLUMNS || rows->len >= MAX_ROWS)
        return book_refuse_size(input, line);
    if (count > 0) {
        Row row = {line, (int)cells->len, count,
                   arena_copy(input->arena, cells->pdata, count * sizeof(char *))};
        g_array_append_val(rows, row);
    }
    return true;
}

Sheet sheet_of_rows(const Input *input, const char *name, GArray *rows) {
    Sheet sheet = {.name = name, .count = rows->len};
    sheet.rows = arena_keep(input->arena, g_array_free(rows, FALSE));
    return sheet;
}

bool rows_equal(const Row *a, const Row *b) {
    bool equal = a && a->count == b->count;
    for (size_t i = 0; equal && i < a->count; i++)
        equal = strcmp(a->cells[i], b->cells[i]) == 0;
    return equal;
}

bool row_is_ruled(const Row *row) {
    size_t i = 0;
    while (i < row->count && !row->cells[i][strspn(row->cells[i], "-=`")])
        i++;
    return i == row->count;
}

const char *row_joined(const Row *row, Arena *arena) {
    GString *text = g_string_new(NULL);
    for (size_t i = 0; i < row->count; i++)
        g_string_append(g_string_append(text, text->len && *row->cells[i] ? " " : ""), row->cells[i]);
    return arena_keep(arena, g_string_free(text, FALSE));
}
