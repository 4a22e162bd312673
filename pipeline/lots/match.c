#include "pipeline/lots/match.h"

#include "pipeline/ingest/text.h"

#include <string.h>

typedef struct {
    Catalog *catalog;
    Arena *scratch;
    GHashTable *by_id;
    GHashTable *by_folded_path; /* made when a row's spelling first fails */
    GHashTable *by_folder;      /* likewise */
} Matcher;

static void own(Arena *arena, LotEntry *entry, Source *source) {
    for (size_t i = 0; i < entry->own_count; i++)
        if (entry->own[i] == source)
            return;
    /* The room doubles whenever the count reaches a power of two. */
    if ((entry->own_count & (entry->own_count - 1)) == 0) {
        Source **larger = ARENA_NEW(arena, Source *, MAX(1, 2 * entry->own_count));
        for (size_t i = 0; i < entry->own_count; i++)
            larger[i] = entry->own[i];
        entry->own = larger;
    }
    entry->own[entry->own_count++] = source;
    source->owned = true;
}

static bool may_be_survey(const Source *source) {
    return source->kind != FILE_OTHER && source->kind != FILE_SOIL_TESTS && source->kind != FILE_LEVELS;
}

/* Rows are typed on Windows, where letter case does not count. An ambiguous spelling finds nothing. */
static Source *find_loosely(Matcher *matcher, const char *path) {
    if (!matcher->by_folded_path) {
        matcher->by_folded_path = g_hash_table_new(g_str_hash, g_str_equal);
        for (guint i = 0; i < matcher->catalog->sources->len; i++) {
            Source *source = catalog_at(matcher->catalog, i);
            gpointer key = (gpointer)text_fold(matcher->scratch, source->name);
            g_hash_table_insert(matcher->by_folded_path, key,
                                g_hash_table_contains(matcher->by_folded_path, key) ? NULL : source);
        }
    }
    return g_hash_table_lookup(matcher->by_folded_path, text_fold(matcher->scratch, path));
}

static Source *find(Matcher *matcher, const char *path) {
    Source *source = g_hash_table_lookup(matcher->catalog->by_path, path);
    source = source ? source : find_loosely(matcher, path);
    if (!source &&
        g_file_test(job_path(matcher->catalog->job, matcher->scratch, path), G_FILE_TEST_IS_REGULAR))
        source = catalog_add(matcher->catalog, path, NULL);
    return source;
}

/* Each folder or archive, with the surveys at any depth under it. */
static GHashTable *index_folders(const Matcher *matcher) {
    GHashTable *folders =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)g_ptr_array_unref);
    for (guint i = 0; i < matcher->catalog->sources->len; i++) {
        Source *source = catalog_at(matcher->catalog, i);
        g_autofree char *folder = g_strdup(text_fold(matcher->scratch, source->name));
        for (char *slash; may_be_survey(source) && !source->is_attached && (slash = strrchr(folder, '/'));) {
            *slash = '\0';
            sources_file_under(folders, folder, source);
        }
    }
    return folders;
}

static bool own_folder(Matcher *matcher, LotEntry *entry, const char *path) {
    if (!matcher->by_folder)
        matcher->by_folder = index_folders(matcher);
    char *folder = arena_text_n(matcher->scratch, path, strlen(path) - (g_str_has_suffix(path, "/") ? 1 : 0));
    const GPtrArray *found = g_hash_table_lookup(matcher->by_folder, text_fold(matcher->scratch, folder));
    for (guint i = 0; found && i < found->len; i++)
        own(matcher->catalog->arena, entry, found->pdata[i]);
    return found != NULL;
}

static char *plain_path(Arena *arena, const char *written) {
    g_autoptr(GString) path = g_string_new(written);
    g_string_replace(path, "\\", "/", 0);
    g_string_replace(path, "¥", "/", 0);
    g_string_replace(path, "；", ";", 0);
    return g_strdelimit(arena_text(arena, path->str), "\n", ';');
}

static void own_named(Matcher *matcher, LotEntry *entry, const char *paths, bool levels) {
    if (!*paths)
        return;
    g_auto(GStrv) parts = g_strsplit(plain_path(matcher->scratch, paths), ";", 0);
    for (char **part = parts; *part; part++) {
        const char *path = text_trim(*part);
        path += text_starts_with_one_of(path, "./");
        Source *source = *path ? find(matcher, path) : NULL;
        if (source && source->is_archive && !source->faults && !levels && own_folder(matcher, entry, path))
            continue;
        if (source && levels && entry->levels) {
            problem_error(&entry->problems, entry->lot.place, "levels_several", "first", entry->levels->name,
                          "second", source->name, NULL);
        } else if (source && levels) {
            entry->levels = source;
            entry->lot.house.existing = true;
            source->owned = true;
        } else if (source && source->is_archive && !source->faults) {
            problem_error(&entry->problems, (Place){source->name, NULL, 0}, "not_a_survey", NULL);
        } else if (source) {
            own(matcher->catalog->arena, entry, source);
        } else if (*path && (levels || !own_folder(matcher, entry, path))) {
            problem_error(&entry->problems, entry->lot.place, "file_missing", "path", path, NULL);
        }
    }
}

/* The lot whose id is the longest start of `name` before a . or a _. */
static LotEntry *by_prefix(const Matcher *matcher, char *name) {
    for (char *at = name + strlen(name); at > name; at--) {
        if (*at != '.' && *at != '_')
            continue;
        *at = '\0';
        LotEntry *entry = g_hash_table_lookup(matcher->by_id, name);
        if (entry)
            return entry;
    }
    return NULL;
}

static LotEntry *lot_named_by(const Matcher *matcher, const Source *source) {
    g_auto(GStrv) parts = g_strsplit(source->name, "/", 0);
    guint last = g_strv_length(parts) - 1;
    for (guint i = last; i-- > 0;) {
        LotEntry *entry = g_hash_table_lookup(matcher->by_id, parts[i]);
        if (!entry && file_is_archive(parts[i]))
            entry = by_prefix(matcher, parts[i]);
        if (entry)
            return entry;
    }
    return by_prefix(matcher, parts[last]);
}

static void match_by_name(Matcher *matcher, Source *source) {
    if (source->is_attached || source->credit || (!may_be_survey(source) && source->kind != FILE_LEVELS))
        return;
    LotEntry *entry = lot_named_by(matcher, source);
    if (!entry || (entry->levels == source && source->kind != FILE_BORING && source->kind != FILE_SOUNDING))
        return;
    bool levels = source->kind == FILE_LEVELS;
    if (levels ? *entry->lot.levels_path : *entry->lot.boring_paths || *entry->lot.sws_paths) {
        if (!source->owned && source->kind != FILE_UNRECOGNISED)
            problem_warning(&entry->problems, (Place){source->name, NULL, 0}, "survey_not_in_row", NULL);
        /* That says enough of it, unless it cannot be read at all. */
        source->owned = source->owned || (source->kind != FILE_UNRECOGNISED && source->kind != FILE_BROKEN);
    } else if (levels) {
        own_named(matcher, entry, source->name, true);
    } else {
        own(matcher->catalog->arena, entry, source);
    }
}

void lot_set_match(LotSet *lot_set) {
    g_autoptr(Arena) scratch = arena_new();
    g_autoptr(GHashTable) by_id = g_hash_table_new(g_str_hash, g_str_equal);
    Matcher matcher = {lot_set->catalog, scratch, by_id, NULL, NULL};
    guint walked = lot_set->catalog->sources->len;
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        g_hash_table_insert(by_id, (gpointer)entry->lot.id, entry);
        own_named(&matcher, entry, entry->lot.boring_paths, false);
        own_named(&matcher, entry, entry->lot.sws_paths, false);
        own_named(&matcher, entry, entry->lot.levels_path, true);
    }
    for (guint i = 0; i < walked; i++)
        match_by_name(&matcher, catalog_at(lot_set->catalog, i));
    if (matcher.by_folded_path)
        g_hash_table_unref(matcher.by_folded_path);
    if (matcher.by_folder)
        g_hash_table_unref(matcher.by_folder);
}
