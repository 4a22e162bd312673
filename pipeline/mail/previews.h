/* The .eml files of `mail --eml`. They hold an owner's name and a result, so each goes when its letter is no
 * longer due. The store lists them with their digests: a file that anybody else wrote or changed is left
 * alone. */
#pragma once

#include "pipeline/store/store.h"

typedef struct {
    const Job *job;
    Database *store;
    Problems *problems;
} Previews;

/* Makes the folder, and removes from it this job's messages that the store does not list. */
bool previews_open_folder(const Previews *previews, const char *folder, Database *outbox);

bool previews_write(const Previews *previews, const char *path, const char *lot_id, const char *text);

/* These reach every folder that was ever given. Outdated are those of lots that a run has removed or redone.
 */
void previews_remove(const Previews *previews, const char *lot_id);
void previews_remove_outdated(const Previews *previews);
