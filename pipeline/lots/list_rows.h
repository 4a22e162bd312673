/* Which rows of the lot list are lots. */
#pragma once

#include "pipeline/lots/list_header.h"

typedef enum { LIST_ROW_LOT, LIST_ROW_NOTE, LIST_ROW_TOTAL } ListRowKind;

/* An id without a mark, to compare the others with. */
const char *list_usual_id(const Table *table);

/* Anything that is not plainly a note or a total is a lot: a wrong lot is seen, and a lost one is not. */
ListRowKind list_row_kind(const Table *table, const Row *row, const char *usual_id);

/* What only a lot has: a position, an address to write to, or a file. */
bool list_row_has_lot_data(const Table *table, const Row *row);
