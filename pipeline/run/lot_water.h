/* The water table of each survey of a lot, from all that was read on the lot and beside it. */
#pragma once

#include "base/result.h"

/* Sets the water of `site`, which is that of `finding`. `own` holds the lot's own records. */
void lot_water_set(Site *site, const Finding *finding, const LotResult *result, const Record *own,
                   size_t own_count);

/* Warns where the level of a finding that was evaluated is in doubt, and the other value ranks it worse.
 * True if it did. */
bool lot_water_warn(LotResult *result, const Finding *finding);
