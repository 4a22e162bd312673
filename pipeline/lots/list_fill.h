/* A lot's ground levels, and the fill that is planned on it. */
#pragma once

#include "pipeline/ingest/water_text.h"
#include "pipeline/lots/list_header.h"

/* The elevation in LIST_GROUND_LEVEL or LIST_PLANNED_LEVEL. */
Elevation list_level_in(const Table *table, const Row *row, int column);

/* From the row's fill, else from its two ground levels, else 0. A cut is negative. Warns of what is left
 * unused. */
double list_fill_m(const ListTable *list, const Row *row);

/* Has every lot warned of a title or footnote that speaks of fill, in a list that gives none. */
void list_note_fill(ListTable *list, const Row *row, const char *text);
