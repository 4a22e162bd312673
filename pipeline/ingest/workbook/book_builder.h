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
    SheetFill fill;      /* of the current sheet; cells past it are dropped */
    GArray *cells, *merges, *sheets;
} BookBuilder;

BookBuilder book_builder_new(const Input *input, SheetFill fill);

/* Frees the grid. */
bool book_builder_finish(BookBuilder *builder, Book *book);

/* Adds the error that the workbook is damaged in this part. */
void book_builder_refuse(BookBuilder *builder, const char *part);

/* Texts are UTF-8, and are copied. */
void book_builder_add_format(BookBuilder *builder, unsigned id, const char *code);
void book_builder_add_style(BookBuilder *builder, unsigned format_id);
void book_builder_add_string(BookBuilder *builder, const char *text);

typedef struct {
    unsigned row, column, style;
} CellAddress;

void book_builder_put_text(BookBuilder *builder, CellAddress cell, const char *text);
void book_builder_put_shared(BookBuilder *builder, CellAddress cell, size_t index);
void book_builder_put_number(BookBuilder *builder, CellAddress cell, double value);

/* The top left cell's text is repeated down its own column, in the rows that hold anything else. */
void book_builder_merge(BookBuilder *builder, CellAddress top_left, unsigned last_row);

/* Makes a sheet of the cells and merges since the last one. */
void book_builder_end_sheet(BookBuilder *builder, const char *name, bool hidden);
