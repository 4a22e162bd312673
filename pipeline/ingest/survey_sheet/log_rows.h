/* What the depths of a boring's rows stand for: a test, the bottom of a layer, or both. */
#pragma once

#include "pipeline/ingest/survey_sheet/row_values.h"

/* Metres below the ground; each may be NAN. */
typedef struct {
    const DataRow *row;
    double depth_m;         /* of its test or its sample */
    double top_m, bottom_m; /* of its layer */
} LogRow;

/* One for each row of the part, in the input's arena. */
LogRow *log_rows_of(const Part *part, Elevation collar);

/* Whether the layers and the tests are two lists that merely share their rows. */
bool log_rows_are_two_lists(const LogRow *rows, size_t count);
