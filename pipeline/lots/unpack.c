#include "pipeline/lots/unpack.h"

#include "base/workers.h"
#include "pipeline/ingest/archive.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/text.h"

#include <string.h>

typedef struct {
    const Job *job;
    Source *archive;
    Arena *arena;
    GArray *members; /* of Source */
    Problems faults;
    size_t allowance, kept_bytes;
} Unpacking;

static bool is_wanted(const char *name) {
    g_auto(GStrv) parts = g_strsplit(name, "/", 0);
    for (char **part = parts; *part; part++)
        if (file_is_litter(*part) && !text_is_one_of(*part, ".|.."))
            return false;
    return true;
}

static const Problems *copy_faults(Arena *arena, const Problems *faults) {
    Problems *copy = arena_copy(arena, &(Problems){.arena = arena}, sizeof(Problems));
    problems_add_all(copy, faults);
    return copy;
}

static void read_members(Unpacking *unpacking, const Input *input, const char *path, int depth);

static void identify_unread(Source *member, Zip *zip) {
    char start[DOCUMENT_START_BYTES];
    source_identify_unread(member, start,
                           file_is_document(member->name) ? zip_read_start(zip, start, sizeof start) : 0);
}

static void read_member(Unpacking *unpacking, Zip *zip, const char *name, int depth) {
    g_autoptr(Arena) arena = arena_new();
    Problems faults = {.arena = arena};
    Input input = {
        .file = name, .arena = arena, .problems = &faults, .vocabulary = &unpacking->job->tables.vocabulary};
    Source member = {.name = name, .position = {NAN, NAN}, .is_archive = file_is_archive(name)};
    bool unread = file_is_passed_over(name);
    if (unread)
        identify_unread(&member, zip);
    else if (member.is_archive && depth == MAX_ARCHIVE_DEPTH)
        problem_error(&faults, input_place(&input, 0), "archive_out_of_reach", NULL);
    else if (member.is_archive && zip_read(zip, &input, MAX_INNER_ARCHIVE_BYTES))
        read_members(unpacking, &input, NULL, depth + 1);
    else if (!member.is_archive && zip_read(zip, &input, MAX_FILE_BYTES) && zip_gunzip(zip, &input))
        source_identify(&member, &input);
    if (faults.errors > 0 && file_kind_unread(name) != FILE_OTHER) {
        member.kind = file_kind_unread(name);
        member.faults = copy_faults(unpacking->arena, &faults);
    } else if (member.kind != FILE_OTHER && !unread) {
        member.bytes = gzip_pack(&input);
        unpacking->kept_bytes += g_bytes_get_size(member.bytes);
    } else if (!member.is_archive && member.kind != FILE_DOCUMENT) {
        /* Its content is not kept, so this is what a row that names it is told. */
        if (faults.errors == 0)
            problem_error(&faults, input_place(&input, 0), "not_a_survey", NULL);
        member.faults = copy_faults(unpacking->arena, &faults);
    }
    member.path = arena_text(unpacking->arena, name);
    g_array_append_val(unpacking->members, member);
}

/* An archive that fails gives no member: a boring would be judged without the soil tests that were lost. */
static void read_members(Unpacking *unpacking, const Input *input, const char *path, int depth) {
    guint before = unpacking->members->len;
    g_autoptr(Zip) zip = zip_open(input, path, &unpacking->allowance);
    for (const char *name; unpacking->kept_bytes <= MAX_KEPT_BYTES && (name = zip_next(zip));) {
        name += text_starts_with_one_of(name, "/|./");
        g_autofree char *full = g_strconcat(input->file, "/", name, NULL);
        if (is_wanted(name))
            read_member(unpacking, zip, full, depth);
    }
    if (unpacking->kept_bytes > MAX_KEPT_BYTES)
        input_refuse_size(input, MAX_KEPT_BYTES);
    for (guint i = before; input->problems->errors > 0 && i < unpacking->members->len; i++)
        g_bytes_unref(g_array_index(unpacking->members, Source, i).bytes);
    if (input->problems->errors > 0)
        g_array_set_size(unpacking->members, before);
}

/* The order in which a walk meets the same files in folders. */
static int by_path(const void *a, const void *b) {
    const char *first = ((const Source *)a)->path, *second = ((const Source *)b)->path;
    for (; *first && *first == *second; first++)
        second++;
    return (*first == '/' ? 1 : (guchar)*first) - (*second == '/' ? 1 : (guchar)*second);
}

static bool unpack(size_t index, int worker G_GNUC_UNUSED, void *context) {
    Unpacking *unpacking = &((Unpacking *)context)[index];
    Input input = {
        .file = unpacking->archive->name, .arena = unpacking->arena, .problems = &unpacking->faults};
    const char *path = job_path(unpacking->job, input.arena, unpacking->archive->path);
    if (!input_measure(&input, path))
        return true;
    unpacking->allowance = unpacking_allowance(input.size);
    read_members(unpacking, &input, path, 1);
    g_array_sort(unpacking->members, by_path);
    return true;
}

static void list_members(Catalog *catalog, Unpacking *unpacking) {
    Source *archive = unpacking->archive;
    if (unpacking->faults.errors > 0) {
        archive->kind = FILE_BROKEN;
        archive->faults = copy_faults(catalog->arena, &unpacking->faults);
        g_strlcpy(archive->digest, archive->faults->items[0].code, sizeof archive->digest);
    }
    for (guint i = 0; i < unpacking->members->len; i++) {
        Source member = g_array_index(unpacking->members, Source, i);
        Source *source = catalog_list(catalog, member.path);
        member.path = source->path;
        member.name = source->name;
        if (member.faults) {
            member.faults = copy_faults(catalog->arena, member.faults);
            g_strlcpy(member.digest, member.faults->items[0].code, sizeof member.digest);
        } else if (!member.is_archive) {
            memcpy(member.stamp, archive->stamp, sizeof member.stamp);
        }
        *source = member;
    }
    archive->stamp[0] = '\0';
    g_array_unref(unpacking->members);
    arena_free(unpacking->arena);
}

void catalog_unpack(Catalog *catalog) {
    g_autoptr(GArray) unpackings = g_array_new(FALSE, FALSE, sizeof(Unpacking));
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (!(source->is_archive = file_is_archive(source->name)))
            continue;
        Unpacking unpacking = {catalog->job, source, arena_new(),
                               .members = g_array_new(FALSE, FALSE, sizeof(Source))};
        unpacking.faults.arena = unpacking.arena;
        g_array_append_val(unpackings, unpacking);
    }
    workers_run(unpackings->len, catalog->workers, unpack, unpackings->data);
    for (guint i = 0; i < unpackings->len; i++)
        list_members(catalog, &g_array_index(unpackings, Unpacking, i));
}
