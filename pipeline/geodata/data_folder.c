#include "pipeline/geodata/data_folder.h"

#include "base/bundle.h"
#include "pipeline/ingest/survey/formats.h"
#include "pipeline/ingest/text.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/file.h>
#include <unistd.h>

#define KEPT_FOLDER ".cache"

/* Enough for a download of tiles, z/x/y; it also ends a loop of links. */
enum { DEEPEST = 5 };

typedef struct {
    const Job *job;
    Arena *arena;
    Problems *problems;
    GArray *files;
} Walk;

static DataKind kind_of(const char *path) {
    const char *dot = strrchr(path, '.');
    g_autofree char *extension = g_ascii_strdown(dot ? dot + 1 : "", -1);
    return text_is_one_of(extension, "geojson|json")     ? DATA_JSON
           : text_is_one_of(extension, "csv|tsv|zip|gz") ? DATA_MESH
                                                         : DATA_OTHER;
}

static void visit(const Walk *walk, const char *path, int depth) {
    const char *name = strrchr(path, '/');
    DataFile found = {DATA_OTHER, job_path(walk->job, walk->arena, path),
                      arena_keep(walk->arena, g_utf8_make_valid(path, -1)), ""};
    struct stat status;
    bool good = stat(found.path, &status) == 0;
    bool folder = good && S_ISDIR(status.st_mode) && depth < DEEPEST, file = good && S_ISREG(status.st_mode);
    g_autoptr(GPtrArray) names = folder ? folder_names(found.path) : NULL;
    if (name && (text_starts_with_one_of(name, "/~$|/__MACOSX") || (file && file_is_passed_over(path))))
        return;
    if (file) {
        found.kind = kind_of(path);
        file_stamp(found.stamp, &status);
    }
    if (!good || (folder && !names))
        problem_error(walk->problems, (Place){found.name, NULL, 0}, "file_unreadable", "cause",
                      g_strerror(errno), NULL);
    else if (!folder)
        g_array_append_val(walk->files, found);
    for (guint i = 0; names && i < names->len; i++)
        visit(walk, arena_printf(walk->arena, "%s/%s", path, (const char *)names->pdata[i]), depth + 1);
}

GArray *data_folder_files(const Job *job, const char *folder, Arena *arena, Problems *problems) {
    Walk walk = {job, arena, problems, g_array_new(FALSE, FALSE, sizeof(DataFile))};
    struct stat status;
    if (job->dir && lstat(job_path(job, arena, folder), &status) == 0)
        visit(&walk, folder, 0);
    return walk.files;
}

bool data_folder_digest(GChecksum *key, const GArray *files) {
    bool stamped = true;
    digest_text(key, PROGRAM_BUILD);
    for (guint i = 0; i < files->len; i++) {
        const DataFile *file = &g_array_index(files, DataFile, i);
        if (file->kind != DATA_MESH)
            continue;
        stamped = stamped && *file->stamp;
        digest_text(key, file->name);
        digest_text(key, file->stamp);
    }
    return stamped;
}

const char *kept_path(const Job *job, const char *name, Arena *arena) {
    return job_out_path(job, arena, arena_printf(arena, KEPT_FOLDER "/%s", name));
}

int kept_lock(const Job *job, const char *name) {
    g_autoptr(Arena) arena = arena_new();
    g_mkdir_with_parents(job_out_path(job, arena, KEPT_FOLDER), 0750);
    int lock =
        open(kept_path(job, arena_printf(arena, "%s.lock", name), arena), O_RDWR | O_CREAT | O_CLOEXEC, 0660);
    if (lock < 0 || flock(lock, LOCK_EX) == 0)
        return lock;
    close(lock);
    return -1;
}
