/* The lot list: lots.csv, lots.xlsx, or a table of any name that holds one. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* Sets the set's entries and headings, if the job has a list. A fault in a row becomes that lot's
 * problem; false means that the list as a whole cannot be used. */
bool lot_list_read(LotSet *lot_set, Problems *problems);
