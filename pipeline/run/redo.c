#include "pipeline/run/redo.h"

#include "base/files.h"
#include "base/workers.h"
#include "pipeline/run/changed_files.h"
#include "pipeline/run/fingerprint.h"
#include "pipeline/run/progress.h"
#include "pipeline/run/report_files.h"
#include "pipeline/run/report_number.h"
#include "pipeline/store/file_cache.h"
#include "report/json/result_json.h"

#include <unistd.h>
#include <zlib.h>

enum { COMMIT_EVERY_US = 2000000 };

typedef struct {
    Run *run;
    const LotSet *lot_set;
    const size_t *places;
    const Source *unplaced; /* see changed_file_unplaced() */
    BoringCache *boring_caches[MAX_WORKERS];
    GMutex turn; /* guards all below, the store and the run's problems */
    Progress progress;
    gint64 committed_us;
} Batch;

/* A report that cannot be made is the lot's problem; one that cannot be written is the run's. */
static ReportStamp write_report(const Run *run, const char *path, LotResult *result, Problems *fatal) {
    Problems found = {.arena = result->problems.arena};
    g_autoptr(GBytes) pdf = run->with_pdf ? pdf_lot_report(run->pdf_context, result, &found) : NULL;
    problems_add_all(&result->problems, &found);
    gsize size = 0;
    const void *data = pdf ? g_bytes_get_data(pdf, &size) : NULL;
    if (!pdf || !file_write(path, data, size, fatal)) {
        unlink(path); /* any file there would contradict the new result */
        return (ReportStamp){0};
    }
    ReportStamp stamp = report_stamp(path);
    stamp.crc32 = (gint64)crc32_z(0, data, size);
    return stamp;
}

static bool store_result(Batch *batch, const StoredLot *lot, const Problems *fatal, Arena *arena) {
    Run *run = batch->run;
    g_autoptr(GMutexLocker) turn = g_mutex_locker_new(&batch->turn);
    (void)turn;
    if (fatal->errors > 0) {
        if (run->problems->errors == 0)
            problems_add_all(run->problems, fatal);
        return false;
    }
    store_put_lot(run->store, lot, run->job->words, arena);
    progress_step(&batch->progress);
    if (g_get_monotonic_time() - batch->committed_us > COMMIT_EVERY_US) {
        database_script(run->store, "COMMIT; BEGIN IMMEDIATE");
        batch->committed_us = g_get_monotonic_time();
    }
    return database_good(run->store);
}

static bool redo_lot(size_t index, int worker, void *context) {
    Batch *batch = context;
    const Run *run = batch->run;
    const LotEntry *entry = &batch->lot_set->entries[batch->places[index]];
    if (!batch->boring_caches[worker])
        batch->boring_caches[worker] = boring_cache_new();
    g_autoptr(Arena) arena = arena_new();
    Problems fatal = {.arena = arena};
    LotResult result;
    StoredLot lot = {.state.sequence = batch->places[index], .problems = &result.problems};
    /* Without a fingerprint the lot is redone, even if its file is back as it was by the next run. */
    if (assess_unless_changed(&result, &lot.state.candidates, batch->lot_set, entry, batch->unplaced,
                              batch->boring_caches[worker], arena))
        fingerprint_lot(&lot.state, batch->lot_set, entry);
    result.report_number = report_number_of(&result, arena);
    lot.state.report = write_report(run, run_report_path(run, arena, entry->report), &result, &fatal);
    summary_row(&lot.row, &result,
                lot.state.report.bytes ? arena_printf(arena, REPORTS_FOLDER "/%s", entry->report) : "");
    if (lot.state.report.bytes)
        lot.state.tiles =
            tiles_stamp(&run->tiles, (Position){lot.row.number[COLUMN_LAT], lot.row.number[COLUMN_LON]});
    g_autoptr(GString) json = g_string_sized_new(32768);
    json_put_result(json, &result, true, run->job->words);
    lot.json = json->str;
    lot.surveys = surveys_of(&result, arena);
    return store_result(batch, &lot, &fatal, arena);
}

bool run_redo(Run *run, const LotSet *lot_set, const size_t *places, size_t count) {
    if (run->with_pdf &&
        !folder_make(job_out_path(run->job, run->problems->arena, REPORTS_FOLDER), run->problems))
        return false;
    Batch batch = {run,
                   lot_set,
                   places,
                   changed_file_unplaced(lot_set->catalog),
                   .progress = progress_start(count, run->job->terminal),
                   .committed_us = g_get_monotonic_time()};
    g_mutex_init(&batch.turn);
    bool whole = workers_run(count, run->workers, redo_lot, &batch);
    g_mutex_clear(&batch.turn);
    progress_end(&batch.progress);
    for (size_t i = 0; i < MAX_WORKERS; i++)
        boring_cache_free(batch.boring_caches[i]);
    file_cache_forget_changed(run->store, lot_set->catalog);
    /* What was finished is kept even if the run stops here. */
    return database_script(run->store, "COMMIT; BEGIN IMMEDIATE") && whole;
}
