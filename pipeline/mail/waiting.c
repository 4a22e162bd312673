#include "pipeline/mail/waiting.h"

#include "pipeline/mail/mailbox.h"
#include "pipeline/mail/told.h"

const char *waiting_reason(const Standing *standing) {
    if (standing->state != STATE_REVISED || standing->sent.replacement_confirmed)
        return NULL;
    /* The inputs may have changed too, but nothing shows that they alone are the cause. */
    return standing->sent.this_build_agrees ? NULL : "new_program";
}

typedef struct {
    Database *outbox;
    size_t count;
} WaitingTally;

static void count_lot(const SummaryRow *row, void *context) {
    WaitingTally *tally = context;
    if (!*row->text[COLUMN_RANK] || !*row->text[COLUMN_EMAIL])
        return;
    g_autoptr(Arena) arena = arena_new();
    const char *address = address_read(arena, row->text[COLUMN_EMAIL]);
    if (!address)
        return;
    Standing standing = outbox_standing(tally->outbox, row->text[COLUMN_LOT_ID], address,
                                        told_digest(told_of_row(row, arena), arena), arena);
    tally->count += waiting_reason(&standing) ? 1 : 0;
}

size_t waiting_count(Database *store, Database *outbox, Arena *arena) {
    WaitingTally tally = {outbox, 0};
    Rows rows = store_rows(store, arena);
    rows.each_lot(&rows, count_lot, &tally);
    return tally.count;
}
