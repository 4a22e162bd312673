/* Which files are a lot's own: those that its row names; else those in a folder named as the lot, or named
 * <lot_id>.* or <lot_id>_*. */
#pragma once

#include "pipeline/lots/lot_set.h"

void lot_set_match(LotSet *lot_set);
