/* The outbox as a file: where it is, who holds it, and whether it is the one that the job last used. Going on
 * with a wrong one would mail owners again, so every doubt is an error. */
#pragma once

#include "pipeline/store/store.h"

typedef enum {
    OUTBOX_LOOK,   /* takes no lock, and leaves no mark */
    OUTBOX_USE,    /* like the one above, gives a job that has never sent an empty outbox in memory */
    OUTBOX_CREATE, /* gives it a file, unless mail.outbox names one */
    OUTBOX_ACCEPT, /* a person's word: go on with what is there, be it older, empty or missing */
} OutboxAccess;

typedef struct {
    const Job *job;
    Database *records;
    Database *store;
    const char *path;
    int lock;
} OutboxFile;

/* Close it either way. */
bool outbox_file_open(OutboxFile *file, const Job *job, Database *store, OutboxAccess access,
                      Problems *problems);
void outbox_file_close(OutboxFile *file);

/* Makes the empty outbox that the starter's settings name, and prints its path. A folder that has one, or has
 * outputs and so may have sent mail, is left as it is. */
bool outbox_file_start(const char *job_dir, Problems *problems);

/* Marks how far the outbox has come, which must be outside a transaction. */
bool outbox_file_remember(const OutboxFile *file, Problems *problems);
