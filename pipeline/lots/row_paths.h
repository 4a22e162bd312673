/* The files, folders and archives that the rows of the lot list name. */
#pragma once

#include "pipeline/lots/lot_set.h"

void lot_set_own_row_paths(LotSet *lot_set);
