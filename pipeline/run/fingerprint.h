/* Whether a stored lot still holds: a digest of everything that its outputs rest on. */
#pragma once

#include "pipeline/lots/roster.h"
#include "pipeline/store/store.h"

/* Sets the state's fingerprint from the lot's inputs, the state's number of candidates, and the tiles
 * around its position. */
void fingerprint_lot(LotState *state, const Roster *roster, const Entry *entry, const Tiles *tiles);

bool lot_is_current(const LotState *stored, const Roster *roster, const Entry *entry, const Tiles *tiles);

/* Size and time of the file, or zeros. */
ReportStamp report_stamp(const char *path);

void digest_problems(GChecksum *digest, const Problems *problems);

/* Of the whole job, so that shards can be told to belong together. */
const char *fingerprint_job(const Roster *roster, Arena *arena);
