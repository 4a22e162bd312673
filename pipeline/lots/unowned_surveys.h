/* Surveys that no lot got by name, although some lot's result may be the safer for that. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* Warns a lot of a survey that bears its owner's name or another cell of its row, and of a boring that stands
 * on it. */
void lot_set_warn_of_likely_surveys(LotSet *lot_set);

/* Warns each lot that has only a borrowed boring of the `strays`: the files that may be any lot's survey. */
void lot_set_warn_borrowers(LotSet *lot_set, const GPtrArray *strays);
