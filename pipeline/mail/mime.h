/* A letter and its PDF as an Internet message: 7-bit, with CRLF, the same bytes for SMTP and for .eml files.
 * libcurl's own MIME writer encodes no header and cannot write to a file. */
#pragma once

#include "pipeline/mail/letter.h"
#include "pipeline/mail/mailbox.h"

typedef struct {
    Mailbox from, to; /* a preview may lack the sender's address */
    const char *id;
    Letter letter;
    GBytes *pdf;
} Message;

/* A new Message-ID in the sender's domain, with its brackets. */
const char *message_id_new(Mailbox from, Arena *arena);

const char *message_text(const Message *message, Arena *arena);
