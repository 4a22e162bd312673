#include "pipeline/mail/outbox.h"

#include "base/bundle.h"
#include "pipeline/mail/reply.h"

#include <string.h>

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
    "ALTER TABLE attempts ADD COLUMN confirmed_digest TEXT;"
    "ALTER TABLE attempts ADD COLUMN one_of_many INTEGER;",
};

const Schema OUTBOX_SCHEMA = {0x656B6A6D /* "ekjm" */, MIGRATIONS, COUNT_OF(MIGRATIONS), .one_file = true};

OutboxMark outbox_mark(Database *outbox, Arena *arena) {
    return (OutboxMark){
        database_integer(outbox, database_query(outbox, "SELECT count(*) FROM attempts", "")),
        database_text(outbox, database_query(outbox, "SELECT message_id FROM attempts" LAST, ""), arena)};
}

bool outbox_reaches(Database *outbox, OutboxMark mark) {
    return database_integer(
        outbox, database_query(outbox, "SELECT message_id = ? FROM attempts ORDER BY id LIMIT 1 OFFSET ?",
                               "ki", mark.message_id, mark.count - 1));
}

/* Format 1 took every 5xx for the recipient's fault. */
static bool is_wrongly_refused(const char *state, const char *reply) {
    return strcmp(state, "refused") == 0 && reply_blame(reply) == BLAME_SENDER;
}

static bool is_in_doubt(const char *state) {
    return strcmp(state, "sending") == 0 || strcmp(state, "unknown") == 0;
}

static SentLetter last_sent(Database *outbox, const char *lot_id, const char *address, const char *digest,
                            Arena *arena) {
    SentLetter letter = {0};
    sqlite3_stmt *row =
        database_query(outbox,
                       "SELECT id, digest, rank, told, ?3 IN (build, agreeing_build), confirmed_digest = ?4,"
                       " digest = ?4, one_of_many " OF_ADDRESS " AND state = 'sent'" LAST,
                       "kkkk", lot_id, address, PROGRAM_BUILD, digest);
    while (database_row(outbox, row))
        letter = (SentLetter){.attempt = sqlite3_column_int64(row, 0),
                              .digest = arena_text(arena, column_text(row, 1)),
                              .rank = arena_text(arena, column_text(row, 2)),
                              .told = arena_text(arena, column_text(row, 3)),
                              .this_build_agrees = sqlite3_column_int(row, 4),
                              .replacement_confirmed = sqlite3_column_int(row, 5),
                              .same_result = sqlite3_column_int(row, 6),
                              .one_of_many = sqlite3_column_int(row, 7)};
    return letter;
}

Standing outbox_standing(Database *outbox, const char *lot_id, const char *address, const char *digest,
                         Arena *arena) {
    SentLetter sent = last_sent(outbox, lot_id, address, digest, arena);
    Standing standing = {!sent.attempt      ? STATE_NEW
                         : sent.same_result ? STATE_SENT
                                            : STATE_REVISED,
                         "", .sent = sent};
    sqlite3_stmt *last = database_query(
        outbox,
        "SELECT id, state, reply, digest = ?3, time || ' ' || message_id || coalesce(' ' || reply, '') " OF_ADDRESS
            LAST,
        "kkk", lot_id, address, digest);
    while (database_row(outbox, last)) {
        const char *state = column_text(last, 1), *reply = column_text(last, 2);
        standing.wrongly_refused = is_wrongly_refused(state, reply);
        /* After an unknown outcome nobody knows which result the owner holds, whatever it is now. */
        if (is_in_doubt(state))
            standing.state = STATE_UNKNOWN;
        else if (standing.wrongly_refused || (strcmp(state, "deferred") == 0 && g_ascii_isdigit(*reply)))
            standing.put_off = sqlite3_column_int64(last, 0);
        else if (strcmp(state, "refused") == 0 && sqlite3_column_int(last, 3))
            standing.state = STATE_REFUSED;
        standing.reply = arena_text(arena, column_text(last, 4));
    }
    return standing;
}

void outbox_note_one_of_many(Database *outbox, gint64 attempt, bool is) {
    DATABASE_RUN(outbox, "UPDATE attempts SET one_of_many = ? WHERE id = ?", "ii", (gint64)is, attempt);
}

void outbox_note_agreement(Database *outbox, gint64 attempt, const char *told) {
    DATABASE_RUN(outbox, "UPDATE attempts SET agreeing_build = ?, told = ? WHERE id = ?", "kki",
                 PROGRAM_BUILD, told, attempt);
}

void outbox_confirm(Database *outbox, gint64 attempt, const char *digest) {
    DATABASE_RUN(outbox, "UPDATE attempts SET confirmed_digest = ? WHERE id = ?", "ki", digest, attempt);
}

gint64 outbox_begin(Database *outbox, const Attempt *attempt) {
    DATABASE_RUN(outbox,
                 "INSERT INTO attempts (time, lot_id, address, digest, told, rank, message_id, build, state)"
                 " VALUES (" SQL_NOW ", ?, ?, ?, ?, ?, ?, ?, 'sending')",
                 "kkkkkkk", attempt->lot_id, attempt->address, attempt->digest, attempt->told, attempt->rank,
                 attempt->message_id, PROGRAM_BUILD);
    return database_integer(outbox, database_query(outbox, "SELECT last_insert_rowid()", ""));
}

bool outbox_end(Database *outbox, gint64 attempt, Delivery delivery) {
    const char *state = delivery.kind == DELIVERY_SENT      ? "sent"
                        : delivery.kind == DELIVERY_REFUSED ? "refused"
                        : delivery.kind == DELIVERY_UNKNOWN ? "unknown"
                                                            : "deferred";
    return DATABASE_RUN(outbox, "UPDATE attempts SET state = ?, reply = ? WHERE id = ?", "ksi", state,
                        delivery.reply, attempt);
}

void outbox_lift_unexplained_refusals(Database *outbox, gint64 first) {
    sqlite3_stmt *row = database_query(
        outbox, "SELECT id, reply FROM attempts WHERE id >= ? AND state = 'refused'", "i", first);
    while (database_row(outbox, row))
        if (reply_blame(column_text(row, 1)) != BLAME_RECIPIENT)
            DATABASE_RUN(outbox, "UPDATE attempts SET state = 'deferred' WHERE id = ?", "i",
                         (gint64)sqlite3_column_int64(row, 0));
}

/* Times are cut to the second, hence the one added. A time more than a day ahead is a wrong clock's. */
gint64 outbox_wait_s(Database *outbox, gint64 most) {
    return database_integer(
        outbox, database_query(
                    outbox,
                    "SELECT max(0, strftime('%s', time, '+1 day') + 1 - strftime('%s', 'now')) FROM attempts"
                    " WHERE state IN ('sent', 'sending', 'unknown') AND date(time) <= date('now', '+1 day')"
                    " ORDER BY id DESC LIMIT 1 OFFSET ?",
                    "i", most - 1));
}

bool outbox_settle(Database *outbox, const char *lot_id, const char *address, bool arrived) {
    DATABASE_RUN(outbox,
                 "UPDATE attempts SET state = ?3, settled = " SQL_NOW
                 " WHERE id = (SELECT id " OF_ADDRESS LAST ") AND state NOT IN ('sent', ?3)",
                 "kkk", lot_id, address, arrived ? "sent" : "deferred");
    return database_integer(outbox, database_query(outbox, "SELECT changes()", "")) > 0;
}

OutboxCounts outbox_counts(Database *outbox) {
    OutboxCounts counts = {
        .sent = database_integer(
            outbox, database_query(outbox, "SELECT count(*) FROM attempts WHERE state = 'sent'", ""))};
    sqlite3_stmt *row = database_query(
        outbox,
        "SELECT state, reply FROM attempts WHERE state != 'sent' AND id IN (SELECT max(id) FROM attempts GROUP BY lot_id)",
        "");
    while (database_row(outbox, row)) {
        const char *state = column_text(row, 0);
        if (is_in_doubt(state))
            counts.unknown++;
        else if (strcmp(state, "refused") == 0 && !is_wrongly_refused(state, column_text(row, 1)))
            counts.refused++;
        else
            counts.deferred++;
    }
    return counts;
}
