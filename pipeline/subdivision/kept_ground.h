/* A lot's ground, kept after its result is gone, so that a plan can be tried on it without reading it again.
 */
#pragma once

#include "base/result.h"
#include "calc/site/worked_lot.h"

/* The result has a rank. The copy lives in `arena`, and points into the lot. */
LotGround kept_ground(const LotResult *result, Arena *arena);
