#include "pipeline/mail/outbox.h"

#include "base/bundle.h"
#include "pipeline/mail/reply.h"

#include <string.h>

#define OF_ADDRESS "FROM attempts WHERE lot_id = ?1 AND address = ?2"
/* For a change that decides what is sent, so that a copy from before it is known to be older. */
#define REVISE "UPDATE attempts SET revisions = revisions + 1, "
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
    "ALTER TABLE attempts ADD COLUMN one_of_many INTEGER;"
    "ALTER TABLE attempts ADD COLUMN revisions INTEGER NOT NULL DEFAULT 0;"
    /* No query needs this index. It is a second copy of each row, which SQLite's check compares with the
       first. */
    "CREATE INDEX attempts_twice ON attempts (time, digest, rank, message_id, state, reply, settled, build, told,"
    "  agreeing_build, confirmed_digest, one_of_many, revisions);",
};

const Schema OUTBOX_SCHEMA = {0x656B6A6D /* "ekjm" */, MIGRATIONS, COUNT_OF(MIGRATIONS), .one_file = true};

const char *outbox_damage(Database *outbox, Arena *arena) {
    /* A row of format 1 may have been spoilt before it got its second copy. */
    static const char MALFORMED[] =
        "SELECT 'attempt ' || id FROM attempts WHERE length(digest) != 64 OR digest GLOB '*[^0-9a-f]*'"
        " OR state NOT IN ('sending', 'sent', 'deferred', 'refused', 'unknown')";
    const char *verdict =
        database_text(outbox, database_query(outbox, "PRAGMA integrity_check(1)", ""), arena);
    return strcmp(verdict, "ok") != 0 ? g_strdelimit(arena_text(arena, verdict), "\n", ' ')
                                      : database_text(outbox, database_query(outbox, MALFORMED, ""), arena);
}

static gint64 revisions_of(Database *outbox) {
    return database_integer(outbox, database_query(outbox, "SELECT sum(revisions) FROM attempts", ""));
}

OutboxMark outbox_mark(Database *outbox, Arena *arena) {
    return (OutboxMark){
        database_integer(outbox, database_query(outbox, "SELECT count(*) FROM attempts", "")),
        revisions_of(outbox),
        database_text(outbox, database_query(outbox, "SELECT message_id FROM attempts" LAST, ""), arena)};
}

bool outbox_has_attempts(Database *outbox, OutboxMark mark) {
    return mark.count == 0 ||
           database_integer(outbox,
                            database_query(outbox,
                                           "SELECT message_id = ? FROM attempts ORDER BY id LIMIT 1 OFFSET ?",
                                           "ki", mark.message_id, mark.count - 1));
}

bool outbox_reaches(Database *outbox, OutboxMark mark) {
    return outbox_has_attempts(outbox, mark) && revisions_of(outbox) >= mark.revisions;
}

/* Format 1 took every 5xx for the recipient's fault. Its rounds were not recorded, so a message that went
 * soon after stands for one of the same round. */
static bool is_wrongly_refused(Database *outbox, gint64 attempt, const char *state, const char *reply) {
    static const char UNPROVEN[] =
        "SELECT build IS NULL AND NOT EXISTS (SELECT 1 FROM attempts AS later WHERE later.id BETWEEN ?1 AND ?1 + 10"
        " AND later.state = 'sent' AND later.build IS NULL AND later.settled IS NULL"
        " AND datetime(later.time) <= datetime(refusal.time, '+10 minutes')) FROM attempts AS refusal WHERE id = ?1";
    if (strcmp(state, "refused") != 0)
        return false;
    Blame blame = reply_blame(reply);
    return blame == BLAME_SENDER ||
           (blame == BLAME_UNCLEAR &&
            database_integer(outbox, database_query(outbox, UNPROVEN, "i", attempt)));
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
        standing.wrongly_refused = is_wrongly_refused(outbox, sqlite3_column_int64(last, 0), state, reply);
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
    DATABASE_RUN(outbox, REVISE "one_of_many = ? WHERE id = ?", "ii", (gint64)is, attempt);
}

void outbox_note_agreement(Database *outbox, gint64 attempt, const char *told) {
    DATABASE_RUN(outbox, "UPDATE attempts SET agreeing_build = ?, told = ? WHERE id = ?", "kki",
                 PROGRAM_BUILD, told, attempt);
}

void outbox_confirm(Database *outbox, gint64 attempt, const char *digest) {
    DATABASE_RUN(outbox, REVISE "confirmed_digest = ? WHERE id = ?", "ki", digest, attempt);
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
    return DATABASE_RUN(outbox, REVISE "state = ?, reply = ? WHERE id = ?", "ksi", state, delivery.reply,
                        attempt);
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
                 REVISE "state = ?3, settled = " SQL_NOW " WHERE id = (SELECT id " OF_ADDRESS LAST
                        ") AND state NOT IN ('sent', ?3)",
                 "kkk", lot_id, address, arrived ? "sent" : "deferred");
    return database_integer(outbox, database_query(outbox, "SELECT changes()", "")) > 0;
}

OutboxCounts outbox_counts(Database *outbox) {
    OutboxCounts counts = {
        .sent = database_integer(
            outbox, database_query(outbox, "SELECT count(*) FROM attempts WHERE state = 'sent'", ""))};
    sqlite3_stmt *row = database_query(
        outbox,
        "SELECT state, reply, id FROM attempts WHERE state != 'sent' AND id IN (SELECT max(id) FROM attempts GROUP BY lot_id)",
        "");
    while (database_row(outbox, row)) {
        const char *state = column_text(row, 0);
        if (is_in_doubt(state))
            counts.unknown++;
        else if (strcmp(state, "refused") == 0 &&
                 !is_wrongly_refused(outbox, sqlite3_column_int64(row, 2), state, column_text(row, 1)))
            counts.refused++;
        else
            counts.deferred++;
    }
    return counts;
}
