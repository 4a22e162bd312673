/* The lot list in its file: its sheet, and which of the rows are lots, notes or totals. */
#pragma once

#include "pipeline/lots/list_header.h"

/* Afterwards the table's rows are the lots and no others. False, with errors, if the list cannot be used. */
bool list_table_read(ListTable *list, const Input *input, const Book *book);
