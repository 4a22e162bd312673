#include "pipeline/lots/report_names.h"

#include "pipeline/ingest/text.h"
#include "pipeline/lots/lot_row.h"

#include <string.h>

LotEntry entry_of_source(Catalog *catalog, Source *source, const char *id) {
    LotEntry entry = {.lot = lot_without_row(catalog->job, id),
                      .problems = {.arena = catalog->arena},
                      .own = arena_copy(catalog->arena, &(Share){source, WHOLE_FILE}, sizeof(Share)),
                      .own_count = 1};
    if (source->kind == FILE_LEVELS) {
        entry.levels = source;
        entry.own_count = 0;
    }
    source->owned = true;
    return entry;
}

static bool is_lot(const Source *source) {
    return !source->owned && !source->credit &&
           (source->kind == FILE_BORING || source->kind == FILE_SOUNDING || source->kind == FILE_BROKEN);
}

/* A packed file has the id that it would have unpacked: a.zip/b.csv.gz is a_b. */
static char *id_of(Arena *arena, const Source *source, bool with_extension) {
    g_auto(GStrv) parts = g_strsplit(source->name, "/", 0);
    for (char **part = parts; *part && !with_extension; part++) {
        if (!part[1])
            (*part)[file_name_length(*part)] = '\0';
        char *dot = strrchr(*part, '.');
        if (dot && (!part[1] || file_is_archive(*part)))
            *dot = '\0';
    }
    return arena_keep(arena, g_strjoinv("_", parts));
}

void lot_set_from_files(LotSet *lot_set) {
    Catalog *catalog = lot_set->catalog;
    g_autoptr(Arena) scratch = arena_new();
    g_autoptr(GHashTable) stems = g_hash_table_new(g_str_hash, g_str_equal);
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    size_t count = 0;
    for (guint i = 0; i < catalog->sources->len; i++) {
        if (!is_lot(catalog_at(catalog, i)))
            continue;
        char *stem = id_of(scratch, catalog_at(catalog, i), false);
        g_hash_table_insert(stems, stem, GINT_TO_POINTER(g_hash_table_contains(stems, stem)));
        count++;
    }
    lot_set->entries = ARENA_NEW(catalog->arena, LotEntry, count);
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (!is_lot(source))
            continue;
        bool clashes = g_hash_table_lookup(stems, id_of(scratch, source, false)) != NULL;
        char *plain = id_of(catalog->arena, source, clashes), *id = plain;
        /* a/b.xml and a_b.xml clash even with their extensions. */
        for (int copy = 2; g_hash_table_contains(taken, id); copy++)
            id = arena_printf(catalog->arena, "%s~%d", plain, copy);
        g_hash_table_add(taken, id);
        explain(catalog->explainer, (Place){source->name, NULL, 0}, "file_is_lot", "lot", id, NULL);
        lot_set->entries[lot_set->count++] = entry_of_source(catalog, source, id);
    }
}

/* A name that is safe on Linux, Windows and macOS, and short enough to take a suffix. */
static char *safe_stem(Arena *arena, const char *id) {
    enum { LONGEST_BYTES = 180 };
    char *stem = arena_text(arena, id);
    if (strlen(stem) > LONGEST_BYTES)
        *g_utf8_find_prev_char(stem, stem + LONGEST_BYTES) = '\0';
    for (char *at = stem; *at; at++)
        if (g_ascii_iscntrl(*at) || strchr("/\\:*?\"<>|", *at) || (at == stem && strchr(".-", *at)))
            *at = '_';
    const char *device = text_fold(arena, arena_text_n(arena, stem, strcspn(stem, ".")));
    bool port =
        strlen(device) == 4 && text_starts_with_one_of(device, "com|lpt") && g_ascii_isdigit(device[3]);
    return port || text_is_one_of(device, "con|prn|aux|nul") ? arena_printf(arena, "_%s", stem) : stem;
}

/* What a file system that ignores case and composition would take the name for. */
static char *as_stored(Arena *arena, const char *name) {
    if (g_str_is_ascii(name))
        return arena_keep(arena, g_ascii_strdown(name, -1));
    g_autofree char *folded = g_utf8_casefold(name, -1);
    return arena_keep(arena, g_utf8_normalize(folded, -1, G_NORMALIZE_NFC));
}

/* For a stem that is taken, or is not the id. The `seed` starts as the id. */
static const char *next_name(Arena *arena, const char *stem, const char **seed) {
    *seed = arena_keep(arena, g_compute_checksum_for_string(G_CHECKSUM_SHA256, *seed, -1));
    return arena_printf(arena, "%s-%.8s", stem, *seed);
}

bool report_name_fits(const char *name, const char *id) {
    g_autoptr(Arena) arena = arena_new();
    const char *seed = id, *other = next_name(arena, safe_stem(arena, id), &seed);
    return strcmp(name, arena_printf(arena, "%s.pdf", id)) == 0 ||
           strcmp(name, arena_printf(arena, "%s.pdf", other)) == 0;
}

void lot_set_name_reports(LotSet *lot_set) {
    g_autoptr(Arena) scratch = arena_new();
    g_autoptr(GHashTable) taken = g_hash_table_new(g_str_hash, g_str_equal);
    for (size_t i = 0; i < lot_set->count; i++) {
        const char *id = lot_set->entries[i].lot.id;
        const char *stem = safe_stem(scratch, id), *name = stem;
        bool plain = strcmp(stem, id) == 0;
        for (const char *seed = id; !plain || g_hash_table_contains(taken, as_stored(scratch, name));
             plain = true) {
            name = next_name(scratch, stem, &seed);
        }
        g_hash_table_add(taken, as_stored(scratch, name));
        lot_set->entries[i].report =
            arena_text(lot_set->catalog->arena, arena_printf(scratch, "%s.pdf", name));
    }
}
