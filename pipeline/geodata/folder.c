#include "pipeline/geodata/folder.h"

#include "pipeline/geodata/data_folder.h"
#include "pipeline/geodata/mesh_csv.h"
#include "pipeline/geodata/polygons.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"
#include "pipeline/ingest/text.h"

#include <unistd.h>

#define KEPT_NAME "mesh"

/* The file's bytes are let go before its text is read. */
static const char *load_text(const Input *input, const char *path) {
    g_autoptr(Arena) bytes = arena_new();
    Input loaded = *input;
    loaded.arena = bytes;
    if (!input_load(&loaded, path, MAX_POLYGON_BYTES))
        return NULL;
    loaded.arena = input->arena;
    return text_decode(&loaded);
}

static void read_polygons(PolygonIndex *polygons, const Job *job, const DataFile *file, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Input input = {.file = file->name, .arena = arena, .problems = problems};
    size_t before = problems->count;
    const char *text = load_text(&input, file->path);
    if (text && polygons_read_text(polygons, &job->tables.landforms, &input, text) == 0 &&
        problems->count == before)
        problem_warning(problems, input_place(&input, 0), "landform_file_unused", NULL);
}

/* Files with a fault are parsed every time, so that every run tells of it. A table that cannot be kept costs
 * only time. */
static MeshTable *read_meshes(const Job *job, const GArray *files, bool may_write, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    Jcodes jcodes = jcodes_of(&job->tables.landforms);
    g_checksum_update(digest, (const guchar *)&jcodes, sizeof jcodes);
    bool stamped = data_folder_digest(digest, files);
    const char *key = g_checksum_get_string(digest), *kept = kept_path(job, KEPT_NAME, arena);
    MeshTable *table = stamped ? mesh_table_load(kept, key) : NULL;
    int lock = !table && may_write && stamped ? kept_lock(job, KEPT_NAME) : -1;
    table = lock >= 0 ? mesh_table_load(kept, key) : table;
    if (!table) {
        size_t before = problems->count;
        table = mesh_table_new();
        for (guint i = 0; i < files->len; i++) {
            const DataFile *file = &g_array_index(files, DataFile, i);
            if (file->kind == DATA_MESH)
                mesh_csv_read(table, file->path, file->name, &jcodes, problems);
        }
        if (lock >= 0 && problems->count == before)
            mesh_table_save(table, kept, key);
    }
    if (lock >= 0)
        close(lock);
    return table;
}

LandformFolder landform_folder_read(const Job *job, bool may_write, Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) files = data_folder_files(job, "landform", arena, problems);
    PolygonIndex *polygons = NULL;
    bool has_mesh = false;
    for (guint i = 0; i < files->len; i++) {
        const DataFile *file = &g_array_index(files, DataFile, i);
        has_mesh = has_mesh || file->kind == DATA_MESH;
        if (file->kind == DATA_JSON) {
            polygons = polygons ? polygons : polygon_index_new();
            read_polygons(polygons, job, file, problems);
        } else if (file->kind == DATA_OTHER) {
            problem_warning(problems, (Place){file->name, NULL, 0}, "landform_file_unused", NULL);
        }
    }
    if (polygons)
        polygon_index_finish(polygons);
    return (LandformFolder){polygons, has_mesh ? read_meshes(job, files, may_write, problems) : NULL};
}
