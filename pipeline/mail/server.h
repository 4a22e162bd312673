/* The mail.* settings, checked: who sends, through which server, and with what login. */
#pragma once

#include "pipeline/mail/login.h"
#include "pipeline/mail/mailbox.h"

typedef struct {
    Mailbox from;
    const char *url; /* its path is the name to give in EHLO */
    bool tls;
    const char *ca_file; /* NULL for the system's authorities */
    Login login;
    long timeout_s;
    gint64 gap_us; /* from one message to the next */
} Server;

/* A preview needs the sender alone, and does without its address. No problem quotes the URL. */
bool server_read(Server *server, const Job *job, bool sending, Problems *problems);
