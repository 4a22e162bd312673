#include "pipeline/map/map_output.h"

#include "base/bundle.h"
#include "base/files.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/load.h"

#include <string.h>
#include <unistd.h>

#define PAGE_TEMPLATES "templates/map/"

/* A zoom that would take more is left off the page. */
enum { MOST_TILES_OF_A_ZOOM = 400 };

typedef struct {
    const MapModel *map_model;
    const Job *job;
    Arena *arena;
    Problems *problems;
    GArray *tiles; /* of TileName */
} MapFiles;

static const char *path_of(const MapFiles *files, const char *name) {
    return arena_printf(files->arena, "%s/" MAP_FOLDER "/%s", files->job->out_dir, name);
}

static bool write_bytes(const MapFiles *files, const char *name, GBytes *bytes) {
    return bytes && file_write_synced(path_of(files, name), g_bytes_get_data(bytes, NULL),
                                      g_bytes_get_size(bytes), files->problems);
}

static bool copy_zoom(const MapFiles *files, TileRange range, GHashTable *names) {
    const Tiles *tiles = &files->map_model->resources->report_options.tiles;
    for (int y = range.north; y <= range.south; y++)
        for (int x = range.west; x <= range.east; x++) {
            g_autoptr(GBytes) tile = tiles->get(tiles->source, range.zoom, x, y);
            if (!tile)
                continue;
            char *name = arena_printf(files->arena, "tiles/%d-%d-%d.png", range.zoom, x, y);
            if (!write_bytes(files, name, tile))
                return false;
            g_hash_table_add(names, name);
            g_array_append_val(files->tiles, ((TileName){range.zoom, x, y}));
        }
    return true;
}

/* The overviews only: finer tiles lie around lots, and would tell where those are. */
static bool write_tiles(const MapFiles *files) {
    const Tiles *tiles = &files->map_model->resources->report_options.tiles;
    const char *folder = path_of(files, "tiles");
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (int zoom = COARSEST_OVERVIEW_ZOOM; zoom <= FINEST_OVERVIEW_ZOOM; zoom++) {
        TileRange range = tiles_over(grid_extent(&files->map_model->hazard.grid), zoom);
        if (tiles_in(range) <= MOST_TILES_OF_A_ZOOM && tiles_cached(tiles, range) > 0 &&
            !(folder_make(folder, files->problems) && copy_zoom(files, range, names)))
            return false;
    }
    temp_files_sweep(folder, "*-*-*.png");
    g_autoptr(GPtrArray) found = folder_names(folder);
    for (guint i = 0; found && i < found->len; i++) {
        const char *name = arena_printf(files->arena, "tiles/%s", (char *)found->pdata[i]);
        if (g_regex_match_simple("^tiles/\\d+-\\d+-\\d+\\.png$", name, 0, 0) &&
            !g_hash_table_contains(names, name))
            unlink(path_of(files, name));
    }
    return true;
}

/* Leaflet is compiled in under the path that it was installed at. */
static const Bundled *leaflet_file(const char *name) {
    for (const Bundled *file = BUNDLE; file->path; file++)
        if (strcmp(path_last_part(file->path), name) == 0)
            return file;
    return NULL;
}

/* The job's own templates/map/NAME, else the one compiled in. */
static bool write_page_file(const MapFiles *files, const char *name) {
    Input input = {.file = arena_printf(files->arena, PAGE_TEMPLATES "%s", name),
                   .arena = files->arena,
                   .problems = files->problems};
    const char *own = job_path(files->job, files->arena, input.file);
    const Bundled *file = bundle_find(input.file);
    file = file ? file : leaflet_file(name);
    if (g_file_test(own, G_FILE_TEST_EXISTS))
        return input_load(&input, own, MAX_FILE_BYTES) &&
               file_write_synced(path_of(files, name), input.data, input.size, files->problems);
    if (!file)
        return problem_error(files->problems, (Place){name, NULL, 0}, "map_no_leaflet", NULL);
    return file_write_synced(path_of(files, name), file->text, file->size, files->problems);
}

static bool write_page(const MapFiles *files) {
    static const char *const FILES[] = {"leaflet.min.js", "leaflet.css", "leaflet-license.txt",
                                        "map.css",        "map.js",      "index.html"};
    const char *path = path_of(files, "data.js");
    FILE *stream = write_tiles(files) ? temp_file_open(path, files->problems) : NULL;
    if (!stream)
        return false;
    map_model_script(stream, files->map_model, (const TileName *)(void *)files->tiles->data,
                     files->tiles->len);
    bool good = temp_file_close(stream, path, files->problems);
    for (size_t i = 0; i < COUNT_OF(FILES) && good; i++)
        good = write_page_file(files, FILES[i]);
    return good;
}

bool map_publish(const MapModel *map_model, const Job *job, Problems *problems) {
    g_autoptr(GArray) tiles = g_array_sized_new(FALSE, FALSE, sizeof(TileName), 1);
    MapFiles files = {map_model, job, map_model->arena, problems, tiles};
    const char *folder = job_out_path(job, map_model->arena, MAP_FOLDER),
               *path = path_of(&files, "hazard.geojson");
    g_autoptr(GBytes) pdf = map_model_pdf(map_model, problems);
    if (!pdf || !folder_make(folder, problems))
        return false;
    FILE *stream = temp_file_open(path, problems);
    if (!stream)
        return false;
    map_model_geojson(stream, map_model);
    return temp_file_close(stream, path, problems) && write_bytes(&files, "hazard.pdf", pdf) &&
           write_page(&files);
}
