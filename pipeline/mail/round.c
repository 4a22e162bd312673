#include "pipeline/mail/round.h"

#include "base/workers.h"
#include "pipeline/ingest/text.h"
#include "pipeline/mail/mime.h"
#include "pipeline/mail/told.h"

#include <string.h>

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
    previews_remove(&round->previews, item->lot_id);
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
    Message message = {round->dispatch.server.from,
                       {item->row->text[COLUMN_OWNER], item->address},
                       message_id_new(round->dispatch.server.from, item->arena),
                       letter_write(round->job, item->row, replaces, item->arena),
                       pdf};
    if (round->test_address) {
        message.to = (Mailbox){"", round->test_address};
        message.letter.subject = words_fill(round->job->words, item->arena, "letter.subject_test", "address",
                                            item->address, "subject", message.letter.subject, NULL);
    }
    return message;
}

static const char *outcome_id(DeliveryKind kind, bool rehearsing) {
    static const char *const IDS[] = {[DELIVERY_SENT] = "sent",
                                      [DELIVERY_DEFERRED] = "deferred",
                                      [DELIVERY_REFUSED] = "refused",
                                      [DELIVERY_UNEXPLAINED] = "deferred",
                                      [DELIVERY_UNKNOWN] = "unknown"};
    if (kind >= COUNT_OF(IDS))
        return NULL; /* it stops the round, and is told as a problem */
    return !rehearsing ? IDS[kind] : kind == DELIVERY_SENT ? "test_sent" : "test_failed";
}

/* `copy` is the message's file, or NULL. */
static void deliver(Round *round, Item *item, const char *text, const char *copy) {
    Attempt attempt = {item->lot_id,    item->address, item->digest, item->told, item->row->text[COLUMN_RANK],
                       item->message.id};
    Delivery delivery;
    /* An attempt stands outside the round's transaction: it must be on the disk before it is made. */
    database_script(round->outbox, "COMMIT");
    bool tried =
        dispatch_send(&round->dispatch, &attempt, item->message.to.address, text, &delivery, item->arena);
    database_script(round->outbox, "BEGIN");
    bool left = tried && (delivery.kind == DELIVERY_SENT || delivery.kind == DELIVERY_UNKNOWN);
    if (copy && !left)
        previews_note_unsent(&round->previews, copy);
    if (!tried)
        return;
    bool sent = delivery.kind == DELIVERY_SENT;
    round->results[sent ? MAIL_SENT : MAIL_FAILED]++;
    const char *outcome = outcome_id(delivery.kind, round->test_address);
    if (!outcome)
        return;
    round->faults += sent ? 0 : 1;
    item->reply = delivery.reply;
    tell(round, item, "mail", outcome);
    tell_changes(round, item);
    if ((left || delivery.kind == DELIVERY_REFUSED) && !round->test_address && !copy)
        previews_remove(&round->previews, item->lot_id);
}

/* Lists a letter that waits, unless the round confirms it. */
static bool must_wait(Round *round, const Item *item) {
    const char *reason = waiting_reason(&item->standing, round->replacements);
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
    previews_remove(&round->previews, item->lot_id);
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
    bool sending = round->sending && dispatch_has_room(&round->dispatch);
    const char *text = sending || round->eml_folder ? message_text(&item->message, item->arena) : "";
    const char *copy = round->eml_folder ? arena_printf(item->arena, "%s/%s.eml", round->eml_folder,
                                                        report_stem(item->row, item->arena))
                                         : NULL;
    if (copy && !previews_write(&round->previews, copy, item->lot_id, text, sending && !round->test_address))
        return;
    if (sending) {
        deliver(round, item, text, copy);
        return;
    }
    round->results[MAIL_DUE]++;
    if (round->sending)
        return;
    tell(round, item, "mail", item->standing.state == STATE_REVISED ? "due_revised" : "due");
    if (item->standing.wrongly_refused)
        tell(round, item, "change", "wrongly_refused");
    tell_changes(round, item);
}

static void pass_over(Round *round, const Item *item) {
    round->results[MAIL_SENT_BEFORE]++;
    previews_remove(&round->previews, item->lot_id);
    if (!item->standing.sent.this_build_agrees && !round->test_address)
        outbox_note_agreement(round->outbox, item->standing.sent.attempt, item->told);
}

static bool goes_on(const Round *round) {
    return round->problems->errors == 0 && !stop_requested();
}

typedef struct {
    Round *round;
    GHashTable *entries; /* by id, those still to be considered */
    GArray *put_off;     /* of Item */
    Arena *arena;        /* of their rows */
} Walk;

/* Without mail.undetermined no letter tells of a rank that is withdrawn, so a person must. */
static void recall_last_letter(Round *round, Item *item) {
    item->standing = outbox_standing(round->outbox, item->lot_id, item->address, item->digest, item->arena);
    if (item->standing.state != STATE_REVISED || !*item->standing.sent.rank)
        return;
    puts(
        words_fill(round->terminal, item->arena, "change.withdrawn", "rank", item->standing.sent.rank, NULL));
    if (!waiting_reason(&item->standing, (Replacements){.limit = NAN}))
        return;
    if (!round->confirming) {
        round->faults++;
        tell(round, item, "change", "withdrawn_unseen");
    } else if (!round->test_address) {
        outbox_confirm(round->outbox, item->standing.sent.attempt, item->digest);
    }
}

static Item item_of(const SummaryRow *row, Arena *arena) {
    Item item = {row->text[COLUMN_LOT_ID], row, address_read(arena, row->text[COLUMN_EMAIL]),
                 told_of_row(row, arena), .arena = arena};
    item.digest = told_digest(item.told, arena);
    return item;
}

/* A letter that the server put off may stop the round again, and would do so every night. So these go last,
 * the one that has waited longest first. */
static void put_off(const Walk *walk, const Item *item) {
    SummaryRow *row = arena_copy(walk->arena, item->row, sizeof *row);
    row->extras = NULL;
    for (size_t i = 0; i < COLUMN_COUNT; i++)
        row->text[i] = row->text[i] && *row->text[i] ? arena_text(walk->arena, row->text[i]) : "";
    Item kept = {.row = row, .standing.put_off = item->standing.put_off};
    g_array_append_val(walk->put_off, kept);
}

static int by_last_attempt(const void *a, const void *b) {
    gint64 first = ((const Item *)a)->standing.put_off, second = ((const Item *)b)->standing.put_off;
    return (first > second) - (first < second);
}

static void post_put_off(Round *round, GArray *items) {
    g_array_sort(items, by_last_attempt);
    for (guint i = 0; i < items->len && goes_on(round); i++) {
        g_autoptr(Arena) arena = arena_new();
        Item item = item_of(g_array_index(items, Item, i).row, arena);
        item.standing = outbox_standing(round->outbox, item.lot_id, item.address, item.digest, arena);
        post(round, &item);
    }
}

static void consider(const SummaryRow *row, void *context) {
    const Walk *walk = context;
    Round *round = walk->round;
    const char *id = row->text[COLUMN_LOT_ID];
    gpointer entry = NULL;
    if (!goes_on(round))
        return;
    if (!g_hash_table_steal_extended(walk->entries, id, NULL, &entry)) {
        if (!round->only)
            previews_remove(&round->previews, id); /* it has left the list since the run */
        return;
    }
    g_autoptr(Arena) arena = arena_new();
    Item item = item_of(row, arena);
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
    else if (item.standing.put_off && round->sending)
        put_off(walk, &item);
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

    Database *store = round->review->store;
    round->replacements = replacements_count(round->job, store, round->outbox, arena);
    if (!round->test_address && !round->review->stale)
        replacements_mark(round->replacements, store, round->outbox, arena);

    Rows rows = store_rows(store, arena);
    g_autoptr(GArray) last = g_array_new(FALSE, FALSE, sizeof(Item));
    /* One transaction, since the first round after an upgrade writes a note for every lot. */
    database_script(round->outbox, "BEGIN");
    rows.each_lot(&rows, consider, &(Walk){round, entries, last, arena});
    post_put_off(round, last);
    database_script(round->outbox, "COMMIT");
    /* What is left has joined the list since the run. */
    for (size_t i = 0; i < lot_set->count && goes_on(round); i++)
        if (g_hash_table_contains(entries, lot_set->entries[i].lot.id))
            hold(round, &(Item){lot_set->entries[i].lot.id, .arena = arena},
                 review_lot(round->review, &lot_set->entries[i]));
    return goes_on(round);
}
