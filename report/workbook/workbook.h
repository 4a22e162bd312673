/* summary.xlsx: the rows of summary.csv for programs, then sheets for people in the report's language. */
#pragma once

#include "report/summary/row.h"

/* Writes row by row, in constant memory; text is never a formula. False when the file is not whole.
 * The folder `scratch` is made for the library's own files, which are as large as the job, and then removed.
 */
bool workbook_write(const char *path, const char *scratch, const Rows *rows, const Words *words,
                    gint64 time_s);

/* Removes a scratch folder that a killed run left. Anything in it that the library did not make stays. */
void workbook_remove_scratch(const char *scratch);
