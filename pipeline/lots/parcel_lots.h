/* The lots of a job that has parcels and no lot list. */
#pragma once

#include "pipeline/lots/parcel_match.h"

/* Makes a lot of each parcel that may be one, and returns their claims. Sets `claimed` for those parcels. */
ParcelClaim *lot_set_from_parcels(LotSet *lot_set, const Parcel *parcels, size_t count, bool *claimed,
                                  Arena *arena);
