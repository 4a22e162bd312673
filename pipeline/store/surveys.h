/* The table `surveys`: each survey that a lot used, at its own position and under each earthquake. The hazard
 * map is made from it alone, so it never parses a result. */
#pragma once

#include "base/result.h"
#include "pipeline/store/database.h"
#include "report/map/label.h"

/* What surveys_put() writes, worked out beforehand because workers take the store in turn. */
typedef struct {
    const struct SurveyRow *rows;
    size_t count, scenario_count;
} SurveyRows;

SurveyRows surveys_of(const LotResult *result, Arena *arena);

/* Replaces a lot's rows. */
void surveys_put(Database *store, const char *lot_id, SurveyRows surveys);

/* Adds a Hole and a HoleLabel for each survey that has a position, and returns how many have none. */
size_t surveys_get(Database *store, const Basis *basis, GArray *holes, GArray *labels, Arena *arena);
