/* The rows and sheets of text that every spreadsheet format is read into. */
#pragma once

#include "pipeline/ingest/input.h"

typedef struct {
    int line;
    int written;        /* its cells in a CSV file, with the empty ones at its end */
    size_t count;       /* up to the last cell that holds anything; at least 1 */
    const char **cells; /* trimmed UTF-8 */
} Row;

typedef struct {
    const char *name; /* NULL in a CSV file */
    const Row *rows;  /* blank rows are left out */
    size_t count;
    bool decimal_comma; /* 1,250 is one and a quarter */
    bool hidden;
    bool ends_open; /* it is CSV, and no line break follows its last row */
    bool cut_short; /* it has more rows or cells than were asked for */
} Sheet;

typedef struct {
    const Sheet *sheets;
    size_t count;
} Book;

/* How much of a sheet a reader has kept, and how much it may. */
typedef struct {
    size_t most_rows, most_cells;
    size_t rows, cells;
} SheetFill;

#define WHOLE_SHEETS ((SheetFill){.most_rows = G_MAXSIZE, .most_cells = G_MAXSIZE})

static inline bool sheet_is_full(const SheetFill *fill) {
    return fill->rows > fill->most_rows || fill->cells > fill->most_cells;
}

/* Adds the error that the book is past the limits. Returns false. */
bool book_refuse_size(const Input *input, int line);

/* For the readers: adds the `cells` to `rows`, an array of Row, unless all are empty. False, with an error,
 * past the limits. */
bool rows_add(const Input *input, GArray *rows, int line, const GPtrArray *cells);

/* Turns that array into a sheet, and frees it. */
Sheet sheet_of_rows(const Input *input, const char *name, GArray *rows);

/* The first may be NULL. */
bool rows_equal(const Row *a, const Row *b);

/* A ruled line, or a row of units that gives none. */
bool row_is_ruled(const Row *row);

/* Its cells, with spaces between. */
const char *row_joined(const Row *row, Arena *arena);

static inline const char *row_cell(const Row *row, int index) {
    return index >= 0 && (size_t)index < row->count ? row->cells[index] : "";
}
