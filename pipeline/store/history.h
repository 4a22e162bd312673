/* The record of runs, and of the verdicts that each one changed. */
#pragma once

#include "pipeline/store/store.h"

/* `shard` is "I/N" or NULL. Returns the run's id. */
gint64 history_start_run(Database *store, const char *shard);

/* Sets rank_before for the lots whose verdict differs from that of the last finished run. */
void history_mark_changes(Database *store);

/* Records the verdicts. Until this is committed, the next run compares with the same earlier one. */
void history_finish_run(Database *store, gint64 run_id, const char *signature, size_t redone);

/* Whether the latest run came to its end. If not, the store may mix old results with new. */
bool history_last_run_finished(Database *store);

/* What history_finish_run() was given for the latest run; "" if that did not finish. */
const char *history_last_signature(Database *store, Arena *arena);
