#include "pipeline/lots/catalog.h"

#include "base/record.h"
#include "base/workers.h"
#include "pipeline/ingest/text.h"

static void free_source(void *data) {
    g_bytes_unref(((Source *)data)->bytes);
}

Catalog *catalog_new(const Job *job, int workers) {
    Arena *arena = arena_new();
    Catalog *catalog = ARENA_NEW(arena, Catalog, 1);
    *catalog = (Catalog){job,
                         workers,
                         arena,
                         g_ptr_array_new_with_free_func(free_source),
                         g_hash_table_new(g_str_hash, g_str_equal),
                         NULL};
    return catalog;
}

void catalog_free(Catalog *catalog) {
    if (!catalog)
        return;
    geodata_close(catalog->geodata);
    g_hash_table_unref(catalog->by_path);
    g_ptr_array_unref(catalog->sources);
    arena_free(catalog->arena);
}

const char *catalog_readable_name(const Catalog *catalog, const char *path) {
    return g_str_is_ascii(path) ? path : arena_keep(catalog->arena, text_of_file_name(path));
}

Source *catalog_list(Catalog *catalog, const char *path) {
    Source *source = ARENA_NEW(catalog->arena, Source, 1);
    source->path = arena_text(catalog->arena, path);
    source->name = catalog_readable_name(catalog, source->path);
    source->position = (Position){NAN, NAN};
    g_ptr_array_add(catalog->sources, source);
    g_hash_table_insert(catalog->by_path, (gpointer)source->name, source);
    return source;
}

static bool inspect(size_t index, int worker G_GNUC_UNUSED, void *context) {
    const Catalog *catalog = context;
    Source *source = catalog_at(catalog, index);
    /* Unpacking has told the kinds of archives and their members. */
    if (source->remembered || source->is_archive || source->kind != FILE_OTHER)
        return true;
    g_autoptr(Arena) arena = arena_new();
    Problems ignored = {.arena = arena};
    Input input = {.arena = arena, .problems = &ignored};
    if (!source_load(catalog->job, source, &input)) {
        source->kind = file_kind_unread(source->name);
        source->stamp[0] = '\0';
        return true;
    }
    source_identify(source, &input);
    return true;
}

void catalog_identify(Catalog *catalog) {
    workers_run(catalog->sources->len, catalog->workers, inspect, catalog);
}

Source *catalog_add(Catalog *catalog, const char *path, GBytes *bytes) {
    Source *source = catalog_list(catalog, path);
    source->bytes = bytes;
    inspect(catalog->sources->len - 1, 0, catalog);
    return source;
}

typedef struct {
    Catalog *catalog;
    GPtrArray *sources;
} Locating;

static bool locate_one(size_t index, int worker G_GNUC_UNUSED, void *context) {
    const Locating *locating = context;
    Source *source = locating->sources->pdata[index];
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    Source alone = *source;
    alone.tests = NULL; /* what is remembered of a file must rest on that file only */
    source->remembered = false;
    source->located = source_read_surveys(locating->catalog->job, &alone, arena, &problems, records);
    /* The first boring is the one that is lent. */
    for (guint i = records->len; source->located && i-- > 0;) {
        const Survey *survey = &g_array_index(records, Record, i).survey;
        if (survey->kind == SURVEY_BORING ||
            (source->kind == FILE_SOUNDING && position_known(survey->position)))
            source->position = survey->position;
    }
    return true;
}

void catalog_locate(Catalog *catalog, FileKind kind, bool owned_too) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (source->kind == kind && !source->located && (owned_too || !source->owned))
            g_ptr_array_add(sources, source);
    }
    workers_run(sources->len, catalog->workers, locate_one, &(Locating){catalog, sources});
}
