/* Whether a stored lot still holds: a digest of everything that its outputs rest on. */
#pragma once

#include "pipeline/lots/lot_set.h"
#include "pipeline/store/store.h"

/* Sets the state's fingerprint from the lot's inputs and the state's number of candidates. */
void fingerprint_lot(LotState *state, const LotSet *lot_set, const LotEntry *entry);

bool lot_is_current(const LotState *stored, const LotSet *lot_set, const LotEntry *entry);

/* Changes as base-map tiles are cached around a position; 0 without any. It stands apart from the lot's
 * fingerprint: a new background makes a new report, but no new result. */
gint64 tiles_stamp(const Tiles *tiles, Position position);

/* Of the whole job, so that shards can be told to belong together. */
const char *fingerprint_job(const LotSet *lot_set, Arena *arena);
