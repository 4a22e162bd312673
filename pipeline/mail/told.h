/* What a letter tells: the summary columns that make one result differ from another, as lines of
 * "column=value". Dates, wording and the program have no part in it. */
#pragma once

#include "pipeline/store/store.h"

/* Outboxes keep these lines and their digest, so a change to how they are made would change every result. */
const char *told_of_row(const SummaryRow *row, Arena *arena);
const char *told_digest(const char *told, Arena *arena);

/* An outbox of format 1 kept only the digest. Returns the lines that gave it, if the lot had that result when
 * its store left format 1; else "". */
const char *told_recover(Database *store, const char *lot_id, const char *digest, Arena *arena);

/* A line for each column that differs, "Rank: B1 → C", each with its line break. */
const char *told_changes(const char *before, const char *now, const Words *words, Arena *arena);

/* The same where only the earlier rank is known, with a line that says so. */
const char *told_rank_change(const char *before, const char *now, const Words *words, Arena *arena);
