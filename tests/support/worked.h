/* A plain CSV of worked values: a header, then rows without quotes. */
#pragma once

#include "calc/liquefaction/standard.h"

#include <glib.h>

typedef struct Worked Worked;

/* NULL when the file cannot be read. */
Worked *worked_read(const char *path);
void worked_free(Worked *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Worked, worked_free)

size_t worked_rows(const Worked *table);

/* NAN for a cell that is empty or not a number. The column exists. */
double worked_number(const Worked *table, size_t row, const char *column);

/* A row with the columns N and Fc_pct, and with depth and stresses in the columns named. */
Element worked_element(const Worked *table, size_t row, const char *depth, const char *total,
                       const char *effective);
