/* A table in plain text, with spaces between its cells. */
#pragma once

#include "pipeline/ingest/table/sheet.h"

/* Whether more lines are rows of numbers with spaces between than have a comma, a tab or a semicolon. */
bool spaced_is_likely(const char *text);

/* Adds the lines of `text` to `rows`. A row whose cells cannot be told apart is an error. */
void spaced_read(const Input *input, const char *text, SheetFill *fill, GArray *rows);
