/* HTTP GET with the manners that public services ask for: a pause between requests to a host, a time-out, a
 * size cap, and retries that back off. A signal ends any wait. One thread at a time. */
#pragma once

#include "pipeline/job/job.h"

typedef enum {
    REPLY_BODY,
    REPLY_NOT_FOUND,
    REPLY_FAULTY,  /* this request fails, but the next may do */
    REPLY_OUTAGE,  /* the service does not answer */
    REPLY_GO_AWAY, /* it asks for a longer rest than is worth waiting for */
    REPLY_STOPPED,
} ReplyKind;

typedef struct {
    ReplyKind kind;
    GBytes *body;      /* the caller's; NULL but for REPLY_BODY */
    const char *cause; /* of a failure, in the terminal's language */
} Reply;

typedef struct Http Http;

/* By the job's settings `fetch.*`. */
Http *http_open(const Job *job);
void http_close(Http *http);

Reply http_get(Http *http, const char *url, Arena *arena);

/* The host of an http or https URL, in lower case; NULL for any other text. */
const char *url_host(Arena *arena, const char *url);

/* The pause before a host's next request. No setting takes a government's host below a second. */
double host_interval_s(const char *host, double asked_s);
