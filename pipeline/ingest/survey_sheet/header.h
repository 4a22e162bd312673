/* Where a table's header stands, and what the headings over each column say together. */
#pragma once

#include "pipeline/ingest/survey_sheet/survey_sheet.h"

typedef struct {
    int index;
    const char *heading; /* its cells from the top, with spaces between; "" without any */
    Sense sense;
    const char *unknown_part; /* an upper cell that had to be left out to understand the rest, or NULL */
    /* These are settled with the table's data in view: see column_sets.h. */
    Meaning meaning;
    const char *unit;
    bool negated; /* depths that are written below zero */
} SheetColumn;

typedef struct {
    size_t top, data,
        end; /* its first row, the first after it, and the next header's first or the sheet's end */
    SheetColumn *columns; /* from the sheet's first */
    int width;            /* notes may stand further right */
} Header;

/* The first header at or below `from`, with `end` at the sheet's. Reports nothing, and takes no cell. */
bool header_find(Header *header, const SurveySheet *sheet, size_t from);
