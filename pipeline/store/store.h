/* out/ekijo.sqlite: each lot's latest result, its problems, and the verdicts of every run. */
#pragma once

#include "pipeline/job/job.h"
#include "pipeline/store/surveys.h"
#include "report/summary/row.h"

#define STORE_NAME "ekijo.sqlite"

extern const Schema STORE_SCHEMA;

Database *store_open(const Job *job, Access access, Problems *problems);

/* Opened for writing, the table `lots` gains any column of the summary that it lacks. */
Database *store_open_file(const char *path, Access access, Problems *problems);

/* Small facts about the store as a whole; "" when unset. */
const char *store_note(Database *store, const char *key, Arena *arena);
void store_set_note(Database *store, const char *key, const char *value);

/* A report as it was written; `bytes` is 0 for none. */
typedef struct {
    gint64 bytes, time_ns, crc32;
    bool synced; /* it is known to have reached the disk; never so for one that is being stored */
} ReportStamp;

/* What tells whether a stored lot is still current. */
typedef struct {
    char fingerprint[33]; /* "" for a lot that the next run must redo */
    size_t candidates;    /* as assess_lot() returned */
    size_t sequence;      /* its place in the lot list */
    Position position;    /* read from its row */
    gint64 tiles;         /* tiles_stamp() of that position when the report was written */
    ReportStamp report;
} LotState;

typedef struct {
    SummaryRow row;
    LotState state;
    const char *json;
    SurveyRows surveys;
    const Problems *problems;
} StoredLot;

/* False for a lot that is not stored. */
bool store_lot_state(Database *store, const char *lot_id, LotState *state);
void store_put_lot(Database *store, const StoredLot *lot, const Words *words, Arena *arena);

/* Replaces a lot's problems; the id "" holds those of no lot. */
void store_put_problems(Database *store, const char *lot_id, const Problems *problems, const Words *words,
                        Arena *arena);

/* Adds the first `most` errors, in the order of problems.csv, so that they can be told in any language. */
void store_get_errors(Database *store, size_t most, Problems *errors);

/* The same for the warnings of some `codes`, which have | between them. */
void store_get_warnings(Database *store, const char *codes, size_t most, Problems *warnings);

/* The stored rows, for the writers of the summaries. */
Rows store_rows(Database *store, Arena *arena);
void store_set_extra_headings(Database *store, const char *const *headings, Arena *arena);
