/* `ekijo status`. */
#include "pipeline/commands/command.h"

#include "base/number.h"
#include "pipeline/commands/store_counts.h"
#include "pipeline/mail/outbox_file.h"
#include "pipeline/mail/waiting.h"
#include "pipeline/store/recovery.h"

static void print_changes(const Invocation *invocation, Database *store) {
    sqlite3_stmt *row = database_query(
        store,
        "SELECT lot_id, rank_before, coalesce(rank, status) FROM lots WHERE rank_before IS NOT NULL ORDER BY sequence",
        "");
    while (database_row(store, row))
        print_line(invocation, "run.change", "lot", column_text(row, 0), "before", column_text(row, 1), "now",
                   column_text(row, 2), NULL);
}

static void print_outbox(const Invocation *invocation, Database *store, Database *outbox) {
    Arena *arena = invocation->arena;
    OutboxCounts counts = outbox_counts(outbox);
    print_line(invocation, "mail.outbox", "sent", number_grouped(arena, (double)counts.sent), "deferred",
               number_grouped(arena, (double)counts.deferred), "refused",
               number_grouped(arena, (double)counts.refused), "unknown",
               number_grouped(arena, (double)counts.unknown), NULL);
    size_t waiting = counts.sent > 0 ? waiting_count(invocation->job, store, outbox, arena) : 0;
    if (waiting > 0)
        print_line(invocation, "mail.waiting", "count", number_grouped(arena, (double)waiting), NULL);
}

static ExitStatus show_status(const Invocation *invocation) {
    g_autoptr(Database) store = store_open(invocation->job, ACCESS_READ, invocation->problems);
    if (!store || !database_script(store, "BEGIN"))
        return EXIT_COULD_NOT_RUN;
    sqlite3_stmt *row = database_query(
        store, "SELECT started, finished, version, redone FROM runs ORDER BY id DESC LIMIT 1", "");
    while (database_row(store, row))
        print_line(invocation, *column_text(row, 1) ? "run.last" : "run.last_unfinished", "started",
                   column_text(row, 0), "finished", column_text(row, 1), "version", column_text(row, 2),
                   "redone", column_text(row, 3), NULL);
    store_counts_print(invocation, store);
    print_changes(invocation, store);
    OutboxFile outbox;
    if (outbox_file_open(&outbox, invocation->job, store, OUTBOX_LOOK, invocation->problems))
        print_outbox(invocation, store, outbox.records);
    outbox_file_close(&outbox);
    store_warn_of_damaged(job_out_path(invocation->job, invocation->arena, STORE_NAME), invocation->problems);
    return invocation->problems->errors == 0 ? EXIT_DONE : EXIT_COULD_NOT_RUN;
}

const Command COMMAND_STATUS = {"status", 1, true, {{"out", OPTION_VALUE}}, show_status};
