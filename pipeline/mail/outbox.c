#include "pipeline/mail/outbox.h"

#include "base/bundle.h"

#include <string.h>

#define OUTBOX_NAME "outbox.sqlite"
#define OF_ADDRESS "FROM attempts WHERE lot_id = ?1 AND address = ?2"
#define LAST " ORDER BY id DESC LIMIT 1"

static const char *const MIGRATIONS[] = {
    "CREATE TABLE attempts (id INTEGER PRIMARY KEY, time TEXT NOT NULL, lot_id TEXT NOT NULL,"
    "  address TEXT NOT NULL COLLATE NOCASE, digest TEXT NOT NULL, rank TEXT, message_id TEXT NOT NULL,"
    "  state TEXT NOT NULL, reply TEXT, settled TEXT);"
    "CREATE INDEX attempts_by_owner ON attempts (lot_id, address);",

    "ALTER TABLE attempts ADD COLUMN build TEXT;"
    "ALTER TABLE attempts ADD COLUMN told TEXT;"
    "ALTER TABLE attempts ADD COLUMN agreeing_build TEXT;"
    "ALTER TABLE attempts ADD COLUMN confirmed_digest TEXT;",
};

static const Schema OUTBOX_SCHEMA = {0x656B6A6D /* "ekjm" */, MIGRATIONS, COUNT_OF(MIGRATIONS)};

Database *outbox_open(const Job *job, Database *store, bool create, Problems *problems) {
    const char *path = job_out_path(job, problems->arena, OUTBOX_NAME);
    bool exists = g_file_test(path, G_FILE_TEST_EXISTS);
    if (!exists && *store_note(store, "outbox", problems->arena)) {
        problem_error(problems, (Place){path, NULL, 0}, "outbox_lost", NULL);
        return NULL;
    }
    g_autoptr(Database) outbox =
        database_open(exists || create ? path : ":memory:", &OUTBOX_SCHEMA, ACCESS_CREATE, problems);
    if (!outbox || !database_script(outbox, "PRAGMA synchronous = FULL"))
        return NULL;
    if (create)
        store_set_note(store, "outbox", OUTBOX_NAME);
    return g_steal_pointer(&outbox);
}

static SentLetter last_sent(Database *outbox, const char *lot_id, const char *address, const char *digest,
                            Arena *arena) {
    SentLetter letter = {0};
    sqlite3_stmt *row = database_query(
        outbox,
        "SELECT id, digest, rank, told, ?3 IN (build, agreeing_build), confirmed_digest = ?4 " OF_ADDRESS
        " AND state = 'sent'" LAST,
        "kkkk", lot_id, address, PROGRAM_BUILD, digest);
    while (database_row(outbox, row))
        letter = (SentLetter){.attempt = sqlite3_column_int64(row, 0),
                              .digest = arena_text(arena, column_text(row, 1)),
                              .rank = arena_text(arena, column_text(row, 2)),
                              .told = arena_text(arena, column_text(row, 3)),
                              .this_build_agrees = sqlite3_column_int(row, 4),
                              .replacement_confirmed = sqlite3_column_int(row, 5)};
    return letter;
}

Standing outbox_standing(Database *outbox, const char *lot_id, const char *address, const char *digest,
                         Arena *arena) {
    SentLetter sent = last_sent(outbox, lot_id, address, digest, arena);
    MailState state = !sent.attempt                      ? STATE_NEW
                      : strcmp(sent.digest, digest) == 0 ? STATE_SENT
                                                         : STATE_REVISED;
    const char *reply = "";
    sqlite3_stmt *last =
        database_query(outbox,
                       "SELECT state IN ('sending', 'unknown'), state = 'refused' AND digest = ?3,"
                       " time || ' ' || message_id || coalesce(' ' || reply, '') " OF_ADDRESS LAST,
                       "kkk", lot_id, address, digest);
    while (database_row(outbox, last)) {
        /* After an unknown outcome nobody knows which result the owner holds, whatever it is now. */
        state = sqlite3_column_int(last, 0)   ? STATE_UNKNOWN
                : sqlite3_column_int(last, 1) ? STATE_REFUSED
                                              : state;
        reply = arena_text(arena, column_text(last, 2));
    }
    return (Standing){state, reply, sent};
}

void outbox_note_agreement(Database *outbox, gint64 attempt, const char *told) {
    DATABASE_RUN(outbox, "UPDATE attempts SET agreeing_build = ?, told = ? WHERE id = ?", "kki",
                 PROGRAM_BUILD, told, attempt);
}

void outbox_confirm(Database *outbox, gint64 attempt, const char *digest) {
    DATABASE_RUN(outbox, "UPDATE attempts SET confirmed_digest = ? WHERE id = ?", "ki", digest, attempt);
}

gint64 outbox_begin(Database *outbox, const char *lot_id, const char *address, const char *digest,
                    const char *told, const char *rank, const char *message_id) {
    DATABASE_RUN(outbox,
                 "INSERT INTO attempts (time, lot_id, address, digest, told, rank, message_id, build, state)"
                 " VALUES (" SQL_NOW ", ?, ?, ?, ?, ?, ?, ?, 'sending')",
                 "kkkkkkk", lot_id, address, digest, told, rank, message_id, PROGRAM_BUILD);
    return database_integer(outbox, database_query(outbox, "SELECT last_insert_rowid()", ""));
}

bool outbox_end(Database *outbox, gint64 attempt, Delivery delivery) {
    static const char *const STATES[] = {[DELIVERY_SENT] = "sent",
                                         [DELIVERY_DEFERRED] = "deferred",
                                         [DELIVERY_REFUSED] = "refused",
                                         [DELIVERY_UNKNOWN] = "unknown",
                                         [DELIVERY_NO_SERVER] = "deferred"};
    return DATABASE_RUN(outbox, "UPDATE attempts SET state = ?, reply = ? WHERE id = ?", "ksi",
                        STATES[delivery.kind], delivery.reply, attempt);
}

bool outbox_settle(Database *outbox, const char *lot_id, const char *address, bool arrived) {
    DATABASE_RUN(outbox,
                 "UPDATE attempts SET state = ?3, settled = " SQL_NOW
                 " WHERE id = (SELECT id " OF_ADDRESS LAST ") AND state IN ('sending', 'unknown', 'refused')",
                 "kkk", lot_id, address, arrived ? "sent" : "deferred");
    return database_integer(outbox, database_query(outbox, "SELECT changes()", "")) > 0;
}

OutboxCounts outbox_counts(Database *outbox) {
    OutboxCounts counts = {0, 0, 0, 0};
    sqlite3_stmt *row = database_query(
        outbox,
        "SELECT (SELECT count(*) FROM attempts WHERE state = 'sent'), sum(state = 'deferred'), sum(state = 'refused'),"
        " sum(state IN ('sending', 'unknown')) FROM attempts WHERE id IN (SELECT max(id) FROM attempts GROUP BY lot_id)",
        "");
    while (database_row(outbox, row))
        counts = (OutboxCounts){sqlite3_column_int64(row, 0), sqlite3_column_int64(row, 1),
                                sqlite3_column_int64(row, 2), sqlite3_column_int64(row, 3)};
    return counts;
}
