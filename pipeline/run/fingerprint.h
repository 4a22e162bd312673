/* Whether a stored lot still holds: a digest of everything that its outputs rest on. */
#pragma once

#include "pipeline/lots/roster.h"
#include "pipeline/store/store.h"

/* Sets the state's fingerprint from the lot's inputs and the state's number of candidates. */
void fingerprint_lot(LotState *state, const Roster *roster, const Entry *entry);

bool lot_is_current(const LotState *stored, const Roster *roster, const Entry *entry);

/* Size and time of the file, or zeros. */
ReportStamp report_stamp(const char *path);

/* Changes as base-map tiles are cached around a position; 0 without any. It stands apart from the lot's
 * fingerprint: a new background makes a new report, but no new result. */
gint64 tiles_stamp(const Tiles *tiles, Position position);

/* Of the whole job, so that shards can be told to belong together. */
const char *fingerprint_job(const Roster *roster, Arena *arena);
