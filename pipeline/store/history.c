#include "pipeline/store/history.h"

#include "base/bundle.h"

#define LATEST(lot) "FROM verdict_changes WHERE lot_id = " lot ".lot_id ORDER BY run_id DESC LIMIT 1"
#define RANK_BEFORE "nullif((SELECT coalesce(rank, status) " LATEST("lots") "), coalesce(rank, status))"

gint64 history_start_run(Database *store, const char *shard) {
    DATABASE_RUN(store, "INSERT INTO runs (started, version, shard) VALUES (" SQL_NOW ", ?, ?)", "ks",
                 PROGRAM_VERSION, shard);
    return database_integer(store, database_query(store, "SELECT max(id) FROM runs", ""));
}

void history_mark_changes(Database *store) {
    database_script(store,
                    "UPDATE lots SET rank_before = " RANK_BEFORE " WHERE rank_before IS NOT " RANK_BEFORE);
}

void history_finish_run(Database *store, gint64 run_id, const char *signature, size_t redone) {
    DATABASE_RUN(
        store,
        "INSERT INTO verdict_changes SELECT lot_id, ?, status, rank, rank_best FROM lots"
        " WHERE (status, rank, rank_best) IS NOT (SELECT status, rank, rank_best " LATEST("lots") ")",
        "i", run_id);
    /* A lot that left the list has no status from this run on. */
    DATABASE_RUN(
        store,
        "INSERT INTO verdict_changes (lot_id, run_id) SELECT DISTINCT lot_id, ? FROM verdict_changes AS old"
        " WHERE lot_id NOT IN (SELECT lot_id FROM lots) AND (SELECT status " LATEST("old") ") IS NOT NULL",
        "i", run_id);
    DATABASE_RUN(store,
                 "UPDATE runs SET finished = " SQL_NOW
                 ", signature = ?, redone = ?, lots = (SELECT count(*) FROM lots) WHERE id = ?",
                 "kii", signature, (gint64)redone, run_id);
}

bool history_last_run_finished(Database *store) {
    return database_integer(
        store, database_query(store, "SELECT finished IS NOT NULL FROM runs ORDER BY id DESC LIMIT 1", ""));
}

const char *history_last_signature(Database *store, Arena *arena) {
    return database_text(store, database_query(store, "SELECT signature FROM runs ORDER BY id DESC", ""),
                         arena);
}
