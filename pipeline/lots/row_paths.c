#include "pipeline/lots/row_paths.h"

#include "pipeline/ingest/text.h"

#include <string.h>

typedef struct {
    Catalog *catalog;
    Arena *scratch;
    GHashTable *by_folded_path; /* made when a row's spelling first fails */
    GHashTable *by_folder;      /* likewise */
} Finder;

static void own(Finder *finder, LotEntry *entry, Source *source) {
    explain(finder->catalog->explainer, (Place){source->name, NULL, 0}, "file_by_row", "lot", entry->lot.id,
            NULL);
    entry_own(entry, (Share){source, WHOLE_FILE}, finder->catalog->arena);
}

static bool may_be_survey(const Source *source) {
    bool unread =
        source->kind == FILE_BROKEN || source->kind == FILE_UNRECOGNISED || source->kind == FILE_LOT_LIST;
    return source_has_surveys(source) || (unread && !source_is_other_paper(source));
}

/* Rows are typed on Windows, where letter case does not count. An ambiguous spelling finds nothing. */
static Source *find_loosely(Finder *finder, const char *path) {
    if (!finder->by_folded_path) {
        finder->by_folded_path = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint i = 0; i < finder->catalog->sources->len; i++) {
            Source *source = catalog_at(finder->catalog, i);
            gpointer key = (gpointer)text_fold(finder->scratch, source->name);
            g_hash_table_insert(finder->by_folded_path, key,
                                g_hash_table_contains(finder->by_folded_path, key) ? NULL : source);
        }
    }
    return g_hash_table_lookup(finder->by_folded_path, text_fold(finder->scratch, path));
}

static Source *find(Finder *finder, const char *path) {
    Source *source = g_hash_table_lookup(finder->catalog->by_path, path);
    source = source ? source : find_loosely(finder, path);
    if (!source && g_file_test(job_path(finder->catalog->job, finder->scratch, path), G_FILE_TEST_IS_REGULAR))
        source = catalog_add(finder->catalog, path, NULL);
    return source;
}

/* Each folder or archive, with the surveys at any depth under it. */
static GHashTable *index_folders(const Finder *finder) {
    GHashTable *folders =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < finder->catalog->sources->len; i++) {
        Source *source = catalog_at(finder->catalog, i);
        g_autofree char *folder = g_strdup(text_fold(finder->scratch, source->name));
        for (char *slash; may_be_survey(source) && !source->is_attached && (slash = strrchr(folder, '/'));) {
            *slash = '\0';
            sources_file_under(folders, folder, source);
        }
    }
    return folders;
}

static bool own_folder(Finder *finder, LotEntry *entry, const char *path) {
    if (!finder->by_folder)
        finder->by_folder = index_folders(finder);
    char *folder = arena_text_n(finder->scratch, path, strlen(path) - (g_str_has_suffix(path, "/") ? 1 : 0));
    const GPtrArray *found = g_hash_table_lookup(finder->by_folder, text_fold(finder->scratch, folder));
    for (guint i = 0; found && i < found->len; i++)
        own(finder, entry, found->pdata[i]);
    return found != NULL;
}

static char *plain_path(Arena *arena, const char *written) {
    g_autoptr(GString) path = g_string_new(written);
    g_string_replace(path, "\\", "/", 0);
    g_string_replace(path, "¥", "/", 0);
    g_string_replace(path, "；", ";", 0);
    return g_strdelimit(arena_text(arena, path->str), "\n", ';');
}

static void own_named(Finder *finder, LotEntry *entry, const char *paths, bool levels) {
    if (!*paths)
        return;
    g_auto(GStrv) parts = g_strsplit(plain_path(finder->scratch, paths), ";", 0);
    for (char **part = parts; *part; part++) {
        const char *path = text_trim(*part);
        path += text_starts_with_one_of(path, "./");
        Source *source = *path ? find(finder, path) : NULL;
        if (source && source->is_archive && !source->faults && !levels && own_folder(finder, entry, path))
            continue;
        if (source && levels && entry->levels) {
            problem_error(&entry->problems, entry->lot.place, "levels_several", "first", entry->levels->name,
                          "second", source->name, NULL);
        } else if (source && levels) {
            explain(finder->catalog->explainer, (Place){source->name, NULL, 0}, "file_by_row", "lot",
                    entry->lot.id, NULL);
            entry->levels = source;
            entry->lot.house.existing = true;
            source->owned = true;
        } else if (source && source->is_archive && !source->faults) {
            problem_error(&entry->problems, (Place){source->name, NULL, 0}, "not_a_survey", NULL);
        } else if (source) {
            own(finder, entry, source);
        } else if (*path && (levels || !own_folder(finder, entry, path))) {
            problem_error(&entry->problems, entry->lot.place, "file_missing", "path", path, NULL);
        }
    }
}

void lot_set_own_row_paths(LotSet *lot_set) {
    g_autoptr(Arena) scratch = arena_new();
    Finder finder = {lot_set->catalog, scratch, NULL, NULL};
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        own_named(&finder, entry, entry->lot.boring_paths, false);
        own_named(&finder, entry, entry->lot.sws_paths, false);
        own_named(&finder, entry, entry->lot.levels_path, true);
    }
    if (finder.by_folded_path)
        g_hash_table_unref(finder.by_folded_path);
    if (finder.by_folder)
        g_hash_table_unref(finder.by_folder);
}
