/* What a design shows of its working: named figures and caveats. The names are keys into the templates
 * and fields of the JSON; they are not wording. */
#pragma once

#include "calc/numbers/value.h"

typedef struct {
    const char *id; /* carries the unit: "ks_cm_s" */
    double value;
    int decimals;
} Figure;

enum { MAX_FIGURES = 28, MAX_CAVEATS = 20 };

typedef struct {
    Figure figures[MAX_FIGURES];
    size_t figure_count;
    const char *caveats[MAX_CAVEATS];
    size_t caveat_count;
} Workings;

void workings_figure(Workings *workings, const char *id, double value, int decimals);
void workings_caveat(Workings *workings, const char *id, bool applies);

/* NAN for a figure that was not recorded. */
double workings_value(const Workings *workings, const char *id);
bool workings_has_caveat(const Workings *workings, const char *id);
