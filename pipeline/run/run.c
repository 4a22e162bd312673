/* Decides what a run must do, and takes out what has left the job. */
#include "pipeline/run/run.h"

#include "pipeline/run/fingerprint.h"
#include "pipeline/store/history.h"
#include "pipeline/store/memo.h"
#include "pipeline/workers.h"

#include <string.h>
#include <unistd.h>
#include <zlib.h>

bool run_open_press(Run *run) {
    Edition edition = run->job->edition;
    edition.tiles = run->tiles;
    if (run->with_pdf && !run->press)
        run->press = press_open(&edition, run->problems);
    return !run->with_pdf || run->press;
}

const char *run_report_path(const Run *run, Arena *arena, const char *name) {
    return arena_printf(arena, "%s/" REPORTS_FOLDER "/%s", run->job->out_dir, name);
}

void run_remove_report(Run *run, const char *name) {
    g_autoptr(Arena) arena = arena_new();
    if (!strchr(name, '/'))
        unlink(run_report_path(run, arena, name));
    DATABASE_RUN(run->store, "DELETE FROM reports WHERE name = ?", "k", name);
}

const char *shard_store_name(Shard shard, Arena *arena) {
    return arena_printf(arena, SHARDS_FOLDER "/%d-of-%d.sqlite", shard.index, shard.count);
}

/* By its id alone, so that a lot stays in its shard as the list changes. */
static bool is_ours(const Run *run, const char *id) {
    uLong crc = run->shard.count ? crc32_z(0, (const Bytef *)id, strlen(id)) : 0;
    return !run->shard.count || crc % (uLong)run->shard.count == (uLong)run->shard.index - 1;
}

/* The texts that a query gives and `wanted` lacks. Those that it has are taken out of it. */
static GPtrArray *unwanted(Database *store, const char *sql, GHashTable *wanted) {
    GPtrArray *others = g_ptr_array_new_with_free_func(g_free);
    for (sqlite3_stmt *row = database_query(store, sql, ""); database_row(store, row);)
        if (!g_hash_table_remove(wanted, column_text(row, 0)))
            g_ptr_array_add(others, g_strdup(column_text(row, 0)));
    return others;
}

/* A report's name is committed before the file is written, and only such files are ever removed. */
static void clear_out(Run *run, const Roster *roster) {
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < roster->count; i++) {
        g_hash_table_add(ids, (gpointer)roster->entries[i].lot.id);
        g_hash_table_add(names, (gpointer)roster->entries[i].report);
    }
    g_autoptr(GPtrArray) lots = unwanted(run->store, "SELECT lot_id FROM lots", ids);
    for (guint i = 0; i < lots->len; i++)
        store_remove_lot(run->store, lots->pdata[i]);
    g_autoptr(GPtrArray) reports = unwanted(run->store, "SELECT name FROM reports", names);
    for (guint i = 0; i < reports->len; i++)
        run_remove_report(run, reports->pdata[i]);
    for (size_t i = 0; i < roster->count; i++)
        if (g_hash_table_contains(names, roster->entries[i].report) &&
            is_ours(run, roster->entries[i].lot.id))
            DATABASE_RUN(run->store, "INSERT INTO reports VALUES (?)", "k", roster->entries[i].report);
}

static bool report_is_current(const Run *run, const Entry *entry, const LotState *stored) {
    g_autoptr(Arena) arena = arena_new();
    ReportStamp found = report_stamp(run_report_path(run, arena, entry->report));
    bool same = found.bytes == stored->report.bytes && found.time_ns == stored->report.time_ns;
    return same && (!run->with_pdf ||
                    (found.bytes > 0 && stored->tiles == tiles_stamp(&run->tiles, stored->position)));
}

/* Returns the places of the lots to redo. */
static GArray *choose_lots(Run *run, const Roster *roster) {
    GArray *places = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t i = 0; i < roster->count; i++) {
        const Entry *entry = &roster->entries[i];
        LotState stored;
        if (!is_ours(run, entry->lot.id))
            continue;
        if (run->force || !store_lot_state(run->store, entry->lot.id, &stored) ||
            !lot_is_current(&stored, roster, entry) || !report_is_current(run, entry, &stored))
            g_array_append_val(places, i);
        else if (stored.sequence != i)
            DATABASE_RUN(run->store, "UPDATE lots SET sequence = ? WHERE lot_id = ?", "ik", (gint64)i,
                         entry->lot.id);
    }
    return places;
}

static bool run_roster(Run *run, const Roster *roster, const Problems *unowned) {
    Arena *arena = roster->catalog->arena;
    memo_save(run->store, roster->catalog);
    g_autoptr(GArray) places = choose_lots(run, roster);
    run->redone = places->len;
    /* A faulty font, logo or style stops the run before anything has changed. */
    if (places->len > 0 && !run_open_press(run))
        return false;
    run->id = history_start_run(
        run->store,
        run->shard.count ? arena_printf(arena, "%d/%d", run->shard.index, run->shard.count) : NULL);
    clear_out(run, roster);
    store_put_problems(run->store, "", unowned, run->job->words, arena);
    store_set_extra_headings(run->store, roster->extra_headings, arena);
    store_set_note(run->store, "basis", run->job->basis_digest);
    store_set_note(run->store, "edition", run->job->edition_digest);
    if (places->len > 0)
        store_set_note(run->store, "summaries", NULL);
    return database_script(run->store, "COMMIT; BEGIN IMMEDIATE") &&
           run_redo(run, roster, (const size_t *)(void *)places->data, places->len) &&
           run_finish(run, fingerprint_job(roster, arena));
}

bool run_lots(Run *run) {
    g_autoptr(Arena) arena = arena_new();
    Problems unowned = {.arena = arena};
    if (!database_script(run->store, "BEGIN IMMEDIATE"))
        return false;
    Memo memo = memo_open(run->store, run->force);
    g_autoptr(Catalog) catalog = catalog_of_job(run->job, &memo, run->workers, &unowned);
    Roster roster;
    if (stop_requested())
        return false;
    bool built = roster_build(&roster, catalog, &unowned) && roster_require_lots(&roster, &unowned);
    if (!built)
        problems_add_all(run->problems, &unowned);
    return built && !stop_requested() && run_roster(run, &roster, &unowned);
}
