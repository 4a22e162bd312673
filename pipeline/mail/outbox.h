/* The outbox: every attempt to mail an owner. Unlike the store it cannot be made again, so it is a
 * file of its own, and each change is on the disk before the next step. docs/mail.md describes its table. */
#pragma once

#include "pipeline/mail/smtp.h"
#include "pipeline/store/store.h"

extern const Schema OUTBOX_SCHEMA;

/* What is wrong with the file's content; "" if it is sound. */
const char *outbox_damage(Database *outbox, Arena *arena);

/* How far an outbox has come. Attempts are only ever added, and no two have one Message-ID. */
typedef struct {
    gint64 count;
    gint64 revisions;       /* outcomes, settlements and confirmations */
    const char *message_id; /* of the last */
} OutboxMark;

OutboxMark outbox_mark(Database *outbox, Arena *arena);

/* Whether the outbox is the one that gave the mark, at that time or later. */
bool outbox_reaches(Database *outbox, OutboxMark mark);

/* The same, but for the revisions. */
bool outbox_has_attempts(Database *outbox, OutboxMark mark);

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
    bool same_result;           /* as the one that was asked about */
    bool one_of_many;           /* its result changed while more than mail.max_replacements did */
} SentLetter;

/* Where a result stands with an address. */
typedef struct {
    MailState state;
    const char *reply; /* what is known of the last attempt */
    SentLetter sent;
    gint64 put_off; /* the last attempt, if it is still due after a reply to it; else 0 */
    bool
        wrongly_refused; /* it is recorded as refused, but nothing shows that the fault was the recipient's */
} Standing;

Standing outbox_standing(Database *outbox, const char *lot_id, const char *address, const char *digest,
                         Arena *arena);

/* Records that this program gives the result of a sent letter, so that a later change is not its doing. */
void outbox_note_agreement(Database *outbox, gint64 attempt, const char *told);

void outbox_note_one_of_many(Database *outbox, gint64 attempt, bool is);

/* Records a person's word that the result with this digest, and no other, may replace a sent letter. */
void outbox_confirm(Database *outbox, gint64 attempt, const char *digest);

typedef struct {
    const char *lot_id, *address, *digest, *told, *rank, *message_id;
} Attempt;

/* Records an attempt as of unknown outcome, which is what a kill leaves. Returns its id, or 0. */
gint64 outbox_begin(Database *outbox, const Attempt *attempt);
bool outbox_end(Database *outbox, gint64 attempt, Delivery delivery);

/* The seconds until fewer than `most` messages will have left within a day; 0 if that is so now. */
gint64 outbox_wait_s(Database *outbox, gint64 most);

/* A person's word on the last attempt; false if the outbox says so already. */
bool outbox_settle(Database *outbox, const char *lot_id, const char *address, bool arrived);

/* Messages sent in all, and the lots whose last attempt ended otherwise. */
typedef struct {
    gint64 sent, deferred, refused, unknown;
} OutboxCounts;

OutboxCounts outbox_counts(Database *outbox);
