#include "pipeline/mail/waiting.h"

#include "pipeline/mail/mailbox.h"
#include "pipeline/mail/told.h"

#include <string.h>

bool has_letter(const Job *job, const SummaryRow *row) {
    return strcmp(row->text[COLUMN_STATUS], "undetermined") == 0
               ? settings_flag(job->settings, "mail.undetermined")
               : strcmp(row->text[COLUMN_STATUS], "error") != 0;
}

static bool are_too_many(Replacements replacements) {
    return (double)replacements.count > replacements.limit;
}

const char *waiting_reason(const Standing *standing, Replacements replacements) {
    if (standing->state != STATE_REVISED || standing->sent.replacement_confirmed)
        return NULL;
    /* The inputs may have changed too, but nothing shows that they alone are the cause. */
    if (!standing->sent.this_build_agrees)
        return "new_program";
    return are_too_many(replacements) || (standing->sent.one_of_many && known(replacements.limit))
               ? "too_many"
               : NULL;
}

typedef struct MailCount MailCount;
struct MailCount {
    const Job *job;
    Database *outbox;
    Replacements replacements;
    void (*visit)(MailCount *tally, const SummaryRow *row, const Standing *standing);
    size_t count;
};

static void visit_if_written_to(const SummaryRow *row, void *context) {
    MailCount *tally = context;
    if (!*row->text[COLUMN_EMAIL])
        return;
    g_autoptr(Arena) arena = arena_new();
    const char *address = address_read(arena, row->text[COLUMN_EMAIL]);
    if (!address)
        return;
    Standing standing = outbox_standing(tally->outbox, row->text[COLUMN_LOT_ID], address,
                                        told_digest(told_of_row(row, arena), arena), arena);
    if (standing.sent.attempt)
        tally->visit(tally, row, &standing);
}

/* Visits each lot whose owner has a letter, and returns the tally's count. */
static size_t tally_up(MailCount tally, Database *store, Arena *arena) {
    Rows rows = store_rows(store, arena);
    rows.each_lot(&rows, visit_if_written_to, &tally);
    return tally.count;
}

static void count_replacement(MailCount *tally, const SummaryRow *row, const Standing *standing) {
    tally->count += has_letter(tally->job, row) && standing->state == STATE_REVISED &&
                    !standing->sent.replacement_confirmed;
}

Replacements replacements_count(const Job *job, Database *store, Database *outbox, Arena *arena) {
    double limit = settings_number(job->settings, "mail.max_replacements");
    return (Replacements){
        limit,
        known(limit) ? tally_up((MailCount){job, outbox, .visit = count_replacement}, store, arena) : 0};
}

/* A lot that is held today is marked too: its letter may come due when the others have gone. */
static void mark_replacement(MailCount *tally, const SummaryRow *row G_GNUC_UNUSED,
                             const Standing *standing) {
    const SentLetter *sent = &standing->sent;
    bool marked = !sent->same_result && (sent->one_of_many || are_too_many(tally->replacements));
    if (marked != sent->one_of_many)
        outbox_note_one_of_many(tally->outbox, sent->attempt, marked);
}

void replacements_mark(Replacements replacements, Database *store, Database *outbox, Arena *arena) {
    if (!known(replacements.limit))
        return;
    database_script(outbox, "BEGIN");
    tally_up((MailCount){.outbox = outbox, .replacements = replacements, .visit = mark_replacement}, store,
             arena);
    database_script(outbox, "COMMIT");
}

static void count_waiting(MailCount *tally, const SummaryRow *row, const Standing *standing) {
    tally->count += has_letter(tally->job, row) && waiting_reason(standing, tally->replacements);
}

size_t waiting_count(const Job *job, Database *store, Database *outbox, Arena *arena) {
    return tally_up(
        (MailCount){job, outbox, replacements_count(job, store, outbox, arena), .visit = count_waiting},
        store, arena);
}
