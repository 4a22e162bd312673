/* out/outbox.sqlite: every attempt to mail an owner. Unlike the store it cannot be made again, so it is a
 * file of its own, and each change is on the disk before the next step. docs/mail.md describes its table. */
#pragma once

#include "pipeline/mail/smtp.h"
#include "pipeline/store/store.h"

/* Without `create`, a job that has never sent gets an empty outbox in memory. One that is lost, as the store
 * can tell, is an error: going on would mail everyone again. */
Database *outbox_open(const Job *job, Database *store, bool create, Problems *problems);

typedef enum {
    STATE_NEW,     /* nothing has reached this address */
    STATE_REVISED, /* the last message that reached it had another result */
    STATE_SENT,
    STATE_REFUSED,
    STATE_UNKNOWN,
} MailState;

/* The last letter that reached an address. */
typedef struct {
    gint64 attempt; /* 0 if there is none */
    const char *digest, *rank;
    const char *told;           /* "" if it was not recorded */
    bool this_build_agrees;     /* this program wrote it, or was seen to give the same result */
    bool replacement_confirmed; /* a person let the result that was asked about replace it */
} SentLetter;

/* Where a result stands with an address. */
typedef struct {
    MailState state;
    const char *reply; /* what is known of the last attempt */
    SentLetter sent;
} Standing;

Standing outbox_standing(Database *outbox, const char *lot_id, const char *address, const char *digest,
                         Arena *arena);

/* Records that this program gives the result of a sent letter, so that a later change is not its doing. */
void outbox_note_agreement(Database *outbox, gint64 attempt, const char *told);

/* Records a person's word that the result with this digest, and no other, may replace a sent letter. */
void outbox_confirm(Database *outbox, gint64 attempt, const char *digest);

/* Records an attempt as of unknown outcome, which is what a kill leaves. Returns its id, or 0. */
gint64 outbox_begin(Database *outbox, const char *lot_id, const char *address, const char *digest,
                    const char *told, const char *rank, const char *message_id);
bool outbox_end(Database *outbox, gint64 attempt, Delivery delivery);

/* A person's word on the last attempt; false if that was neither refused nor of unknown outcome. */
bool outbox_settle(Database *outbox, const char *lot_id, const char *address, bool arrived);

/* Messages sent in all, and the lots whose last attempt ended otherwise. */
typedef struct {
    gint64 sent, deferred, refused, unknown;
} OutboxCounts;

OutboxCounts outbox_counts(Database *outbox);
