/* A survey that went to one lot while something in it names another: a folder, the rest of its name, a sheet
 * or a note. It stays where it went, and both lots are told. */
#pragma once

#include "pipeline/lots/lot_index.h"

void lot_set_warn_of_conflicts(LotSet *lot_set, const LotNames *names);
