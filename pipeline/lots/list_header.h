/* The header of the lot list: where it stands, and what each of its columns means.
 *
 * data/headings.csv has three tables for it. `lots` holds the usual headings. One of `lots_spare` serves
 * where the list lacks the usual one, and is passed on to the summary all the same. A heading that is not
 * read, and holds a word of `lots_hint`, is warned of. */
#pragma once

#include "pipeline/lots/list_columns.h"

typedef struct {
    Table table;
    int *passed_on;     /* positions, ending with NO_COLUMN */
    int *resembles;     /* for each position, the column that its unread heading hints at, or NO_COLUMN */
    const char **water; /* for each position that holds water levels, the words on their unit and datum */
    const char *datum;  /* of the positions, as a heading or a note names it; or "" */
    const char *titles; /* the notes that name a block, run together */
    Problems doubts;    /* every lot is told of these */
} ListTable;

/* Finds the header in a sheet, by the usual heading of the ids or else by a spare one. Reports nothing. */
bool list_header_find(Table *table, const Input *input, const Sheet *sheet, bool by_spare);

/* Gives each column of a table so found its meaning, and explains it. */
void list_header_read(ListTable *list, Table found);

/* Whether text speaks of the groundwater. */
bool list_speaks_of_water(const Input *input, const char *text);

/* Whether folded text says that levels are elevations. */
bool list_speaks_of_elevation(const char *folded);

/* Whether a cell position holds the minutes (part 1) or the seconds (part 2) of the degrees that stand that
 * many cells before it. */
bool list_is_angle_part(const Table *table, int index, int part);

/* Sets the datum if the text names Tokyo's. */
void list_note_datum(ListTable *list, const char *text);
