/* What is told of a hole on the map, beside its readings. */
#pragma once

#include "calc/ground/survey.h"

/* Missing text is "". */
typedef struct {
    SurveyKind kind;
    const char *file; /* for the terminal only */
    const char *name, *date, *credit;
} HoleLabel;
