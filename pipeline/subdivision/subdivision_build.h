/* The last stage before the summaries: the lots of a finished run, taken together. */
#pragma once

#include "base/subdivision.h"
#include "pipeline/lots/lot_set.h"
#include "report/summary/row.h"

/* `rows` are the stored results of the same lots. It lives in `arena`. NULL when a stop was asked for. */
const Subdivision *subdivision_build(const LotSet *lot_set, const Rows *rows, int workers, Arena *arena);
