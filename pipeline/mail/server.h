/* The mail.* settings, checked: who sends, through which server, and with what password. */
#pragma once

#include "pipeline/job/job.h"
#include "pipeline/mail/mailbox.h"

typedef struct {
    Mailbox from;
    const char *url;
    bool tls;
    const char *ca_file;         /* NULL for the system's authorities */
    const char *user, *password; /* NULL without a login */
    long timeout_s;
    gint64 gap_us; /* from one message to the next */
} Server;

/* A preview needs the sender alone, and does without its address. No problem quotes the URL or the password.
 */
bool server_read(Server *server, const Job *job, bool sending, Problems *problems);
