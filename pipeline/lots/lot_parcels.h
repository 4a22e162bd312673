/* A job's files of parcels: read, and given to its lots. Without a lot list, the parcels become the lots. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* False where there is no lot list and a file cannot be read, since the lots are then not known. */
bool lot_set_use_parcels(LotSet *lot_set, Problems *problems);
