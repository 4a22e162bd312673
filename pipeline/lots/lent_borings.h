/* The borings that lots may borrow, and where each stands. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* Each boring of a file is lent by its own position. That of a lot with an outline is lent from that lot
 * where it has no position, and also within the lot's drawing. One that several such lots call their own
 * stands on none of them, and they are warned. */
void lot_set_lend_borings(LotSet *lot_set);
