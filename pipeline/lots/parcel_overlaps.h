/* Lots whose outlines lie over one another, which would count their ground twice. */
#pragma once

#include "pipeline/lots/parcel_match.h"

/* A lot whose outline holds the middle of another, no larger, is warned. One that holds several is an error,
 * and loses its outline and area. `claims` has one for each lot. */
void lot_set_check_overlaps(LotSet *lot_set, const ParcelClaim *claims);
