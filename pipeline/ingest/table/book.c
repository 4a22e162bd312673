#include "pipeline/ingest/table/book.h"

#include "calc/value.h"
#include "pipeline/ingest/limits.h"
#include "report/common/number.h"

#include <string.h>

static const struct {
    const char *signature; /* the first bytes */
    bool (*read)(const Input *input, Book *book);
} FORMATS[] = {{"PK\3\4", xlsx_read}, {"\xD0\xCF\x11\xE0", xls_read}, {"", csv_read}};

bool book_read(const Input *input, Book *book) {
    for (size_t i = 0; i < COUNT_OF(FORMATS); i++) {
        size_t length = strlen(FORMATS[i].signature);
        if (input->size >= length && memcmp(input->data, FORMATS[i].signature, length) == 0)
            return FORMATS[i].read(input, book);
    }
    return false;
}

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
        Row row = {line, count, arena_copy(input->arena, cells->pdata, count * sizeof(char *))};
        g_array_append_val(rows, row);
    }
    return true;
}

Sheet sheet_of_rows(const Input *input, const char *name, GArray *rows) {
    Sheet sheet = {.name = name, .count = rows->len};
    sheet.rows = arena_keep(input->arena, g_array_free(rows, FALSE));
    return sheet;
}
