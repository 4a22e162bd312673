/* What a mail server's reply means. A reply is its lines, codes included, joined by spaces. */
#pragma once

#include "base/arena.h"

typedef enum {
    BLAME_UNCLEAR,
    BLAME_RECIPIENT,
    BLAME_SENDER, /* the sender's account, machine or server, or throttling: the next message would fail too
                   */
} Blame;

/* Of a 4xx or 5xx reply to the recipient or the message. */
Blame reply_blame(const char *reply);

/* The reply with the reason that an OAuth2 server gives as a base64 challenge made readable. */
const char *reply_decoded(const char *reply, Arena *arena);

/* The reply with *** for whatever it echoes of the `secrets`, even in part. They end with NULL. */
const char *reply_without(const char *reply, const char *const *secrets, Arena *arena);

/* The reply as one line of UTF-8 that is safe for a terminal. */
const char *reply_printable(const char *reply, Arena *arena);
