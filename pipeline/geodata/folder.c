#include "pipeline/geodata/folder.h"

#include "base/bundle.h"
#include "base/files.h"
#include "pipeline/geodata/mesh_csv.h"
#include "pipeline/geodata/polygons.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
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
    PolygonIndex *polygons;
    GPtrArray *meshes; /* paths in the job */
    GChecksum *key;    /* of all that the mesh table rests on */
    bool stamped;
} Walk;

static const char *shown(Arena *arena, const char *path) {
    return arena_keep(arena, g_utf8_make_valid(path, -1));
}

static void read_polygons(Walk *walk, const char *path) {
    g_autoptr(Arena) arena = arena_new();
    Input input = {.file = shown(arena, path), .arena = arena, .problems = walk->problems};
    size_t before = walk->problems->count;
    walk->polygons = walk->polygons ? walk->polygons : polygon_index_new();
    if (input_load(&input, job_path(walk->job, arena, path), MAX_POLYGON_BYTES) &&
        polygons_read(walk->polygons, &walk->job->tables.landforms, &input) == 0 &&
        walk->problems->count == before)
        problem_warning(walk->problems, input_place(&input, 0), "landform_file_unused", NULL);
}

static void list_mesh(Walk *walk, const char *path, const struct stat *status) {
    char stamp[STAMP_BYTES] = "";
    file_stamp(stamp, status);
    walk->stamped = walk->stamped && *stamp;
    digest_text(walk->key, path);
    digest_text(walk->key, stamp);
    g_ptr_array_add(walk->meshes, (gpointer)path);
}

static void visit(Walk *walk, const char *path, int depth) {
    const char *full = job_path(walk->job, walk->arena, path), *name = strrchr(path, '/'),
               *dot = strrchr(path, '.');
    const char *extension = arena_keep(walk->arena, g_ascii_strdown(dot ? dot + 1 : "", -1));
    Place place = {shown(walk->arena, path), NULL, 0};
    struct stat status;
    bool good = stat(full, &status) == 0;
    bool folder = good && S_ISDIR(status.st_mode) && depth < DEEPEST, file = good && S_ISREG(status.st_mode);
    g_autoptr(GPtrArray) names = folder ? folder_names(full) : NULL;
    if (name && (text_starts_with_one_of(name, "/~$|/__MACOSX") || (file && file_is_passed_over(path))))
        return;
    if (!good || (folder && !names))
        problem_error(walk->problems, place, "file_unreadable", "cause", g_strerror(errno), NULL);
    else if (file && text_is_one_of(extension, "geojson|json"))
        read_polygons(walk, path);
    else if (file && text_is_one_of(extension, "csv|tsv|zip|gz"))
        list_mesh(walk, path, &status);
    else if (!folder)
        problem_warning(walk->problems, place, "landform_file_unused", NULL);
    for (guint i = 0; names && i < names->len; i++)
        visit(walk, arena_printf(walk->arena, "%s/%s", path, (const char *)names->pdata[i]), depth + 1);
}

/* Shards that start together wait here for the first to parse, and only one at a time writes the table. */
static int wait_for_turn(const Walk *walk) {
    g_mkdir_with_parents(job_out_path(walk->job, walk->arena, KEPT_FOLDER), 0750);
    int lock = open(job_out_path(walk->job, walk->arena, KEPT_FOLDER "/mesh.lock"),
                    O_RDWR | O_CREAT | O_CLOEXEC, 0660);
    if (lock < 0 || flock(lock, LOCK_EX) == 0)
        return lock;
    close(lock);
    return -1;
}

/* Files with a fault are parsed every time, so that every run tells of it. A table that cannot be kept costs
 * only time. */
static MeshTable *read_meshes(const Walk *walk, bool may_write) {
    Jcodes jcodes = jcodes_of(&walk->job->tables.landforms);
    g_checksum_update(walk->key, (const guchar *)&jcodes, sizeof jcodes);
    digest_text(walk->key, PROGRAM_BUILD);
    const char *key = g_checksum_get_string(walk->key);
    const char *kept = job_out_path(walk->job, walk->arena, KEPT_FOLDER "/mesh");
    MeshTable *table = walk->stamped ? mesh_table_load(kept, key) : NULL;
    int lock = !table && may_write && walk->stamped ? wait_for_turn(walk) : -1;
    table = lock >= 0 ? mesh_table_load(kept, key) : table;
    if (!table) {
        size_t before = walk->problems->count;
        table = mesh_table_new();
        for (guint i = 0; i < walk->meshes->len; i++)
            mesh_csv_read(table, job_path(walk->job, walk->arena, walk->meshes->pdata[i]),
                          shown(walk->arena, walk->meshes->pdata[i]), &jcodes, walk->problems);
        if (lock >= 0 && walk->problems->count == before)
            mesh_table_save(table, kept, key);
    }
    if (lock >= 0)
        close(lock);
    return table;
}

LandformFolder landform_folder_read(const Job *job, bool may_write, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    struct stat status;
    if (!job->dir || lstat(job_path(job, arena, "landform"), &status) != 0)
        return (LandformFolder){NULL, NULL};
    g_autoptr(GPtrArray) meshes = g_ptr_array_new();
    g_autoptr(GChecksum) key = g_checksum_new(G_CHECKSUM_SHA256);
    Walk walk = {job, arena, problems, NULL, meshes, key, true};
    visit(&walk, "landform", 0);
    if (walk.polygons)
        polygon_index_finish(walk.polygons);
    return (LandformFolder){walk.polygons, meshes->len ? read_meshes(&walk, may_write) : NULL};
}
