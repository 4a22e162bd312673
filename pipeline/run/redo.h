/* The lots of a run, in parallel. Each is judged and printed by one thread from read-only inputs, so results
 * do not depend on the number of threads; only the store is taken in turn. */
#pragma once

#include "pipeline/run/run.h"

/* Judges the lots at these places in the set, writes their reports and stores them. */
bool run_redo(Run *run, const LotSet *lot_set, const size_t *places, size_t count);
