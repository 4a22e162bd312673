/* A header of two or three rows: 地下水位 over 標高 over (m). No row of it is dropped. */
#pragma once

#include "pipeline/ingest/table/table.h"

/* Takes the rows of headings and units next to a table's header into it. The table is then left with at most
 * two header rows, which may be copies. Reports nothing. */
void table_deepen_header(Table *table);

/* All that stands over a cell position. A lower heading takes the upper one that spans it. */
const char *table_full_heading(const Table *table, int index);

/* The lower heading of a column of numbers, where it was neither a unit nor a name of the column; else "". */
const char *table_unread_heading(const Table *table, int column);

/* Warns of such a heading, unless the job ignores it. */
void table_warn_of_unread_heading(const Table *table, int column, Problems *problems);

/* The one unit of the `units` that a note such as 単位：cm states; else "". */
const char *unit_in_note(Arena *arena, const char *note, const Unit *units);

/* Whether the vocabulary says that a heading, a note or a sheet's name does not matter in this kind of table.
 */
bool table_ignores(const Table *table, const char *text);
