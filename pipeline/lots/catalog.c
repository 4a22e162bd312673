#include "pipeline/lots/catalog.h"

#include "pipeline/files.h"
#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/survey/soil_tests.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/lot_list.h"
#include "pipeline/workers.h"

#include <errno.h>
#include <nettle/base16.h>
#include <nettle/sha2.h>
#include <string.h>
#include <sys/stat.h>

static void free_source(void *data) {
    g_bytes_unref(((Source *)data)->bytes);
}

static Catalog *catalog_new(const Job *job, int workers) {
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

static const char *readable_name(Arena *arena, const char *path) {
    return g_str_is_ascii(path) ? path : arena_keep(arena, text_of_file_name(path));
}

Source *catalog_list(Catalog *catalog, const char *path) {
    Source *source = ARENA_NEW(catalog->arena, Source, 1);
    source->path = arena_text(catalog->arena, path);
    source->name = readable_name(catalog->arena, source->path);
    source->position = (Position){NAN, NAN};
    g_ptr_array_add(catalog->sources, source);
    g_hash_table_insert(catalog->by_path, (gpointer)source->name, source);
    return source;
}

/* The folders being walked, so that a link back to one is not followed. */
typedef struct Trail Trail;
struct Trail {
    struct stat status;
    const Trail *up;
};

static bool is_on(const Trail *trail, const struct stat *status) {
    while (trail && (trail->status.st_dev != status->st_dev || trail->status.st_ino != status->st_ino))
        trail = trail->up;
    return trail != NULL;
}

/* Of the job's own data/, only the tables are ours: a delivery may be unpacked there too. */
static bool is_not_input(const Catalog *catalog, const char *path, const char *name) {
    if (file_is_litter(name) || file_is_passed_over(name))
        return true;
    return catalog->job->dir && (text_is_one_of(path, "out|templates|landform") || tables_has_path(path) ||
                                 lot_list_has_name(path));
}

static void walk(Catalog *catalog, const char *folder, const Trail *trail, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    const char *place = job_path(catalog->job, arena, folder);
    g_autoptr(GPtrArray) names = folder_names(place);
    if (!names)
        problem_error(problems, (Place){*folder ? folder : place, NULL, 0}, "file_unreadable", "cause",
                      g_strerror(errno), NULL);
    /* An earlier run's output, under whatever name. */
    if (!names || (*folder && g_ptr_array_find_with_equal_func(names, "ekijo.sqlite", g_str_equal, NULL)))
        return;
    for (guint i = 0; i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *full = g_build_filename(place, name, NULL);
        Trail next = {.up = trail};
        if (is_not_input(catalog, path, name))
            continue;
        if (stat(full, &next.status) != 0)
            catalog_list(catalog, path);
        else if (!S_ISDIR(next.status.st_mode))
            file_stamp(catalog_list(catalog, path)->stamp, &next.status);
        else if (!is_on(trail, &next.status))
            walk(catalog, path, &next, problems);
    }
}

bool source_load(const Job *job, const Source *source, Input *input) {
    input->file = source->name;
    if (source->faults) {
        problems_add_all(input->problems, source->faults);
        return false;
    }
    if (file_is_archive(source->name))
        return problem_error(input->problems, input_place(input, 0), "archive_out_of_reach", NULL);
    if (!source->bytes)
        return input_load(input, job_path(job, input->arena, source->path), MAX_FILE_BYTES);
    input->data = g_bytes_get_data(source->bytes, &input->size);
    return gzip_unpack(input, MAX_FILE_BYTES);
}

/* Nettle, which libarchive loads anyway, uses the processor's SHA instructions. GLib's SHA-256 would take
 * two thirds as long as parsing the file. */
static void fingerprint(Source *source, const Input *input) {
    struct sha256_ctx state;
    uint8_t digest[SHA256_DIGEST_SIZE];
    G_STATIC_ASSERT(sizeof source->digest == BASE16_ENCODE_LENGTH(sizeof digest) + 1);
    sha256_init(&state);
    sha256_update(&state, input->size, (const uint8_t *)input->data);
    sha256_digest(&state, sizeof digest, digest);
    base16_encode_update(source->digest, sizeof digest, digest);
}

void source_identify(Source *source, const Input *input) {
    source->kind = file_kind(input);
    if (source->kind != FILE_OTHER)
        fingerprint(source, input);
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

Source *catalog_add(Catalog *catalog, const char *path, GBytes *bytes) {
    Source *source = catalog_list(catalog, path);
    source->bytes = bytes;
    inspect(catalog->sources->len - 1, 0, catalog);
    return source;
}

Catalog *catalog_of_job(const Job *job, const Memo *memo, int workers, Problems *problems) {
    Catalog *catalog = catalog_new(job, workers);
    Trail out = {.up = NULL}, top = {.up = NULL};
    stat(job->dir, &top.status);
    top.up = stat(job->out_dir, &out.status) == 0 ? &out : NULL;
    walk(catalog, "", &top, problems);
    catalog_unpack(catalog);
    for (guint i = 0; memo && i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        source->remembered = *source->stamp && memo->recall(memo->context, source);
    }
    workers_run(catalog->sources->len, workers, inspect, catalog);
    catalog_attach_tests(catalog, problems);
    catalog->geodata = geodata_open(job, memo != NULL, problems);
    return catalog;
}

Catalog *catalog_of_file(const Job *job, const char *path) {
    Catalog *catalog = catalog_new(job, 1);
    Problems ignored = {.arena = catalog->arena};
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    g_autofree char *parent = g_path_get_dirname(folder);
    Source *source = catalog_list(catalog, absolute);
    source->name = readable_name(catalog->arena, arena_text(catalog->arena, path));

    bool delivered = g_str_has_suffix(folder, "/DATA") || g_str_has_suffix(folder, "/data");
    g_autoptr(GPtrArray) names = folder_names(delivered ? parent : folder);
    for (guint i = 0; names && i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *sibling = g_build_filename(delivered ? parent : folder, name, NULL);
        if (delivered && g_ascii_strcasecmp(name, "TEST") == 0)
            walk(catalog, sibling, NULL, &ignored);
        else if (!delivered && text_has_one_of(readable_name(catalog->arena, name), "STB|stb|STLIST") &&
                 strcmp(sibling, absolute) != 0)
            catalog_list(catalog, sibling);
    }
    workers_run(catalog->sources->len, 1, inspect, catalog);
    catalog_attach_tests(catalog, &ignored);
    return catalog;
}

bool source_read_surveys(const Job *job, const Source *source, Arena *arena, Problems *problems,
                         GArray *records) {
    Input input = {.arena = arena, .problems = problems};
    guint first = records->len;
    if (!source_load(job, source, &input) || !surveys_read(&input, &job->tables.soil_names, records))
        return false;
    for (guint i = first; i < records->len; i++) {
        g_array_index(records, Record, i).fingerprint = source->digest;
        g_array_index(records, Record, i).credit = source->credit;
    }
    Problems found = {.arena = arena, .limit = MAX_PROBLEMS_PER_FILE};
    input.problems = &found;
    bool good = true;
    for (const Attachment *tests = source->tests; tests; tests = tests->next)
        good = source_load(job, tests->source, &input) &&
               soil_tests_read(&input, &g_array_index(records, Record, first), tests->by_name) && good;
    problems_add_all(problems, &found);
    return good;
}
