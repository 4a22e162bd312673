/* One round of the mail: each lot is held, passed over as sent, left waiting, previewed or delivered. */
#pragma once

#include "pipeline/mail/dispatch.h"
#include "pipeline/mail/previews.h"
#include "pipeline/mail/review.h"
#include "pipeline/mail/waiting.h"

typedef enum {
    MAIL_DUE, /* in a preview, or beyond mail.per_day */
    MAIL_SENT,
    MAIL_SENT_BEFORE,
    MAIL_FAILED,
    MAIL_HELD,
    MAIL_WAITING, /* for --confirm */
    MAIL_COUNT
} MailResult;

typedef struct {
    const Job *job; /* its words are those of the letters */
    const Words *terminal;
    const Review *review;
    Database *outbox;
    Dispatch dispatch;
    Previews previews;
    bool sending;
    bool confirming;          /* the letters that wait become due */
    const char *test_address; /* takes every message, and nothing is recorded; or NULL */
    const char *eml_folder;   /* or NULL */
    char **only;              /* the lots to consider; NULL for all */
    Problems *problems;       /* those that stop the round */

    size_t results[MAIL_COUNT];
    size_t confirmed;
    size_t faults; /* lots that a person should look into */
    Replacements replacements;
} Round;

/* Prints a line on stdout for each lot but those sent before. False if it could not go through them all. */
bool round_make(Round *round);
