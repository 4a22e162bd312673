/* The .eml files of `mail --eml`. They hold an owner's name and a result, so each goes when its letter is no
 * longer due, and the copy of a sent one when its lot leaves the job. The store lists them with their
 * digests: a file that anybody else wrote or changed is left alone. */
#pragma once

#include "pipeline/store/store.h"

typedef struct {
    const Job *job;
    Database *store;
    Problems *problems;
} Previews;

/* Makes the folder. Of the messages in it that the store does not list, it lists the sent copies, removes the
 * job's others, and warns of the rest. */
bool previews_open_folder(const Previews *previews, const char *folder, Database *outbox);

/* One that is about to be `sent` counts as a sent copy, as a kill may leave it, until it is noted as unsent.
 */
bool previews_write(const Previews *previews, const char *path, const char *lot_id, const char *text,
                    bool sent);
void previews_note_unsent(const Previews *previews, const char *path);

/* These reach every folder that was ever given. The first spares sent copies. Outdated are those of lots that
 * a run has removed, and the unsent of lots that it has redone. */
void previews_remove(const Previews *previews, const char *lot_id);
void previews_remove_outdated(const Previews *previews);
