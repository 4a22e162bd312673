/* What a job remembers of its outbox, so that a missing or older one is noticed. The mark is kept in the
 * store, in a hidden file beside it, which outlives a damaged store, and with mail.outbox in one in the job's
 * folder, which outlives the output folder. */
#pragma once

#include "pipeline/mail/outbox.h"

/* Whether the outbox has come as far as every mark; else an error. `records` is NULL where there is no file.
 */
bool outbox_memory_check(const Job *job, Database *store, Database *records, const char *path,
                         Problems *problems);

/* Whether the job may have sent mail although nothing remembers any. */
bool outbox_memory_is_lost(const Job *job, Database *store, Arena *arena);

bool outbox_memory_keep(const Job *job, Database *store, OutboxMark mark, Problems *problems);
