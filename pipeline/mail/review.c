#include "pipeline/mail/review.h"

#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/lots/lot_set_build.h"
#include "pipeline/run/fingerprint.h"
#include "pipeline/store/file_cache.h"
#include "pipeline/store/history.h"

#include <string.h>
#include <zlib.h>

/* The run may have had another --lang than this command, which is no change to the job. */
static bool find_edition(Review *review, const JobOptions *options, Arena *arena) {
    const char *stored = store_note(review->store, "edition", arena);
    if (strcmp(stored, review->job->output_digest) == 0)
        return true;
    JobOptions other = *options;
    other.language = strcmp(words_language(review->job->words), "ja") == 0 ? "en" : "ja";
    Problems found = {.arena = arena};
    review->reopened = job_open(&other, &found);
    if (found.errors > 0 || strcmp(stored, review->reopened->output_digest) != 0)
        return false;
    review->job = review->reopened;
    return true;
}

bool review_open(Review *review, const Job *job, const JobOptions *options, Database *store,
                 Problems *problems) {
    Arena *arena = problems->arena;
    *review = (Review){.job = job, .store = store};
    bool same_edition = find_edition(review, options, arena);
    review->stale = !history_last_run_finished(store)                                   ? "unfinished"
                    : strcmp(store_note(store, "basis", arena), job->basis_digest) != 0 ? "basis_changed"
                    : !same_edition                                                     ? "edition_changed"
                                                                                        : NULL;
    database_script(store, "BEGIN IMMEDIATE");
    FileCache file_cache = file_cache_open(store, job, false);
    Problems unowned = {.arena = arena};
    review->catalog = catalog_of_job(review->job, &file_cache, 1, &unowned);
    bool built = lot_set_build(&review->lot_set, review->catalog, &unowned) &&
                 lot_set_require_lots(&review->lot_set, &unowned);
    if (!built)
        problems_add_all(problems, &unowned);
    return database_script(store, "ROLLBACK") && built;
}

void review_close(Review *review) {
    catalog_free(review->catalog);
    job_close(review->reopened);
}

const char *review_lot(const Review *review, const LotEntry *entry) {
    LotState stored;
    if (review->stale)
        return review->stale;
    bool current = store_lot_state(review->store, entry->lot.id, &stored) &&
                   lot_is_current(&stored, &review->lot_set, entry);
    return current ? NULL : "inputs_changed";
}

GBytes *review_report(const Review *review, const SummaryRow *row, Arena *arena, const char **reason) {
    Problems ignored = {.arena = arena};
    Input file = {.file = row->text[COLUMN_REPORT], .arena = arena, .problems = &ignored};
    LotState stored;
    *reason = "report_missing";
    if (!*file.file || !store_lot_state(review->store, row->text[COLUMN_LOT_ID], &stored) ||
        !input_load(&file, job_out_path(review->job, arena, file.file), MAX_FILE_BYTES))
        return NULL;
    /* These very bytes are attached, so nothing can come between the check and the message. */
    bool same = (gint64)file.size == stored.report.bytes &&
                (gint64)crc32_z(0, (const Bytef *)file.data, file.size) == stored.report.crc32;
    *reason = same ? NULL : "report_altered";
    return same ? g_bytes_new_static(file.data, file.size) : NULL;
}
