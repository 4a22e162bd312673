/* The sending side of a round: it paces the messages, records each attempt, and stops when the next would
 * fail too. */
#pragma once

#include "pipeline/mail/outbox.h"
#include "pipeline/mail/outbox_file.h"

/* So many in a row point to the server, whatever it says. A list may well have a run of dead addresses. */
enum { MOST_FAILURES_IN_A_ROW = 10, MOST_REFUSALS_IN_A_ROW = 50 };

typedef struct {
    gint64 attempt;
    const char *lot_id, *address, *reply;
} UnexplainedRefusal;

typedef struct {
    const Job *job;
    Server server;
    OutboxFile *outbox;
    bool rehearsing;    /* nothing is recorded */
    Problems *problems; /* those that stop the round */

    gint64 next_send_us;
    gint64 rehearsed; /* messages that count against the day, though the outbox lacks them */
    bool day_is_full;
    /* Since the last message that the server took: */
    int failures, refusals, unexplained_count;
    UnexplainedRefusal unexplained[MOST_FAILURES_IN_A_ROW];
} Dispatch;

/* Whether mail.per_day lets another message go in this round. */
bool dispatch_has_room(Dispatch *dispatch);

/* False if the message was not tried, which ends the round. The outbox must be outside a transaction. */
bool dispatch_send(Dispatch *dispatch, const Attempt *attempt, const char *recipient, const char *text,
                   Delivery *delivery, Arena *arena);
