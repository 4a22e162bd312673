/* The last stage before the summaries: the lots of a finished run, taken together. */
#pragma once

#include "base/subdivision.h"
#include "pipeline/lots/lot_set.h"
#include "report/summary/row.h"

/* Whether the lots are a site, and where they lie in it. `rows` are the stored results of the same lots. This
 * is quick, and lives in `arena`. */
Subdivision subdivision_of(const LotSet *lot_set, const Rows *rows, Arena *arena);

/* Adds all that takes judging the lots again. False when a stop was asked for. */
bool subdivision_build(Subdivision *subdivision, const LotSet *lot_set, int workers, Arena *arena);
