/* The few lots whose positions, probably mistyped, keep a job from being one site. */
#pragma once

#include "base/subdivision.h"

/* The ids of the lots without which the rest would span at most `span_m`, ending with NULL. There are none
 * where that would take more than ten lots, or more than a third of those that have a place. */
const char *const *strays_of(const SubdivisionLot *lots, size_t count, double span_m, Arena *arena);
