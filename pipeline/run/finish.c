#include "pipeline/run/finish.h"

#include "base/files.h"
#include "pipeline/run/changed_files.h"
#include "pipeline/run/outdated_files.h"
#include "pipeline/run/report_files.h"
#include "pipeline/store/file_cache.h"
#include "pipeline/store/history.h"
#include "pipeline/subdivision/subdivision_build.h"
#include "report/index_page/index_page.h"
#include "report/summary/drilling_files.h"
#include "report/summary/listings.h"
#include "report/summary/no_site.h"
#include "report/summary/plan_files.h"
#include "report/workbook/workbook.h"

#include <string.h>
#include <unistd.h>

/* In the output folder, since /tmp may be too small. */
#define WORKBOOK_SCRATCH ".summary.xlsx.scratch"

typedef struct {
    const char *name;
    void (*stream)(FILE *stream, const Rows *rows);
    bool (*write)(Run *run, const char *path, const Rows *rows);
    bool of_site; /* there is none for lots that are no site */
} Output;

static bool write_workbook(Run *run, const char *path, const Rows *rows) {
    g_autofree char *temp_path = temp_file_path(path);
    g_autofree char *scratch = g_build_filename(run->job->out_dir, WORKBOOK_SCRATCH, NULL);
    bool good = workbook_write(temp_path, scratch, rows, run->job->words, run->job->report_options.time_s);
    return temp_file_finish(path, good && database_good(run->store), run->problems);
}

static bool write_pdf(Run *run, const char *path, const Rows *rows) {
    if (!run->with_pdf) {
        unlink(path); /* it would describe an earlier run */
        return true;
    }
    g_autoptr(GBytes) pdf = run_open_pdf_context(run)
                                ? pdf_summary(run->pdf_context, run->job->basis, rows, run->problems)
                                : NULL;
    return pdf && file_write_synced(path, g_bytes_get_data(pdf, NULL), g_bytes_get_size(pdf), run->problems);
}

static bool close_stream(Run *run, FILE *stream, const char *path) {
    if (database_good(run->store))
        return temp_file_close(stream, path, run->problems);
    fclose(stream);
    return false;
}

static bool write_index(Run *run, const char *path, const Rows *rows) {
    FILE *stream = temp_file_open(path, run->problems);
    if (!stream)
        return false;
    index_page_write(stream, rows, &run->job->report_options, run->job->basis, run->with_pdf);
    return close_stream(run, stream, path);
}

static const Output OUTPUTS[] = {
    {"summary.csv", .stream = summary_csv_write},
    {"problems.csv", .stream = problems_csv_write},
    {"lots.geojson", .stream = lots_geojson_write},
    {"drilling.csv", .stream = drilling_csv_write, .of_site = true},
    {"drilling.geojson", .stream = drilling_geojson_write, .of_site = true},
    {"plans.csv", .stream = plans_csv_write, .of_site = true},
    {"plan_lots.csv", .stream = plan_lots_csv_write, .of_site = true},
    {"summary.xlsx", .write = write_workbook},
    {"summary.pdf", .write = write_pdf},
    {"index.html", .write = write_index},
};

static bool write_output(Run *run, const Output *output, const Rows *rows, Arena *arena) {
    const char *path = job_out_path(run->job, arena, output->name);
    if (output->of_site && rows->subdivision->kind != SUBDIVISION_WHOLE) {
        file_remove(path, run->problems);
        return true;
    }
    if (output->write)
        return output->write(run, path, rows);
    FILE *stream = temp_file_open(path, run->problems);
    if (!stream)
        return false;
    output->stream(stream, rows);
    return close_stream(run, stream, path);
}

/* Changes with anything that the summaries show, short of a lot being redone, and with the files themselves.
 */
static const char *state_of_summaries(Run *run, const char *signature, Arena *arena) {
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_MD5);
    digest_text(digest, signature);
    digest_text(digest, settings_of_site(run->job->settings, arena));
    sqlite3_stmt *row =
        database_query(run->store,
                       "SELECT lot_id, rank_before FROM lots WHERE rank_before IS NOT NULL UNION ALL"
                       " SELECT file || ':' || coalesce(line, ''), message FROM problems WHERE lot_id = ''",
                       "");
    while (database_row(run->store, row)) {
        digest_text(digest, column_text(row, 0));
        digest_text(digest, column_text(row, 1));
    }
    for (size_t i = 0; i < COUNT_OF(OUTPUTS); i++) {
        ReportStamp stamp = report_stamp(job_out_path(run->job, arena, OUTPUTS[i].name));
        const gint64 parts[] = {stamp.bytes, stamp.time_ns, stamp.bytes == 0 && run->with_pdf};
        g_checksum_update(digest, (const guchar *)parts, sizeof parts);
    }
    return arena_text(arena, g_checksum_get_string(digest));
}

static bool write_summaries(Run *run, const LotSet *lot_set, const char *signature) {
    g_autoptr(Arena) arena = arena_new();
    history_mark_changes(run->store);
    Rows rows = store_rows(run->store, arena);
    Subdivision subdivision = subdivision_of(lot_set, &rows, arena);
    rows.subdivision = &subdivision;
    run->why_no_site = no_site_reason(&subdivision, run->job->terminal, run->problems->arena);
    if (strcmp(store_note(run->store, "summaries", arena), state_of_summaries(run, signature, arena)) == 0)
        return true;
    bool were_steady = !changed_file_any(lot_set->catalog);
    if (!subdivision_build(&subdivision, lot_set, run->workers, arena))
        return false;
    const Source *changed = changed_file_any(lot_set->catalog);
    if (changed && were_steady)
        problem_warning(run->problems, (Place){changed->name, NULL, 0}, "site_file_changed", NULL);
    file_cache_forget_changed(run->store, lot_set->catalog);
    for (size_t i = 0; i < COUNT_OF(OUTPUTS); i++)
        if (!write_output(run, &OUTPUTS[i], &rows, arena))
            return false;
    store_set_note(run->store, "summaries", changed ? NULL : state_of_summaries(run, signature, arena));
    return true;
}

static void remove_drafts(const Job *job) {
    g_autoptr(Arena) arena = arena_new();
    for (size_t i = 0; i < COUNT_OF(OUTPUTS); i++)
        temp_file_remove(job_out_path(job, arena, OUTPUTS[i].name));
    workbook_remove_scratch(job_out_path(job, arena, WORKBOOK_SCRATCH));
    temp_files_sweep(job_out_path(job, arena, REPORTS_FOLDER), "*.pdf");
}

bool run_finish(Run *run, const LotSet *lot_set, const char *signature) {
    /* A shard leaves both to the merge: other shards may still be writing. */
    if (!run->shard.count) {
        if (!write_summaries(run, lot_set, signature))
            return false;
        remove_drafts(run->job);
        run_remove_outdated_files(run, signature);
    }
    if (!run_sync_reports(run))
        return false;
    history_finish_run(run->store, run->id, signature, run->redone);
    return database_script(run->store, "COMMIT");
}
