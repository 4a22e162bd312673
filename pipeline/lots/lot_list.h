/* The lot list: lots.csv or lots.xlsx. */
#pragma once

#include "pipeline/lots/lot_set.h"

bool lot_list_has_name(const char *path);

/* Sets the set's entries and headings, if the job has a list. A fault in a row becomes that lot's
 * problem; false means that the list as a whole cannot be used. */
bool lot_list_read(LotSet *lot_set, Problems *problems);

/* A lot of which nothing is known but its id. */
Lot lot_without_row(const Job *job, const char *id);
