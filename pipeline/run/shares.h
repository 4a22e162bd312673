/* Reading what a lot has of its files: all of one, or some of its sheets and points. */
#pragma once

#include "pipeline/lots/lot_set.h"
#include "pipeline/run/boring_cache.h"

/* Adds the records of the lot's own surveys, and their problems. */
void entry_read_surveys(Problems *problems, const Job *job, const LotEntry *entry, BoringCache *boring_cache,
                        GArray *records);

/* For a share that is not a whole file. NULL if its sheet gave no survey. */
const Record *share_record(const CachedFile *file, Share share);

/* Adds the file's problems, but for those on the sheets of other surveys than the `shares`. */
void shares_add_problems(Problems *problems, const CachedFile *file, const Share *shares, size_t count);
