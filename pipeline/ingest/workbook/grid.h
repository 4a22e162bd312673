/* A workbook while it is being read, whichever format it comes in: cells arrive in any order, with their
 * styles and merges, and leave as a book of text. Rows and columns count from 0.
 * After the first error, `good` is false and every call does nothing. */
#pragma once

#include "pipeline/ingest/table/book.h"

typedef struct {
    const Input *input;
    bool good, days_from_1904;
    size_t allowance;    /* bytes; one shared string may fill a million cells */
    GHashTable *formats; /* the workbook's own number formats, by id */
    GArray *styles;      /* each style's format id */
    GPtrArray *strings;  /* the shared ones */
    GArray *cells, *merges, *sheets;
} Grid;

Grid grid_new(const Input *input);

/* Frees the grid. */
bool grid_finish(Grid *grid, Book *book);

/* Adds the error that the workbook is damaged in this part. */
void grid_refuse(Grid *grid, const char *part);

/* Texts are UTF-8, and are copied. */
void grid_add_format(Grid *grid, unsigned id, const char *code);
void grid_add_style(Grid *grid, unsigned format_id);
void grid_add_string(Grid *grid, const char *text);

typedef struct {
    unsigned row, column, style;
} GridCell;

void grid_put_text(Grid *grid, GridCell cell, const char *text);
void grid_put_shared(Grid *grid, GridCell cell, size_t index);
void grid_put_number(Grid *grid, GridCell cell, double value);

/* The top left cell's text is repeated down its own column, in the rows that hold anything else. */
void grid_merge(Grid *grid, GridCell top_left, unsigned last_row);

/* Makes a sheet of the cells and merges since the last one. */
void grid_end_sheet(Grid *grid, const char *name, bool hidden);
