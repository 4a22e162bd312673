/* A line of a CSV file that a spreadsheet opens as it was meant. */
#pragma once

#include <glib.h>
#include <stdio.h>

/* Starts a file. Without it Japanese Excel reads UTF-8 as CP932. */
#define BYTE_ORDER_MARK "\xEF\xBB\xBF"

/* Text that starts like a formula gets an apostrophe, so that it is not run. NAN is an empty cell. */
void csv_line_text(GString *line, const char *text);
void csv_line_number(GString *line, double value, int decimals);

/* Writes a line of at least one cell, and empties it. */
void csv_line_end(GString *line, FILE *stream);
