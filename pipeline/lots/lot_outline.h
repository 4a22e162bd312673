/* What a lot takes from its parcel: outline, position and area. */
#pragma once

#include "pipeline/lots/parcel_match.h"

/* `claims` has one for each lot. Unless `all_read`, a lot's parcel may be in a file that could not be read.
 */
void lot_set_take_outlines(LotSet *lot_set, const ParcelClaim *claims, bool all_read);
