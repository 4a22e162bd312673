/* How the sender logs in: with a password, with an OAuth2 token, or not at all. No problem quotes either. */
#pragma once

#include "pipeline/job/job.h"

typedef struct {
    const char *user;     /* NULL without a login */
    const char *password; /* or NULL */
    bool by_token;
    const char *token; /* NULL until it is first fetched */
} Login;

/* Reads the secret's file, but runs no command. `sender` is the user unless the settings name one. */
bool login_read(Login *login, const Job *job, const char *sender, Problems *problems);

/* Takes the token anew from its file or its command. */
bool login_fetch_token(Login *login, const Job *job, Problems *problems);
