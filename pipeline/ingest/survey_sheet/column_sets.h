/* The columns of a table, with its data in view: which meaning each has, and which make a set. A set is one
 * point's readings, or one of several tables that stand side by side. */
#pragma once

#include "pipeline/ingest/survey_sheet/header.h"

typedef struct {
    const SheetColumn *by_meaning[MEANING_COUNT]; /* the first of each, or NULL */
    SheetColumn **all; /* ends with NULL; they include those shared with other sets */
    Meanings meanings;
    Meanings shared;   /* with other sets: the depths, often */
    int left, right;   /* of those that are its own */
    const char *point; /* as its headings name it, or "" */
} ColumnSet;

/* Settles every column's meaning and unit, reports those that are not understood, and returns the sets. */
ColumnSet *column_sets(SurveySheet *sheet, Header *header, size_t *count);
