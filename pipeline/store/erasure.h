/* Deleted rows linger in the unused parts of an SQLite file and in its log. Those of an owner must not. */
#pragma once

#include "pipeline/store/database.h"
#include "report/summary/row.h"

/* Notes that such rows are deleted, in the same transaction, so that a kill only delays their erasure. */
void store_note_erasure(Database *store);

/* The same if this row is about to replace other personal details. */
void store_note_replacement(Database *store, const SummaryRow *row, const char *extras);

/* Rebuilds the file if that was noted, and empties the log. Outside a transaction; false if it could not be
 * rebuilt, which leaves the store good and the note in place. */
bool store_erase_deleted(Database *store);
