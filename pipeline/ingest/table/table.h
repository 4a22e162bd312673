/* The table layer: finds a table in a sheet by the words of its header, wherever it stands and in whatever
 * order its columns come, and reads its cells with their units. Every table but a survey's (survey_sheet/)
 * goes through here. */
#pragma once

#include "pipeline/ingest/table/book.h"
#include "pipeline/ingest/table/heading.h"

enum { MAX_TABLE_COLUMNS = 48, NO_COLUMN = -1 };
#define COLUMN_BIT(column) ((guint64)1 << (column))

/* A kind of table. Column 0 is its key: a depth, an id. */
typedef struct {
    const char *name; /* of its words in the vocabulary; NULL where the columns bring their own */
    const Column *columns;
    size_t count;
    guint64 marks;    /* a row that has two of these headings, or the only one, is the header */
    guint64 required; /* and the table is faulty without these */
} TableKind;

typedef struct {
    const Input *input;
    const Sheet *sheet;
    const TableKind *kind;
    const Row *header, *second_header; /* the second is NULL unless the header takes two rows */
    const Row *first, *end;            /* the data; titles and footers are outside */
    const Row *above, *below;          /* how far its titles and footers reach */
    int index[MAX_TABLE_COLUMNS];      /* in a row, or NO_COLUMN */
    const char *unit[MAX_TABLE_COLUMNS];
    int repeated;           /* a column that has two headings, or NO_COLUMN */
    bool all_rows_are_data; /* its reader has taken out the notes and totals */
} Table;

/* The column that a heading means, or NO_COLUMN. */
int table_column_of(const Table *table, const char *text, const char **unit);

/* Takes these rows as the header, and returns the set of the columns found. `lower` may be NULL. */
guint64 table_map_header(Table *table, const Row *upper, const Row *lower);

static inline int table_width(const Table *table) {
    return (int)MAX(table->header->count, table->second_header ? table->second_header->count : 0);
}

/* The column at a cell position, or NO_COLUMN. */
int table_column_at(const Table *table, int index);

/* Finds the sheet's first table of a kind, and moves to the block after it. Neither reports anything. */
bool table_find(Table *table, const Input *input, const Sheet *sheet, const TableKind *kind);
bool table_find_next(Table *table);

/* Whether the header is sound: required columns there, none twice, units known. Adds errors if not.
 * It also replaces each 〃 by the cell above, so it comes before any reading. */
bool table_check(const Table *table);

/* False, with a warning, for a table on a hidden sheet: forms hide their samples and their unused pages. */
bool table_is_shown(const Table *table);

/* Reads a file that must hold one table of this kind, and checks it. */
bool table_read(Table *table, const Input *input, const TableKind *kind);

/* Steps through the data: for (const Row *row = NULL; table_next_row(&table, &row);) */
bool table_next_row(const Table *table, const Row **row);

static inline bool table_has(const Table *table, int column) {
    return table->index[column] != NO_COLUMN;
}

Place table_place(const Table *table, const Row *row);

/* The heading over a cell position, as written. */
const char *table_heading(const Table *table, int index);

/* A cell as written; "" when it or its column is missing. */
const char *table_text(const Table *table, const Row *row, int column);
const char *table_folded(const Table *table, const Row *row, int column);

/* A number in the column's first unit, within its range. NAN when blank; NAN with an error when faulty. */
double table_number(const Table *table, const Row *row, int column);

/* The same, but a blank is an error too. */
double table_required_number(const Table *table, const Row *row, int column);

/* For a column whose heading states no unit: its largest bare number, from which to tell one; else NAN. */
double table_largest_bare_number(const Table *table, int column);

/* One comma too many shifts every cell after it into the wrong column, and the last beyond the header. */
void table_warn_if_shifted(const Table *table, const Row *row);

/* ANSWER_UNKNOWN when blank, and with an error when it is neither yes nor no. */
Answer table_answer(const Table *table, const Row *row, int column);

/* Adds an error whose message has the {column} and the {value}. Returns false. */
bool table_refuse(const Table *table, const Row *row, int column, const char *code);
