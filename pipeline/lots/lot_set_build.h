/* From a catalog to its lots: the list, their files, their positions, and the borings that they may borrow.
 */
#pragma once

#include "pipeline/lots/lot_set.h"

/* Fills in a set that lives in the catalog's arena. Problems that belong to no lot go to `problems`.
 * False when the lot list cannot be read at all. */
bool lot_set_build(LotSet *lot_set, Catalog *catalog, Problems *problems);
