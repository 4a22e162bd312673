/* The lots of a site in one plane of metres. */
#pragma once

#include "base/subdivision.h"
#include "pipeline/lots/lot_set.h"
#include "report/summary/row.h"

/* Sets the origin, the span and the lots. Where the outlines are in a drawing's own coordinates, that drawing
 * is the plane, and a lot without an outline is not in it. */
void subdivision_lay_out(Subdivision *subdivision, const LotSet *lot_set, const Rows *rows, Arena *arena);
