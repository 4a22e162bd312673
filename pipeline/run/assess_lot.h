/* The central step of a run: one lot, from its files to its verdict, its countermeasures and its repair. */
#pragma once

#include "base/result.h"
#include "pipeline/lots/lot_set.h"
#include "pipeline/run/boring_cache.h"

/* Fills in `result`, which lives in `arena` and holds until the cache is next used. Returns how many of the
 * lot's candidate borings the result rests on; one more than it looked at when one more could change it. */
size_t assess_lot(LotResult *result, const LotSet *lot_set, const LotEntry *entry, BoringCache *boring_cache,
                  Arena *arena);
