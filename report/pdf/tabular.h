/* A table as wide as its flow. Columns take the widths that their text needs, long text wraps, and the table
 * continues over pages under its heading rows. */
#pragma once

#include "report/pdf/flow.h"

typedef struct Cell Cell;
struct Cell {
    const char *text;
    Colour ink, fill;
    bool bold;
    size_t span; /* columns; set by tabular_span() */
    /* Draws in place of text, in a box at least `art_width` wide. */
    void (*art)(const Flow *flow, const Cell *cell, Box box);
    const void *data;
    double art_width;
};

typedef struct Tabular Tabular;

enum { TABULAR_MAX_COLUMNS = 24 };

/* `columns` has a letter for each: l, c or r for its alignment, h for a column of row headings, and L for a
 * left-aligned one that takes the spare width. Only l and L columns wrap. The table lives in the arena. */
Tabular *tabular_new(Flow *flow, const char *columns, double type_size);
void tabular_set_size(Tabular *table, double type_size);

/* Cells fill the rows from left to right. The text must outlive the table; the cell may be restyled. */
Cell *tabular_cell(Tabular *table, const char *text);
Cell *tabular_span(Tabular *table, const char *text, size_t span);
Cell *tabular_number(Tabular *table, double value, int decimals);

/* Fills the rest of the row, if one is begun, with empty cells. */
void tabular_end_row(Tabular *table);

/* All rows so far are headings. */
void tabular_end_head(Tabular *table);

/* Colours the row of the last cell, under any colour of a cell's own. */
void tabular_shade_row(Tabular *table, Colour fill);

void tabular_draw(Tabular *table);
