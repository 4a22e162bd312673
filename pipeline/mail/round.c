#include "pipeline/mail/round.h"

#include "base/files.h"
#include "base/number.h"
#include "base/workers.h"
#include "pipeline/ingest/text.h"
#include "pipeline/mail/mime.h"
#include "pipeline/mail/told.h"
#include "pipeline/mail/waiting.h"

#include <string.h>

/* So many in a row point to the server, and each would need a person to release it. */
enum { MOST_FAILURES_IN_A_ROW = 10 };

static const Place NOWHERE = {NULL, NULL, 0};

typedef struct {
    const char *lot_id;
    const SummaryRow *row;
    const char *address, *told, *digest, *reply;
    Standing standing;
    Message message;
    Arena *arena;
} Item;

static const char *printable(Arena *arena, const char *text) {
    return g_strdelimit(arena_text(arena, text), "\r\n\t\033", ' ');
}

static const char *rank_worded(const Round *round, const char *rank) {
    return *rank ? rank : words_get(round->terminal, "mail.no_rank");
}

static void tell(const Round *round, const Item *item, const char *section, const char *id) {
    Arena *arena = item->arena;
    const char *address = item->row ? item->row->text[COLUMN_EMAIL] : "";
    puts(words_fill(round->terminal, arena, arena_printf(arena, "%s.%s", section, id), "lot",
                    printable(arena, item->lot_id), "address", printable(arena, address), "rank",
                    item->row ? rank_worded(round, ranks_of(item->row, round->terminal, arena)) : "", "reply",
                    item->reply ? item->reply : "", NULL));
    fflush(stdout); /* a log must be complete up to a kill */
}

/* For a replacement, how it differs from the letter that the owner has. */
static void tell_changes(const Round *round, const Item *item) {
    if (item->standing.state != STATE_REVISED)
        return;
    const SentLetter *sent = &item->standing.sent;
    const char *before = *sent->told
                             ? sent->told
                             : told_recover(round->review->store, item->lot_id, sent->digest, item->arena);
    fputs(*before ? told_changes(before, item->told, round->terminal, item->arena)
                  : told_rank_change(sent->rank, rank_worded(round, item->row->text[COLUMN_RANK]),
                                     round->terminal, item->arena),
          stdout);
    fflush(stdout);
}

static void hold(Round *round, const Item *item, const char *reason) {
    round->results[MAIL_HELD]++;
    round->faults += text_is_one_of(reason, "undetermined|no_address") ? 0 : 1;
    tell(round, item, "held", reason);
}

/* Why the lot's row may not be mailed at all, or NULL. */
static const char *objection(const Round *round, const LotEntry *entry, const Item *item) {
    const SummaryRow *row = item->row;
    const char *stale = review_lot(round->review, entry);
    if (stale)
        return stale;
    if (!has_letter(round->job, row))
        return row->text[COLUMN_STATUS];
    if (!item->address)
        return *row->text[COLUMN_EMAIL] ? "bad_address" : "no_address";
    return is_one_line(row->text[COLUMN_OWNER]) && is_one_line(item->lot_id) ? NULL : "line_break";
}

static Message compose(const Round *round, const Item *item, GBytes *pdf) {
    bool replaces = item->standing.state == STATE_REVISED;
    Message message = {round->server.from,
                       {item->row->text[COLUMN_OWNER], item->address},
                       message_id_new(round->server.from, item->arena),
                       letter_write(round->job, item->row, replaces, item->arena),
                       pdf};
    if (round->test_address) {
        message.to = (Mailbox){"", round->test_address};
        message.letter.subject = words_fill(round->job->words, item->arena, "letter.subject_test", "address",
                                            item->address, "subject", message.letter.subject, NULL);
    }
    return message;
}

static bool wait_turn(const Round *round) {
    enum { NAP_US = 100000 };
    for (gint64 left_us; !stop_requested() && (left_us = round->next_send_us - g_get_monotonic_time()) > 0;)
        g_usleep((gulong)MIN(left_us, NAP_US));
    return !stop_requested();
}

static void deliver(Round *round, Item *item, const char *text) {
    static const char *const LINES[] = {[DELIVERY_SENT] = "sent",
                                        [DELIVERY_DEFERRED] = "deferred",
                                        [DELIVERY_REFUSED] = "refused",
                                        [DELIVERY_UNKNOWN] = "unknown"};
    if (!wait_turn(round))
        return;
    gint64 attempt = round->test_address
                         ? 0
                         : outbox_begin(round->outbox, item->lot_id, item->address, item->digest, item->told,
                                        item->row->text[COLUMN_RANK], item->message.id);
    if (!database_good(round->outbox))
        return;
    Delivery delivery = smtp_send(&round->server, item->message.to.address, text, item->arena);
    round->next_send_us = g_get_monotonic_time() + round->server.gap_us;
    if (attempt)
        outbox_end(round->outbox, attempt, delivery);
    bool sent = delivery.kind == DELIVERY_SENT;
    round->results[sent ? MAIL_SENT : MAIL_FAILED]++;
    if (delivery.kind == DELIVERY_NO_SERVER) {
        problem_error(round->problems, NOWHERE, "mail_server", "cause", delivery.reply, NULL);
        return;
    }
    item->reply = delivery.reply;
    tell(round, item, "mail",
         !round->test_address ? LINES[delivery.kind]
         : sent               ? "test_sent"
                              : "test_failed");
    tell_changes(round, item);
    round->faults += sent ? 0 : 1;
    if (delivery.kind != DELIVERY_DEFERRED)
        round->failures_in_a_row = sent ? 0 : round->failures_in_a_row + 1;
    if (round->failures_in_a_row == MOST_FAILURES_IN_A_ROW)
        problem_error(round->problems, NOWHERE, "mail_failing", "count",
                      number_short(item->arena, MOST_FAILURES_IN_A_ROW), NULL);
}

/* Lists a letter that waits, unless the round confirms it. */
static bool must_wait(Round *round, const Item *item) {
    const char *reason = waiting_reason(&item->standing);
    if (!reason)
        return false;
    if (round->confirming) {
        round->confirmed++;
        if (!round->test_address)
            outbox_confirm(round->outbox, item->standing.sent.attempt, item->digest);
        return false;
    }
    round->results[MAIL_WAITING]++;
    round->faults++;
    tell(round, item, "waiting", reason);
    tell_changes(round, item);
    return true;
}

static void post(Round *round, Item *item) {
    const char *reason = NULL;
    g_autoptr(GBytes) pdf = review_report(round->review, item->row, item->arena, &reason);
    if (!pdf) {
        hold(round, item, reason);
        return;
    }
    item->message = compose(round, item, pdf);
    const Letter *letter = &item->message.letter;
    if (!is_one_line(letter->subject) || !is_one_line(letter->file_name)) {
        hold(round, item, "line_break");
        return;
    }
    if (must_wait(round, item))
        return;
    const char *text = round->sending || round->eml_folder ? message_text(&item->message, item->arena) : "";
    if (round->eml_folder && !file_write(arena_printf(item->arena, "%s/%s.eml", round->eml_folder,
                                                      report_stem(item->row, item->arena)),
                                         text, strlen(text), round->problems))
        return;
    if (round->sending) {
        /* An attempt stands outside the round's transaction: it must be on the disk before it is made. */
        database_script(round->outbox, "COMMIT");
        deliver(round, item, text);
        database_script(round->outbox, "BEGIN");
    } else {
        round->results[MAIL_DUE]++;
        tell(round, item, "mail", item->standing.state == STATE_REVISED ? "due_revised" : "due");
        tell_changes(round, item);
    }
}

static void pass_over(Round *round, const Item *item) {
    round->results[MAIL_SENT_BEFORE]++;
    if (!item->standing.sent.this_build_agrees && !round->test_address)
        outbox_note_agreement(round->outbox, item->standing.sent.attempt, item->told);
}

static bool goes_on(const Round *round) {
    return round->problems->errors == 0 && !stop_requested();
}

typedef struct {
    Round *round;
    GHashTable *entries; /* by id, those still to be considered */
} Walk;

/* Without mail.undetermined no letter tells of a rank that is withdrawn, so a person must. */
static void recall_last_letter(Round *round, Item *item) {
    item->standing = outbox_standing(round->outbox, item->lot_id, item->address, item->digest, item->arena);
    if (item->standing.state != STATE_REVISED || !*item->standing.sent.rank)
        return;
    puts(
        words_fill(round->terminal, item->arena, "change.withdrawn", "rank", item->standing.sent.rank, NULL));
    if (!waiting_reason(&item->standing))
        return;
    if (!round->confirming) {
        round->faults++;
        tell(round, item, "change", "withdrawn_unseen");
    } else if (!round->test_address) {
        outbox_confirm(round->outbox, item->standing.sent.attempt, item->digest);
    }
}

static void consider(const SummaryRow *row, void *context) {
    const Walk *walk = context;
    Round *round = walk->round;
    const char *id = row->text[COLUMN_LOT_ID];
    gpointer entry = NULL;
    if (!goes_on(round) || !g_hash_table_steal_extended(walk->entries, id, NULL, &entry))
        return;
    g_autoptr(Arena) arena = arena_new();
    Item item = {id, row, address_read(arena, row->text[COLUMN_EMAIL]), told_of_row(row, arena),
                 .arena = arena};
    item.digest = told_digest(item.told, arena);
    const char *reason = objection(round, entry, &item);
    if (reason) {
        hold(round, &item, reason);
        if (item.address && strcmp(reason, "undetermined") == 0)
            recall_last_letter(round, &item);
        return;
    }
    item.standing = outbox_standing(round->outbox, id, item.address, item.digest, arena);
    item.reply = item.standing.reply;
    MailState state = item.standing.state;
    if (state == STATE_SENT)
        pass_over(round, &item);
    else if (state == STATE_REFUSED || state == STATE_UNKNOWN)
        hold(round, &item, state == STATE_REFUSED ? "refused" : "unknown");
    else if (goes_on(round))
        post(round, &item);
}

bool round_make(Round *round) {
    const LotSet *lot_set = &round->review->lot_set;
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GHashTable) entries = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < lot_set->count; i++)
        if (!round->only || g_strv_contains((const char *const *)round->only, lot_set->entries[i].lot.id))
            g_hash_table_insert(entries, (gpointer)lot_set->entries[i].lot.id, &lot_set->entries[i]);
    for (char **id = round->only; id && *id; id++)
        if (!g_hash_table_contains(entries, *id))
            problem_error(round->problems, NOWHERE, "lot_unknown", "id", *id, NULL);

    Rows rows = store_rows(round->review->store, arena);
    /* One transaction, since the first round after an upgrade writes a note for every lot. */
    database_script(round->outbox, "BEGIN");
    rows.each_lot(&rows, consider, &(Walk){round, entries});
    database_script(round->outbox, "COMMIT");
    /* What is left has joined the list since the run. */
    for (size_t i = 0; i < lot_set->count && goes_on(round); i++)
        if (g_hash_table_contains(entries, lot_set->entries[i].lot.id))
            hold(round, &(Item){lot_set->entries[i].lot.id, .arena = arena},
                 review_lot(round->review, &lot_set->entries[i]));
    return goes_on(round);
}
