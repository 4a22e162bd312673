#include "pipeline/store/erasure.h"

#define NOTE "'erasure_due'"

void store_note_erasure(Database *store) {
    DATABASE_RUN(store, "REPLACE INTO notes VALUES (" NOTE ", 1)", "");
}

void store_note_replacement(Database *store, const SummaryRow *row, const char *extras) {
    DATABASE_RUN(store,
                 "REPLACE INTO notes SELECT " NOTE ", 1 FROM lots"
                 " WHERE lot_id = ? AND (owner, address, email, extras) IS NOT (?, ?, ?, ?)",
                 "kssss", row->text[COLUMN_LOT_ID], row->text[COLUMN_OWNER], row->text[COLUMN_ADDRESS],
                 row->text[COLUMN_EMAIL], extras);
}

bool store_erase_deleted(Database *store) {
    bool due = database_integer(store, database_query(store, "SELECT 1 FROM notes WHERE key = " NOTE, ""));
    bool erased = !due || database_attempt(store, "VACUUM; DELETE FROM notes WHERE key = " NOTE);
    /* A reader in the middle of a query keeps the log as it is, until it closes or the next run ends. */
    database_attempt(store, "PRAGMA busy_timeout = 0; PRAGMA wal_checkpoint(TRUNCATE)");
    return erased;
}
