/* A lot as one row of the summary. The store, the CSV, the workbook and the GeoJSON share these columns;
 * their names are a contract with users. */
#pragma once

#include "base/result.h"
#include "base/subdivision.h"
#include "report/summary/columns.h"

#define COLUMN_ID(id, ...) id,
typedef enum { EACH_COLUMN(COLUMN_ID, COLUMN_ID) COLUMN_COUNT } ColumnId;

enum { TEXT_COLUMN = -1 };

typedef struct {
    const char *name;
    int decimals; /* or TEXT_COLUMN */
} SummaryColumn;

extern const SummaryColumn SUMMARY_COLUMNS[COLUMN_COUNT];

/* An unknown value is "" in a text column and NAN in a number column. */
typedef struct {
    const char *text[COLUMN_COUNT];
    double number[COLUMN_COUNT];
    const char *const *extras; /* one for each extra heading */
} SummaryRow;

void summary_row(SummaryRow *row, const LotResult *result, const char *report_path);

/* A problem as the store keeps it. */
typedef struct {
    const char *severity, *code, *lot_id, *file, *message;
    int line; /* 0 when there is none */
} ProblemRow;

/* A job's rows in their stable order, read one at a time so that a million fit in memory. A row is valid
 * during its visit only. Either walk may be repeated. */
typedef struct Rows Rows;
struct Rows {
    const char *const *extra_headings; /* the lot list's unknown columns; ends with NULL */
    void (*each_lot)(const Rows *rows, void (*visit)(const SummaryRow *row, void *context), void *context);
    void (*each_problem)(const Rows *rows, void (*visit)(const ProblemRow *row, void *context),
                         void *context);
    void *source;
    const Subdivision *subdivision; /* for the summaries of a run; else NULL */
};
