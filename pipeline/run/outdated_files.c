#include "pipeline/run/outdated_files.h"

#include "base/files.h"
#include "pipeline/job/templates.h"
#include "pipeline/lots/report_names.h"
#include "pipeline/store/history.h"
#include "pipeline/store/recovery.h"
#include "report/pdf/own_title.h"

#include <string.h>

/* Matches the title of a lot's report in these words; its first group is the lot's id. */
static GRegex *title_pattern(const Words *words, Arena *arena) {
    const char *subject = words_fill(words, arena, "page.lot", "lot", "\2", NULL);
    const char *title = words_fill(words, arena, "page.file_title", "title", "\1", "subject", subject, NULL);
    g_autofree char *escaped = g_regex_escape_string(title, -1);
    g_autoptr(GString) pattern = g_string_new(escaped);
    g_string_replace(pattern, "\1", ".*?", 0);
    g_string_replace(pattern, "\2", "(.+)", 0);
    return g_regex_new(arena_printf(arena, "^%s$", pattern->str), G_REGEX_DOTALL, 0, NULL);
}

/* An earlier run may have had another language, or none of the job's own templates. */
static void add_title_patterns(GPtrArray *patterns, const Job *job, Arena *arena) {
    g_autoptr(Words) japanese = templates_built_in("ja"), english = templates_built_in("en");
    const Words *all[] = {job->words, japanese, english};
    for (size_t i = 0; i < COUNT_OF(all); i++) {
        GRegex *pattern = title_pattern(all[i], arena);
        if (pattern)
            g_ptr_array_add(patterns, pattern);
    }
}

/* A copy that the user keeps under another name is not ours, though we made its content. */
static bool is_our_report(const Run *run, const char *name, GPtrArray *patterns, Arena *arena) {
    g_autofree char *title = pdf_own_title(run_report_path(run, arena, name));
    if (title && patterns->len == 0)
        add_title_patterns(patterns, run->job, arena);
    for (guint i = 0; title && i < patterns->len; i++) {
        g_autoptr(GMatchInfo) match = NULL;
        g_autofree char *id =
            g_regex_match(patterns->pdata[i], title, 0, &match) ? g_match_info_fetch(match, 1) : NULL;
        if (id && report_name_fits(name, id))
            return true;
    }
    return false;
}

static void remove_reports(Run *run, Arena *arena) {
    g_autoptr(GHashTable) stored = g_hash_table_new(g_str_hash, g_str_equal);
    sqlite3_stmt *row = database_query(
        run->store,
        "SELECT substr(report, length('" REPORTS_FOLDER "/') + 1) FROM lots WHERE report NOT NULL", "");
    while (database_row(run->store, row))
        g_hash_table_add(stored, arena_text(arena, column_text(row, 0)));
    g_autoptr(GPtrArray) patterns = g_ptr_array_new_with_free_func((GDestroyNotify)g_regex_unref);
    g_autoptr(GDir) folder = g_dir_open(job_out_path(run->job, arena, REPORTS_FOLDER), 0, NULL);
    for (const char *name; folder && database_good(run->store) && (name = g_dir_read_name(folder));)
        if (g_str_has_suffix(name, ".pdf") && !g_hash_table_contains(stored, name) &&
            is_our_report(run, name, patterns, arena))
            run_remove_report(run, name);
}

/* A merge would refuse it. One that is foreign or newer is not ours to remove. */
static bool is_outdated_shard(const char *path, const char *signature, Arena *arena) {
    Problems found = {.arena = arena};
    g_autoptr(Database) store = store_open_file(path, ACCESS_READ, &found);
    if (store && strcmp(history_last_signature(store, arena), signature) != 0 && database_good(store))
        return true;
    return problems_find(&found, "store_missing") || problems_find(&found, "store_damaged");
}

static void remove_shards(Run *run, const char *signature, Arena *arena) {
    const char *folder = job_out_path(run->job, arena, SHARDS_FOLDER);
    g_autoptr(GPtrArray) names = folder_names(folder);
    for (guint i = 0; names && i < names->len; i++) {
        const char *name = names->pdata[i];
        if (!g_regex_match_simple("^[1-9]\\d*-of-[1-9]\\d*\\.sqlite(-wal)?$", name, 0, 0))
            continue;
        const char *path = arena_printf(arena, "%s/%.*s.sqlite", folder, (int)strcspn(name, "."), name);
        if (is_outdated_shard(path, signature, arena) && store_remove_file(path, run->problems))
            file_remove(arena_printf(arena, "%s.lock", path), run->problems);
    }
}

void run_remove_outdated_files(Run *run, const char *signature) {
    g_autoptr(Arena) arena = arena_new();
    remove_reports(run, arena);
    remove_shards(run, signature, arena);
}
