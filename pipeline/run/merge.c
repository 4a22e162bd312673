#include "pipeline/run/merge.h"

#include "base/files.h"
#include "base/workers.h"
#include "pipeline/lots/lot_set_build.h"
#include "pipeline/run/fingerprint.h"
#include "pipeline/run/finish.h"
#include "pipeline/run/report_files.h"
#include "pipeline/store/file_cache.h"
#include "pipeline/store/history.h"
#include "pipeline/store/lot_tables.h"
#include "pipeline/store/recovery.h"

#include <string.h>

typedef struct {
    const char *path;
    gint64 redone;
} Part;

/* The N of the shard that was written last: an earlier division of the job may have left its files. */
static int latest_division(const char *folder, Arena *arena) {
    g_autoptr(GPtrArray) names = folder_names(folder);
    guint64 count = 0;
    gint64 latest_ns = 0;
    for (guint i = 0; names && i < names->len; i++) {
        const char *name = names->pdata[i], *of = strstr(name, "-of-");
        struct stat status = {0};
        stat(arena_printf(arena, "%s/%s", folder, name), &status);
        gint64 time_ns = status.st_mtim.tv_sec * G_GINT64_CONSTANT(1000000000) + status.st_mtim.tv_nsec;
        if (of && g_str_has_suffix(name, ".sqlite") && time_ns >= latest_ns) {
            latest_ns = time_ns;
            count = g_ascii_strtoull(of + strlen("-of-"), NULL, 10);
        }
    }
    return count <= MAX_SHARDS ? (int)count : 0;
}

static bool reports_are_as_stored(const Run *run, Database *store) {
    bool good = true;
    sqlite3_stmt *row = database_query(store, "SELECT lot_id, report FROM lots WHERE report NOT NULL", "");
    while (database_row(store, row)) {
        g_autofree char *path = g_build_filename(run->job->out_dir, column_text(row, 1), NULL);
        LotState stored;
        good = good && store_lot_state(store, column_text(row, 0), &stored) &&
               report_is_as_stored(path, &stored.report);
    }
    return good;
}

static bool inspect_part(const Run *run, Part *part, const char *signature, Arena *arena) {
    Place place = {part->path, NULL, 0};
    if (!g_file_test(part->path, G_FILE_TEST_EXISTS))
        return problem_error(run->problems, place, "shard_missing", NULL);
    if (store_is_damaged(part->path))
        return problem_error(run->problems, place, "shard_damaged", NULL);
    g_autoptr(Database) store = store_open_file(part->path, ACCESS_READ, run->problems);
    if (!store)
        return false;
    if (!history_last_run_finished(store))
        return problem_error(run->problems, place, "shard_unfinished", NULL);
    part->redone =
        database_integer(store, database_query(store, "SELECT redone FROM runs ORDER BY id DESC", ""));
    if (strcmp(history_last_signature(store, arena), signature) != 0)
        return problem_error(run->problems, place, "shard_mismatched", NULL);
    return reports_are_as_stored(run, store) || problem_error(run->problems, place, "shard_damaged", NULL);
}

static bool copy_part(Run *run, const Part *part, Arena *arena) {
    static const char *const NOTES[] = {"extra_headings", "basis", "edition"};
    g_autoptr(Database) store = store_open_file(part->path, ACCESS_READ, run->problems);
    if (store)
        store_copy_lots(store, run->store);
    for (size_t i = 0; store && i < COUNT_OF(NOTES); i++)
        store_set_note(run->store, NOTES[i], store_note(store, NOTES[i], arena));
    run->redone += (size_t)part->redone;
    return store && database_good(store);
}

/* Shards are held against the job as it is now, so that last night's cannot pass for tonight's. */
static void remove_reports_of_no_lot(Run *run) {
    g_autoptr(GPtrArray) names = g_ptr_array_new_with_free_func(g_free);
    sqlite3_stmt *row = database_query(run->store,
                                       "SELECT name FROM reports WHERE '" REPORTS_FOLDER "/' || name NOT IN"
                                       " (SELECT report FROM lots WHERE report IS NOT NULL)",
                                       "");
    while (database_row(run->store, row))
        g_ptr_array_add(names, g_strdup(column_text(row, 0)));
    for (guint i = 0; i < names->len; i++)
        run_remove_report(run, names->pdata[i]);
}

static bool merge_shards(Run *run, const LotSet *lot_set, int count, Arena *arena) {
    const char *signature = fingerprint_job(lot_set, arena);
    Part *parts = ARENA_NEW(arena, Part, (size_t)count);
    bool good = true;
    for (int i = 0; i < count; i++) {
        parts[i].path = job_out_path(run->job, arena, shard_store_name((Shard){i + 1, count}, arena));
        good = inspect_part(run, &parts[i], signature, arena) && good;
    }
    if (!good)
        return false;
    run->id = history_start_run(run->store, NULL);
    store_remove_all_lots(run->store);
    for (int i = 0; i < count && good; i++)
        good = copy_part(run, &parts[i], arena);
    if (!good)
        return false;
    remove_reports_of_no_lot(run);
    store_set_note(run->store, "summaries", NULL);
    run->with_pdf =
        database_integer(run->store, database_query(run->store, "SELECT count(report) FROM lots", "")) > 0;
    return run_finish(run, lot_set, signature);
}

bool run_merge(Run *run) {
    g_autoptr(Arena) arena = arena_new();
    const char *folder = job_out_path(run->job, arena, SHARDS_FOLDER);
    int count = latest_division(folder, arena);
    if (count == 0)
        return problem_error(run->problems, (Place){folder, NULL, 0}, "no_shards", NULL);
    if (!database_script(run->store, "BEGIN IMMEDIATE"))
        return false;
    Problems unowned = {.arena = arena};
    FileCache file_cache = file_cache_open(run->store, run->job, false);
    g_autoptr(Catalog) catalog = catalog_of_job(run->job, &file_cache, run->workers, &unowned);
    LotSet lot_set;
    if (!lot_set_build(&lot_set, catalog, &unowned)) {
        problems_add_all(run->problems, &unowned);
        return false;
    }
    file_cache_save(run->store, catalog);
    return !stop_requested() && merge_shards(run, &lot_set, count, arena);
}
