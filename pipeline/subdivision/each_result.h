/* The store keeps a lot's figures, not its ground. So the work on a whole site judges its lots again. */
#pragma once

#include "base/result.h"
#include "pipeline/lots/lot_set.h"

/* `index` is the lot's place in the set. Calls come from several threads, and the result holds during its
 * call only. */
typedef void (*ResultVisit)(size_t index, const LotResult *result, void *context);

/* False when a stop was asked for. */
bool each_result(const LotSet *lot_set, int workers, ResultVisit visit, void *context);
