/* A workbook in the house style, written cell after cell in constant memory. Text is never a formula. */
#pragma once

#include "base/words.h"
#include "report/summary/row.h"

#include <xlsxwriter.h>

enum { MAX_DECIMALS = 9 };

/* The sheets for people stop here; Excel allows 65,530 links on one. */
enum { MOST_SHEET_ROWS = 65000 };

typedef struct {
    const Rows *rows;
    const Words *words;
    Arena *arena;
    lxw_workbook *book;
    lxw_format *heading, *title, *total, *wrapped, *percent, *ranks[RANK_COUNT], *unranked,
        *numbers[MAX_DECIMALS + 1];
    lxw_worksheet *sheet; /* NULL where it could not be made; nothing is then written */
    lxw_row_t row;
    lxw_col_t column;
    bool row_is_empty;
    size_t filled_rows; /* of all sheets */
    bool failed;
} SheetWriter;

void sheet_writer_make_formats(SheetWriter *writer);

void sheet_begin(SheetWriter *writer, const char *name);

/* A column of a sheet for people. The key's words head it. */
typedef struct {
    const char *key;
    double width;
} SheetColumn;

/* Begins a sheet that prints one page wide, named and titled by `sheet.ID` and `sheet_title.ID`. The columns
 * end with an empty one. */
void sheet_begin_for_people(SheetWriter *writer, const char *id, const SheetColumn *columns);

/* Their headings, which stay in view and are printed on every page. Returns that row. */
lxw_row_t sheet_headings(SheetWriter *writer, const SheetColumn *columns);
void sheet_filter(const SheetWriter *writer, lxw_row_t headings, const SheetColumn *columns);

/* Each fills the next cell; "" and NAN leave it empty. `format` may be NULL. */
void sheet_text(SheetWriter *writer, const char *text, lxw_format *format);
void sheet_number(SheetWriter *writer, double value, int decimals);
void sheet_formatted(SheetWriter *writer, double value, lxw_format *format);
void sheet_link(SheetWriter *writer, const char *relative_path, const char *text);

/* Two cells, low and high. */
void sheet_yen(SheetWriter *writer, Range yen, lxw_format *format);

void sheet_end_row(SheetWriter *writer);

/* A row with one text, which may run over the empty cells beside it. */
void sheet_note(SheetWriter *writer, const char *text);

/* A row with a longer text, wrapped over the width of the columns. */
void sheet_paragraph(SheetWriter *writer, const char *text, const SheetColumn *columns);
