#include "pipeline/run/run_lots.h"

#include "base/workers.h"
#include "pipeline/lots/lot_set_build.h"
#include "pipeline/run/changed_files.h"
#include "pipeline/run/fingerprint.h"
#include "pipeline/run/finish.h"
#include "pipeline/run/redo.h"
#include "pipeline/run/report_files.h"
#include "pipeline/store/file_cache.h"
#include "pipeline/store/history.h"
#include "pipeline/store/lot_tables.h"

#include <string.h>
#include <zlib.h>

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

/* A report's name is committed before the file is written, so it is removed whatever a crash left in it. */
static void clear_out(Run *run, const LotSet *lot_set) {
    g_autoptr(GHashTable) ids = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < lot_set->count; i++) {
        g_hash_table_add(ids, (gpointer)lot_set->entries[i].lot.id);
        g_hash_table_add(names, (gpointer)lot_set->entries[i].report);
    }
    g_autoptr(GPtrArray) lots = unwanted(run->store, "SELECT lot_id FROM lots", ids);
    for (guint i = 0; i < lots->len; i++)
        store_remove_lot(run->store, lots->pdata[i]);
    g_autoptr(GPtrArray) reports = unwanted(run->store, "SELECT name FROM reports", names);
    for (guint i = 0; i < reports->len; i++)
        run_remove_report(run, reports->pdata[i]);
    for (size_t i = 0; i < lot_set->count; i++)
        if (g_hash_table_contains(names, lot_set->entries[i].report) &&
            is_ours(run, lot_set->entries[i].lot.id))
            DATABASE_RUN(run->store, "INSERT INTO reports VALUES (?)", "k", lot_set->entries[i].report);
}

static bool report_is_current(Run *run, const LotEntry *entry, const LotState *stored) {
    return (!run->with_pdf ||
            (stored->report.bytes > 0 && stored->tiles == tiles_stamp(&run->tiles, stored->position))) &&
           run_check_report(run, entry, &stored->report);
}

/* Returns the places of the lots to redo. */
static GArray *choose_lots(Run *run, const LotSet *lot_set) {
    GArray *places = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t i = 0; i < lot_set->count; i++) {
        const LotEntry *entry = &lot_set->entries[i];
        LotState stored;
        if (!is_ours(run, entry->lot.id))
            continue;
        if (run->force || !store_lot_state(run->store, entry->lot.id, &stored) ||
            !lot_is_current(&stored, lot_set, entry) || !report_is_current(run, entry, &stored))
            g_array_append_val(places, i);
        else if (stored.sequence != i)
            DATABASE_RUN(run->store, "UPDATE lots SET sequence = ? WHERE lot_id = ?", "ik", (gint64)i,
                         entry->lot.id);
    }
    return places;
}

static bool run_lot_set(Run *run, const LotSet *lot_set, const Problems *unowned) {
    Arena *arena = lot_set->catalog->arena;
    file_cache_save(run->store, lot_set->catalog);
    g_autoptr(GArray) places = choose_lots(run, lot_set);
    run->redone = places->len;
    /* A faulty font, logo or style stops the run before anything has changed. */
    if (places->len > 0 && !run_open_pdf_context(run))
        return false;
    run->id = history_start_run(
        run->store,
        run->shard.count ? arena_printf(arena, "%d/%d", run->shard.index, run->shard.count) : NULL);
    clear_out(run, lot_set);
    store_put_problems(run->store, "", unowned, run->job->words, arena);
    store_set_extra_headings(run->store, lot_set->extra_headings, arena);
    store_set_note(run->store, "basis", run->job->basis_digest);
    store_set_note(run->store, "edition", run->job->output_digest);
    if (places->len > 0)
        store_set_note(run->store, "summaries", NULL);
    return database_script(run->store, "COMMIT; BEGIN IMMEDIATE") &&
           run_redo(run, lot_set, (const size_t *)(void *)places->data, places->len) &&
           run_finish(run, lot_set, fingerprint_job(lot_set, arena));
}

bool run_lots(Run *run) {
    g_autoptr(Arena) arena = arena_new();
    Problems unowned = {.arena = arena};
    if (!database_script(run->store, "BEGIN IMMEDIATE"))
        return false;
    FileCache file_cache = file_cache_open(run->store, run->job, run->force);
    g_autoptr(Catalog) catalog = catalog_of_job(run->job, &file_cache, run->workers, &unowned);
    LotSet lot_set;
    if (stop_requested())
        return false;
    bool built = lot_set_build(&lot_set, catalog, &unowned) && lot_set_require_lots(&lot_set, &unowned);
    if (!changed_files_spare_list(catalog, run->problems)) {
        file_cache_forget_changed(run->store, catalog);
        database_script(run->store, "COMMIT");
        return false;
    }
    if (!built)
        problems_add_all(run->problems, &unowned);
    return built && !stop_requested() && run_lot_set(run, &lot_set, &unowned);
}
