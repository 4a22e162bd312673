#include "pipeline/mail/dispatch.h"

#include "base/number.h"
#include "base/workers.h"

#include <stdio.h>
#include <string.h>

static const Place NOWHERE = {NULL, NULL, 0};

/* Last night's messages may have left a little later than tonight's would. Without a wait for them to turn a
 * day old, every other night would send nothing. */
bool dispatch_has_room(Dispatch *dispatch) {
    enum { LONGEST_WAIT_S = 3600, WAIT_WORTH_TELLING_S = 60 };
    double per_day = settings_number(dispatch->job->settings, "mail.per_day");
    if (!known(per_day) || dispatch->day_is_full)
        return !dispatch->day_is_full;
    gint64 room = (gint64)per_day - dispatch->rehearsed;
    gint64 wait_s = room > 0 ? outbox_wait_s(dispatch->outbox->records, room) : G_MAXINT64;
    dispatch->day_is_full = wait_s > LONGEST_WAIT_S;
    if (dispatch->day_is_full || wait_s == 0)
        return !dispatch->day_is_full;
    dispatch->next_send_us = MAX(dispatch->next_send_us, g_get_monotonic_time() + wait_s * G_USEC_PER_SEC);
    if (wait_s >= WAIT_WORTH_TELLING_S) {
        Arena *arena = dispatch->problems->arena;
        puts(words_fill(dispatch->job->terminal, arena, "mail.pausing", "minutes",
                        number_fixed(arena, (double)wait_s / 60.0, 0), NULL));
        fflush(stdout);
    }
    return true;
}

static bool wait_turn(const Dispatch *dispatch) {
    enum { NAP_US = 100000 };
    for (gint64 left_us;
         !stop_requested() && (left_us = dispatch->next_send_us - g_get_monotonic_time()) > 0;)
        g_usleep((gulong)MIN(left_us, NAP_US));
    return !stop_requested();
}

/* A token lasts about an hour, and a round may last longer. */
static Delivery send_renewing_token(Dispatch *dispatch, const char *recipient, const char *text,
                                    Arena *arena) {
    Login *login = &dispatch->server.login;
    const char *used = login->token;
    Delivery delivery = smtp_send(&dispatch->server, recipient, text, arena);
    bool renewed = delivery.kind == DELIVERY_NO_LOGIN && used &&
                   login_fetch_token(login, dispatch->job, dispatch->problems) &&
                   strcmp(used, login->token) != 0;
    return renewed ? smtp_send(&dispatch->server, recipient, text, arena) : delivery;
}

static void count_failure(const Dispatch *dispatch, int *count, int most) {
    if (++*count >= most)
        problem_error(dispatch->problems, NOWHERE, "mail_failing", "count",
                      number_short(dispatch->problems->arena, most), NULL);
}

static void keep_unexplained(Dispatch *dispatch, const Attempt *attempt, gint64 id, const char *reply) {
    Arena *arena = dispatch->problems->arena;
    if (id && dispatch->unexplained_count < MOST_FAILURES_IN_A_ROW)
        dispatch->unexplained[dispatch->unexplained_count++] =
            (UnexplainedRefusal){id, arena_text(arena, attempt->lot_id), arena_text(arena, attempt->address),
                                 arena_text(arena, reply)};
}

/* A message that is taken after a refusal clears the sender. One before it does not: a quota may have run out
 * in between. */
static void make_refusals_final(Dispatch *dispatch) {
    for (int i = 0; i < dispatch->unexplained_count; i++) {
        const UnexplainedRefusal *refusal = &dispatch->unexplained[i];
        if (outbox_end(dispatch->outbox->records, refusal->attempt,
                       (Delivery){DELIVERY_REFUSED, refusal->reply}))
            puts(words_fill(dispatch->job->terminal, dispatch->problems->arena, "mail.refused_alone", "lot",
                            refusal->lot_id, "address", refusal->address, "reply", refusal->reply, NULL));
    }
    dispatch->failures = dispatch->refusals = dispatch->unexplained_count = 0;
}

static void weigh_outcome(Dispatch *dispatch, const Attempt *attempt, gint64 id, Delivery delivery) {
    Problems *problems = dispatch->problems;
    const Login *login = &dispatch->server.login;
    switch (delivery.kind) {
    case DELIVERY_SENT:
        make_refusals_final(dispatch);
        break;
    case DELIVERY_NO_SERVER:
        problem_error(problems, NOWHERE, "mail_server", "cause", delivery.reply, NULL);
        break;
    case DELIVERY_NO_LOGIN:
        if (login->by_token)
            problem_error(problems, NOWHERE, "mail_token_refused", "user", login->user, "reply",
                          delivery.reply, NULL);
        else
            problem_error(problems, NOWHERE, "mail_password_refused", "user", login->user, "reply",
                          delivery.reply, NULL);
        break;
    case DELIVERY_NO_MECHANISM:
        problem_error(problems, NOWHERE, "mail_login_not_offered", "reply", delivery.reply, NULL);
        break;
    case DELIVERY_BLOCKED:
        problem_error(problems, NOWHERE, "mail_blocked", "lot", attempt->lot_id, "reply", delivery.reply,
                      NULL);
        break;
    case DELIVERY_REFUSED:
        count_failure(dispatch, &dispatch->refusals, MOST_REFUSALS_IN_A_ROW);
        break;
    case DELIVERY_UNEXPLAINED:
        keep_unexplained(dispatch, attempt, id, delivery.reply);
        count_failure(dispatch, &dispatch->failures, MOST_FAILURES_IN_A_ROW);
        break;
    case DELIVERY_DEFERRED:
    case DELIVERY_UNKNOWN:
        count_failure(dispatch, &dispatch->failures, MOST_FAILURES_IN_A_ROW);
        break;
    }
}

bool dispatch_send(Dispatch *dispatch, const Attempt *attempt, const char *recipient, const char *text,
                   Delivery *delivery, Arena *arena) {
    Login *login = &dispatch->server.login;
    Database *outbox = dispatch->outbox->records;
    if (!wait_turn(dispatch) ||
        (login->by_token && !login->token && !login_fetch_token(login, dispatch->job, dispatch->problems)))
        return false;
    gint64 id = dispatch->rehearsing ? 0 : outbox_begin(outbox, attempt);
    if (!database_good(outbox))
        return false;
    if (id)
        outbox_file_remember(dispatch->outbox, dispatch->problems);
    *delivery = send_renewing_token(dispatch, recipient, text, arena);
    dispatch->next_send_us = g_get_monotonic_time() + dispatch->server.gap_us;
    if (id)
        outbox_end(outbox, id, *delivery);
    else if (delivery->kind == DELIVERY_SENT || delivery->kind == DELIVERY_UNKNOWN)
        dispatch->rehearsed++;
    weigh_outcome(dispatch, attempt, id, *delivery);
    return true;
}
