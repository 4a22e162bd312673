/* One run of a job. Lots are committed to the store as they finish and files appear only whole, so a run may
 * be killed at any moment: the next one redoes what is missing. */
#pragma once

#include "pipeline/lots/roster.h"
#include "pipeline/store/store.h"

#define REPORTS_FOLDER "reports"
#define SHARDS_FOLDER "shards"

enum { MAX_SHARDS = 10000 };

/* Shard `index` of `count`, from 1; count 0 is the whole job. */
typedef struct {
    int index, count;
} Shard;

typedef struct {
    const Job *job;
    int workers;
    bool with_pdf, force;
    Shard shard;
    Problems *problems; /* those that stop the run */
    Database *store;
    Tiles tiles;
    Press *press; /* opened when first needed */
    gint64 id;
    size_t redone;
} Run;

/* Each does the whole of its command, with `store` open and the folder locked. */
bool run_lots(Run *run);
bool run_merge(Run *run);

const char *shard_store_name(Shard shard, Arena *arena);

/* The steps that they share. */
bool run_open_press(Run *run);
const char *run_report_path(const Run *run, Arena *arena, const char *name);
void run_remove_report(Run *run, const char *name);

/* Judges the lots at these places in the roster, writes their reports and stores them. */
bool run_redo(Run *run, const Roster *roster, const size_t *places, size_t count);

/* Marks changed ranks, writes the summaries unless they are current, and commits the run as finished. */
bool run_finish(Run *run, const char *signature);
