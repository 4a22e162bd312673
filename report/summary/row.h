/* A lot as one row of the summary. The store, the CSV, the workbook and the GeoJSON share these columns;
 * their names are a contract with users. */
#pragma once

#include "base/result.h"

typedef enum {
    COLUMN_LOT_ID,
    COLUMN_STATUS,
    COLUMN_RANK,
    COLUMN_RANK_BEST,
    COLUMN_H1,
    COLUMN_H2,
    COLUMN_PL,
    COLUMN_DCY,
    COLUMN_PL_LARGE,
    COLUMN_WATER,
    COLUMN_LANDFORM,
    COLUMN_RECOMMENDED, /* a method's id, "survey", "engineer", "none" (rank A or B), "none_serves" */
    COLUMN_COST_LOW,    /* of what is recommended, with tax */
    COLUMN_COST_HIGH,
    COLUMN_LAT,
    COLUMN_LON,
    COLUMN_SOURCE,
    COLUMN_REPORT,      /* relative to the output folder; empty without a PDF */
    COLUMN_RANK_BEFORE, /* rank, or status without one, in the run before; empty unless it changed */
    COLUMN_FIRMNESS,
    COLUMN_RANK_C_GAL,
    COLUMN_SECOND_OPINION,
    COLUMN_UNKNOWN_M,
    COLUMN_WATER_ORIGIN,
    COLUMN_BORROWED_M, /* distance to the governing boring, if it is a neighbour's */
    COLUMN_LANDFORM_GRADE,
    COLUMN_LATERAL_FLOW,
    COLUMN_COURSE,
    COLUMN_OPTION, /* the cheapest that serves, recommended or not */
    COLUMN_OPTION_LOW,
    COLUMN_OPTION_HIGH,
    COLUMN_LIFE_LOW,
    COLUMN_LIFE_HIGH,
    COLUMN_DEWATERING_LOW, /* the lot's share over its life, if dewatering meets its target */
    COLUMN_DEWATERING_HIGH,
    COLUMN_DEWATERING_CLAY_M,
    COLUMN_SURVEY, /* the one worth buying */
    COLUMN_SURVEY_LOW,
    COLUMN_SURVEY_HIGH,
    COLUMN_REPAIR_NEEDED, /* "yes", "no" or "open"; empty without floor levels */
    COLUMN_REPAIR_TILT,
    COLUMN_REPAIR_DEFORMATION,
    COLUMN_REPAIR_DIFFERENTIAL,
    COLUMN_REPAIR_RELATIVE,
    COLUMN_REPAIR_CAUSE,
    COLUMN_REPAIR_COURSE,
    COLUMN_REPAIR_METHOD,
    COLUMN_REPAIR_LOW,
    COLUMN_REPAIR_HIGH,
    COLUMN_REPAIR_INSURANCE,
    COLUMN_REPAIR_CERTIFICATE,
    COLUMN_LANDFORM_SOURCE,
    COLUMN_POSITION_SOURCE,
    COLUMN_ADDRESS_PRECISION, /* empty unless the address was looked up */
    COLUMN_ADDRESS,
    COLUMN_OWNER,
    COLUMN_EMAIL,
    COLUMN_COUNT
} ColumnId;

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
};
