#include "pipeline/lots/catalog.h"

#include "base/record.h"
#include "base/workers.h"
#include "pipeline/ingest/table/book.h"
#include "pipeline/ingest/text.h"

static void free_source(void *data) {
    Source *source = data;
    g_bytes_unref(source->bytes);
    if (source->labels)
        g_array_unref(source->labels);
}

Catalog *catalog_new(const Job *job, int workers) {
    Arena *arena = arena_new();
    Catalog *catalog = ARENA_NEW(arena, Catalog, 1);
    *catalog = (Catalog){job,
                         workers,
                         arena,
                         g_ptr_array_new_with_free_func(free_source),
                         g_hash_table_new(g_str_hash, g_str_equal),
                         NULL,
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

static void inspect_unread(const Job *job, Source *source, Arena *arena) {
    char start[DOCUMENT_START_BYTES];
    const char *path = job_path(job, arena, source->path);
    FILE *file = file_is_document(source->name) && g_file_test(path, G_FILE_TEST_IS_REGULAR)
                     ? fopen(path, "rb")
                     : NULL;
    source_identify_unread(source, start, file ? fread(start, 1, sizeof start, file) : 0);
    if (file)
        fclose(file);
}

static bool inspect(size_t index, int worker G_GNUC_UNUSED, void *context) {
    const Catalog *catalog = context;
    Source *source = catalog_at(catalog, index);
    /* Unpacking has told the kinds of archives and their members. */
    if (source->remembered || source->is_archive || source->faults || source->kind != FILE_OTHER)
        return true;
    g_autoptr(Arena) arena = arena_new();
    if (file_is_passed_over(source->name)) {
        inspect_unread(catalog->job, source, arena);
        return true;
    }
    Problems ignored = {.arena = arena};
    Input input = {.arena = arena, .problems = &ignored};
    if (!source_load_first(catalog->job, source, &input)) {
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

void catalog_fingerprint_owned(Catalog *catalog) {
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (source->kind != FILE_PASSED_OVER || !source->owned || *source->digest)
            continue;
        g_autoptr(Arena) arena = arena_new();
        Problems ignored = {.arena = arena};
        source_load_first(catalog->job, source, &(Input){.arena = arena, .problems = &ignored});
    }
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

/* A sheet that gave no survey may bear a lot's name too: it may hold only a picture of one. */
static void label_unread_sheets(const Job *job, Source *source, Arena *arena) {
    Problems ignored = {.arena = arena, .limit = 1};
    Input input = {.arena = arena, .problems = &ignored};
    Book book;
    if (!file_is_workbook(source->name) || !source_load(job, source, &input) ||
        !book_read_as_survey(&input, &book))
        return;
    for (size_t i = 0; i < book.count; i++) {
        bool labelled = !book.sheets[i].name;
        for (size_t j = 0; !labelled && j < source_label_count(source); j++)
            labelled = g_str_equal(book.sheets[i].name, source_label(source, j)->sheet);
        if (!labelled)
            source_add_label(source, (SurveyLabel){NO_RECORD, .position = {NAN, NAN},
                                                   .sheet = book.sheets[i].name, .point = ""});
    }
}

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
    source->changed = alone.changed;
    source->labels = g_array_sized_new(FALSE, FALSE, sizeof(SurveyLabel), records->len);
    for (guint i = 0; i < records->len; i++) {
        const Record *record = &g_array_index(records, Record, i);
        source_add_label(source,
                         (SurveyLabel){(int)i, record->survey.kind == SURVEY_BORING, record->survey.position,
                                       .sheet = record->sheet, .point = record->point, .lot = record->lot});
    }
    label_unread_sheets(locating->catalog->job, source, arena);
    for (guint i = records->len; source->located && i-- > 0;) {
        const Survey *survey = &g_array_index(records, Record, i).survey;
        if (survey->kind == SURVEY_BORING ||
            (source->kind == FILE_SOUNDING && position_known(survey->position)))
            source->position = survey->position;
    }
    return true;
}

void catalog_locate_some(Catalog *catalog, GPtrArray *sources) {
    workers_run(sources->len, catalog->workers, locate_one, &(Locating){catalog, sources});
}

void catalog_locate(Catalog *catalog, FileKind kind, bool owned_too) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (source->kind == kind && !source->labels && (owned_too || !source->owned))
            g_ptr_array_add(sources, source);
    }
    catalog_locate_some(catalog, sources);
}
