#include "pipeline/mail/waiting.h"

#include "pipeline/mail/mailbox.h"
#include "pipeline/mail/told.h"

#include <string.h>

bool has_letter(const Job *job, const SummaryRow *row) {
    return strcmp(row->text[COLUMN_STATUS], "undetermined") == 0
               ? settings_flag(job->settings, "mail.undetermined")
               : strcmp(row->text[COLUMN_STATUS], "error") != 0;
}

const char *waiting_reason(const Standing *standing) {
    if (standing->state != STATE_REVISED || standing->sent.replacement_confirmed)
        return NULL;
    /* The inputs may have changed too, but nothing shows that they alone are the cause. */
    return standing->sent.this_build_agrees ? NULL : "new_program";
}

typedef struct {
    const Job *job;
    Database *outbox;
    size_t count;
} WaitingTally;

static void count_lot(const SummaryRow *row, void *context) {
    WaitingTally *tally = context;
    if (!has_letter(tally->job, row) || !*row->text[COLUMN_EMAIL])
        return;
    g_autoptr(Arena) arena = arena_new();
    const char *address = address_read(arena, row->text[COLUMN_EMAIL]);
    if (!address)
        return;
    Standing standing = outbox_standing(tally->outbox, row->text[COLUMN_LOT_ID], address,
                                        told_digest(told_of_row(row, arena), arena), arena);
    tally->count += waiting_reason(&standing) ? 1 : 0;
}

size_t waiting_count(const Job *job, Database *store, Database *outbox, Arena *arena) {
    WaitingTally tally = {job, outbox, 0};
    Rows rows = store_rows(store, arena);
    rows.each_lot(&rows, count_lot, &tally);
    return tally.count;
}
