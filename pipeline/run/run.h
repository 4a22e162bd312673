/* One run of a job. Lots are committed to the store as they finish and files appear only whole, so a run may
 * be killed at any moment: the next one redoes what is missing. */
#pragma once

#include "pipeline/lots/lot_set.h"
#include "pipeline/store/store.h"
#include "report/pdf_context.h"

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
    PdfContext *pdf_context; /* opened when first needed */
    gint64 id;
    size_t redone;
    const char *why_no_site; /* once the summaries are up to date; else NULL */
} Run;

const char *shard_store_name(Shard shard, Arena *arena);

/* Opens the run's PDF context, if it makes PDFs and has none yet. */
bool run_open_pdf_context(Run *run);

const char *run_report_path(const Run *run, Arena *arena, const char *name);
void run_remove_report(Run *run, const char *name);
