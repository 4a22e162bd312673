/* `ekijo mail`: previews or sends what is due, or takes a person's word on a message that was in doubt. */
#include "pipeline/commands/command.h"

#include "base/files.h"
#include "base/number.h"
#include "base/workers.h"
#include "pipeline/mail/round.h"
#include "pipeline/run/lock.h"

static const Place NOWHERE = {NULL, NULL, 0};

static bool is_settling(const Invocation *invocation) {
    return option_values(invocation, "mark-sent") || option_values(invocation, "mark-unsent");
}

static void settle_lots(const Invocation *invocation, Database *store, Database *outbox, bool arrived) {
    Arena *arena = invocation->arena;
    for (char **id = option_values(invocation, arrived ? "mark-sent" : "mark-unsent"); id && *id; id++) {
        const char *address = address_read(
            arena,
            database_text(store, database_query(store, "SELECT email FROM lots WHERE lot_id = ?", "k", *id),
                          arena));
        if (address && outbox_settle(outbox, *id, address, arrived))
            print_line(invocation, arrived ? "mail.marked_sent" : "mail.marked_unsent", "lot", *id, "address",
                       address, NULL);
        else if (database_good(outbox))
            problem_error(invocation->problems, NOWHERE, "mail_not_in_doubt", "id", *id, NULL);
    }
}

static ExitStatus settle(const Invocation *invocation, Database *store, Database *outbox) {
    settle_lots(invocation, store, outbox, true);
    settle_lots(invocation, store, outbox, false);
    return !database_good(outbox)             ? EXIT_COULD_NOT_RUN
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
    bool whole = review_open(&review, invocation->job, invocation->options, store, round->problems) &&
                 (!round->eml_folder || folder_make(round->eml_folder, round->problems));
    if (whole && round->eml_folder)
        temp_files_sweep(round->eml_folder, "*.eml");
    if (whole) {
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
    /* An empty or mistyped --to must never fall back to the owners. */
    if (to && !round->test_address)
        option_refuse(invocation, "to", "name@example.jp");
    /* In a nightly command line, --mark-unsent would send the same message every night. */
    if (is_settling(invocation) &&
        (round->sending || round->confirming || to || round->eml_folder || round->only))
        return problem_error(round->problems, NOWHERE, "mail_mark_alone", NULL);
    return server_read(&round->server, invocation->job, round->sending, round->problems) &&
           round->problems->errors == 0;
}

static ExitStatus mail_owners(const Invocation *invocation) {
    const Job *job = invocation->job;
    Round round;
    g_autoptr(Database) store =
        read_round(invocation, &round) ? store_open(job, ACCESS_WRITE, round.problems) : NULL;
    int lock = store ? lock_take(job, RUN_LOCK, false, round.problems) : NOT_LOCKED;
    if (lock != NOT_LOCKED)
        round.outbox = outbox_open(job, store, round.sending && !round.test_address, round.problems);
    ExitStatus status = !round.outbox             ? EXIT_COULD_NOT_RUN
                        : is_settling(invocation) ? settle(invocation, store, round.outbox)
                                                  : make_round(invocation, &round, store);
    database_close(round.outbox);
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
                               {"mark-unsent", OPTION_VALUE}},
                              mail_owners};
