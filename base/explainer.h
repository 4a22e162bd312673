/* The account that --explain gives of how each column, note, sheet and file was read. */
#pragma once

#include "base/problem.h"

typedef struct {
    const Words *words;
    GString *text;
} Explainer;

/* Adds a line: the place, and the entry `explain.ID` filled from name, value … NULL. A NULL explainer adds
 * nothing. */
void explain(Explainer *explainer, Place place, const char *id, ...) G_GNUC_NULL_TERMINATED;
