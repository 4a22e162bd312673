/* `ekijo mail`: previews or sends what is due, or takes a person's word on a message that was in doubt. */
#include "pipeline/commands/command.h"

#include "base/number.h"
#include "base/workers.h"
#include "pipeline/mail/round.h"
#include "pipeline/run/lock.h"

static const Place NOWHERE = {NULL, NULL, 0};

static bool is_settling(const Invocation *invocation) {
    return option_values(invocation, "mark-sent") || option_values(invocation, "mark-unsent");
}

static void settle_lots(const Invocation *invocation, const Round *round, bool arrived) {
    Database *store = round->previews.store, *outbox = round->outbox;
    Arena *arena = invocation->arena;
    for (char **id = option_values(invocation, arrived ? "mark-sent" : "mark-unsent"); id && *id; id++) {
        const char *address = address_read(
            arena,
            database_text(store, database_query(store, "SELECT email FROM lots WHERE lot_id = ?", "k", *id),
                          arena));
        if (address && outbox_settle(outbox, *id, address, arrived)) {
            print_line(invocation, arrived ? "mail.marked_sent" : "mail.marked_unsent", "lot", *id, "address",
                       address, NULL);
            previews_remove(&round->previews, *id);
        } else if (database_good(outbox)) {
            problem_error(invocation->problems, NOWHERE, "mail_not_in_doubt", "id", *id, NULL);
        }
    }
}

static ExitStatus settle(const Invocation *invocation, const Round *round) {
    settle_lots(invocation, round, true);
    settle_lots(invocation, round, false);
    return !database_good(round->outbox)      ? EXIT_COULD_NOT_RUN
           : invocation->problems->errors > 0 ? EXIT_WITH_ERRORS
                                              : EXIT_DONE;
}

static void print_totals(const Invocation *invocation, const Round *round) {
    const char *counts[MAIL_COUNT];
    for (size_t i = 0; i < MAIL_COUNT; i++)
        counts[i] = number_grouped(invocation->arena, (double)round->results[i]);
    print_line(invocation, round->sending ? "mail.totals" : "mail.totals_preview", "due", counts[MAIL_DUE],
               "sent", counts[MAIL_SENT], "failed", counts[MAIL_FAILED], "before", counts[MAIL_SENT_BEFORE],
               "held", counts[MAIL_HELD], "waiting", counts[MAIL_WAITING], NULL);
    if (round->dispatch.day_is_full)
        print_line(invocation, "mail.day_full", "count", counts[MAIL_DUE], "limit",
                   settings_text(invocation->job->settings, "mail.per_day"), NULL);
    if (round->results[MAIL_WAITING] > 0)
        print_line(invocation, "mail.waiting", "count", counts[MAIL_WAITING], NULL);
    if (round->confirming && !round->test_address && database_good(round->outbox))
        print_line(invocation, "mail.confirmed", "count",
                   number_grouped(invocation->arena, (double)round->confirmed), NULL);
    if (round->test_address)
        print_line(invocation, "mail.test_only", "address", round->test_address, NULL);
}

/* A name alone is no way to reach anybody. */
static void check_contact(const Contact *contact, Problems *problems) {
    if (!*contact->phone && !*contact->address && !*contact->url)
        problem_warning(problems, NOWHERE, "mail_no_contact", NULL);
}

static ExitStatus make_round(const Invocation *invocation, Round *round, Database *store) {
    Review review;
    bool whole =
        review_open(&review, invocation->job, invocation->options, store, round->problems) &&
        (!round->eml_folder || previews_open_folder(&round->previews, round->eml_folder, round->outbox));
    if (whole) {
        previews_remove_outdated(&round->previews);
        round->review = &review;
        round->job = invocation->options->language ? invocation->job : review.job;
        check_contact(&round->job->report_options.contact, round->problems);
        stop_on_signals();
        whole = round_make(round);
        round->review = NULL;
        print_totals(invocation, round);
    }
    if (!whole && stop_requested())
        problem_error(round->problems, NOWHERE, "stopped", NULL);
    review_close(&review);
    return !whole ? EXIT_COULD_NOT_RUN : round->faults > 0 ? EXIT_WITH_ERRORS : EXIT_DONE;
}

static bool read_round(const Invocation *invocation, Round *round) {
    const char *to = option_value(invocation, "to");
    *round = (Round){.terminal = invocation->job->terminal,
                     .sending = option_flag(invocation, "send"),
                     .confirming = option_flag(invocation, "confirm"),
                     .test_address = to ? address_read(invocation->arena, to) : NULL,
                     .eml_folder = option_value(invocation, "eml"),
                     .only = option_values(invocation, "lot"),
                     .problems = invocation->problems};
    round->dispatch =
        (Dispatch){.job = invocation->job, .rehearsing = to != NULL, .problems = round->problems};
    /* An empty or mistyped --to must never fall back to the owners. */
    if (to && !round->test_address)
        option_refuse(invocation, "to", "name@example.jp");
    /* In a nightly command line, --mark-unsent would send the same message every night. */
    if (is_settling(invocation) &&
        (round->sending || round->confirming || to || round->eml_folder || round->only))
        return problem_error(round->problems, NOWHERE, "mail_mark_alone", NULL);
    /* There, --accept-outbox would switch the check off for good. */
    if (option_flag(invocation, "accept-outbox") &&
        (round->sending || round->confirming || is_settling(invocation)))
        return problem_error(round->problems, NOWHERE, "mail_accept_alone", NULL);
    return server_read(&round->dispatch.server, invocation->job, round->sending, round->problems) &&
           round->problems->errors == 0;
}

static ExitStatus with_outbox(const Invocation *invocation, Round *round, Database *store) {
    OutboxAccess access = option_flag(invocation, "accept-outbox") ? OUTBOX_ACCEPT
                          : round->sending && !round->test_address ? OUTBOX_CREATE
                                                                   : OUTBOX_USE;
    OutboxFile outbox;
    ExitStatus status = EXIT_COULD_NOT_RUN;
    if (outbox_file_open(&outbox, invocation->job, store, access, round->problems)) {
        if (access == OUTBOX_ACCEPT)
            print_line(invocation, "mail.accepted", "path", outbox.path, "sent",
                       number_grouped(invocation->arena, (double)outbox_counts(outbox.records).sent), NULL);
        round->outbox = outbox.records;
        round->dispatch.outbox = &outbox;
        round->previews = (Previews){invocation->job, store, round->problems};
        status = is_settling(invocation) ? settle(invocation, round) : make_round(invocation, round, store);
        round->dispatch.outbox = NULL;
        if (!outbox_file_remember(&outbox, round->problems))
            status = EXIT_COULD_NOT_RUN;
    }
    outbox_file_close(&outbox);
    return status;
}

static ExitStatus mail_owners(const Invocation *invocation) {
    const Job *job = invocation->job;
    Round round;
    g_autoptr(Database) store =
        read_round(invocation, &round) ? store_open(job, ACCESS_WRITE, round.problems) : NULL;
    int lock = store ? lock_take(job, RUN_LOCK, false, round.problems) : NOT_LOCKED;
    ExitStatus status = lock != NOT_LOCKED ? with_outbox(invocation, &round, store) : EXIT_COULD_NOT_RUN;
    lock_release(lock);
    return status;
}

const Command COMMAND_MAIL = {"mail",
                              1,
                              true,
                              {{"out", OPTION_VALUE},
                               {"send", OPTION_FLAG},
                               {"confirm", OPTION_FLAG},
                               {"lot", OPTION_VALUE},
                               {"to", OPTION_VALUE},
                               {"eml", OPTION_VALUE},
                               {"mark-sent", OPTION_VALUE},
                               {"mark-unsent", OPTION_VALUE},
                               {"accept-outbox", OPTION_FLAG}},
                              mail_owners};
