/* summary.xlsx: the rows of summary.csv, with headings in the reader's language, filters and rank colours. */
#pragma once

#include "report/summary/row.h"

/* Writes row by row, in constant memory; text is never a formula. False when the file is not whole. */
bool workbook_write(const char *path, const Rows *rows, const Words *words, gint64 time_s);
