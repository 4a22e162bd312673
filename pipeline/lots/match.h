/* Which files are a lot's own: those that its row names; else those that bear its name, in a folder, the
 * file, a sheet or a point. docs/lots.md gives the rules. */
#pragma once

#include "pipeline/lots/lot_set.h"

void lot_set_match(LotSet *lot_set);
