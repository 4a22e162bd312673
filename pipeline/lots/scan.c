#include "pipeline/lots/scan.h"

#include "base/files.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/attach.h"
#include "pipeline/lots/list_file.h"
#include "pipeline/lots/unpack.h"

#include <errno.h>
#include <string.h>
#include <sys/stat.h>

/* The folders being walked, so that a link back to one is not followed. */
typedef struct OpenFolder OpenFolder;
struct OpenFolder {
    struct stat status;
    const OpenFolder *up;
};

static bool is_on(const OpenFolder *parents, const struct stat *status) {
    while (parents && (parents->status.st_dev != status->st_dev || parents->status.st_ino != status->st_ino))
        parents = parents->up;
    return parents != NULL;
}

/* Whether a file is the outbox, SQLite's journal of it, or holds the login. */
static bool belongs_to_mail(const Job *job, const char *path, const char *name) {
    static const char *const KEYS[] = {"mail.outbox", "mail.password_file", "mail.token_file"};
    for (size_t i = 0; i < COUNT_OF(KEYS); i++) {
        const char *named = settings_text(job->settings, KEYS[i]);
        const char *own = path_last_part(named);
        if (!*own || !g_str_has_prefix(name, own))
            continue;
        const char *suffix = name + strlen(own);
        g_autoptr(Arena) arena = arena_new();
        g_autofree char *found = realpath(job_path(job, arena, path), NULL);
        g_autofree char *meant =
            realpath(job_path(job, arena, arena_printf(arena, "%s%s", named, suffix)), NULL);
        if (found && g_strcmp0(found, meant) == 0 &&
            (!*suffix || text_is_one_of(suffix, "-journal|-wal|-shm")))
            return true;
    }
    return false;
}

/* Of the job's own data/, only the tables are ours: a delivery may be unpacked there too. */
static bool is_not_input(const Catalog *catalog, const char *path, const char *name) {
    if (file_is_litter(name))
        return true;
    return catalog->job->dir &&
           (text_is_one_of(path, "out|templates|landform|hazard|ekijo.ini") || tables_has_path(path) ||
            list_file_has_name(path) || belongs_to_mail(catalog->job, path, name));
}

static void walk(Catalog *catalog, const char *folder, const OpenFolder *parents, Problems *problems) {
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
        OpenFolder next = {.up = parents};
        if (is_not_input(catalog, path, name))
            continue;
        if (stat(full, &next.status) != 0)
            catalog_list(catalog, path);
        else if (!S_ISDIR(next.status.st_mode))
            file_stamp(catalog_list(catalog, path)->stamp, &next.status);
        else if (!is_on(parents, &next.status))
            walk(catalog, path, &next, problems);
    }
}

Catalog *catalog_of_job(const Job *job, const FileCache *file_cache, int workers, Problems *problems) {
    Catalog *catalog = catalog_new(job, workers);
    OpenFolder out = {.up = NULL}, top = {.up = NULL};
    stat(job->dir, &top.status);
    top.up = stat(job->out_dir, &out.status) == 0 ? &out : NULL;
    walk(catalog, "", &top, problems);
    catalog_unpack(catalog);
    for (guint i = 0; file_cache && i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        source->remembered = *source->stamp && file_cache->recall(file_cache->context, source);
    }
    catalog_identify(catalog);
    catalog_attach_tests(catalog, problems);
    catalog->geodata = geodata_open(job, file_cache != NULL, problems);
    return catalog;
}

Catalog *catalog_of_file(const Job *job, const char *path) {
    Catalog *catalog = catalog_new(job, 1);
    Problems ignored = {.arena = catalog->arena};
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    g_autofree char *folder = g_path_get_dirname(absolute);
    g_autofree char *parent = g_path_get_dirname(folder);
    Source *source = catalog_list(catalog, absolute);
    source->name = catalog_readable_name(catalog, arena_text(catalog->arena, path));

    bool delivered = g_str_has_suffix(folder, "/DATA") || g_str_has_suffix(folder, "/data");
    g_autoptr(GPtrArray) names = folder_names(delivered ? parent : folder);
    for (guint i = 0; names && i < names->len; i++) {
        const char *name = names->pdata[i];
        g_autofree char *sibling = g_build_filename(delivered ? parent : folder, name, NULL);
        if (delivered && g_ascii_strcasecmp(name, "TEST") == 0)
            walk(catalog, sibling, NULL, &ignored);
        else if (!delivered && text_has_one_of(catalog_readable_name(catalog, name), "STB|stb|STLIST") &&
                 strcmp(sibling, absolute) != 0)
            catalog_list(catalog, sibling);
    }
    catalog_identify(catalog);
    catalog_attach_tests(catalog, &ignored);
    return catalog;
}
