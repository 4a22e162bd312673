#include "pipeline/map/map.h"

#include "pipeline/files.h"
#include "pipeline/ingest/limits.h"
#include "report/common/bundle.h"

#include <string.h>
#include <unistd.h>

#define PAGE_TEMPLATES "templates/map/"

/* A zoom that would take more is left off the page. */
enum { MOST_TILES_OF_A_ZOOM = 400 };

typedef struct {
    const Atlas *atlas;
    const Job *job;
    Arena *arena;
    Problems *problems;
    GArray *tiles; /* of TileName */
} Shipment;

static const char *path_of(const Shipment *shipment, const char *name) {
    return arena_printf(shipment->arena, "%s/" MAP_FOLDER "/%s", shipment->job->out_dir, name);
}

static bool write_bytes(const Shipment *shipment, const char *name, GBytes *bytes) {
    return bytes && file_write(path_of(shipment, name), g_bytes_get_data(bytes, NULL),
                               g_bytes_get_size(bytes), shipment->problems);
}

static bool copy_zoom(const Shipment *shipment, TileRange range, GHashTable *names) {
    const Tiles *tiles = &shipment->atlas->stationery->edition.tiles;
    for (int y = range.north; y <= range.south; y++)
        for (int x = range.west; x <= range.east; x++) {
            g_autoptr(GBytes) tile = tiles->get(tiles->source, range.zoom, x, y);
            if (!tile)
                continue;
            char *name = arena_printf(shipment->arena, "tiles/%d-%d-%d.png", range.zoom, x, y);
            if (!write_bytes(shipment, name, tile))
                return false;
            g_hash_table_add(names, name);
            g_array_append_val(shipment->tiles, ((TileName){range.zoom, x, y}));
        }
    return true;
}

/* The overviews only: finer tiles lie around lots, and would tell where those are. */
static bool write_tiles(const Shipment *shipment) {
    const Tiles *tiles = &shipment->atlas->stationery->edition.tiles;
    const char *folder = path_of(shipment, "tiles");
    g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
    for (int zoom = COARSEST_OVERVIEW_ZOOM; zoom <= FINEST_OVERVIEW_ZOOM; zoom++) {
        TileRange range = tiles_over(grid_extent(&shipment->atlas->hazard.grid), zoom);
        if (tiles_in(range) <= MOST_TILES_OF_A_ZOOM && tiles_cached(tiles, range) > 0 &&
            !(folder_make(folder, shipment->problems) && copy_zoom(shipment, range, names)))
            return false;
    }
    drafts_sweep(folder);
    g_autoptr(GPtrArray) found = folder_names(folder);
    for (guint i = 0; found && i < found->len; i++) {
        const char *name = arena_printf(shipment->arena, "tiles/%s", (char *)found->pdata[i]);
        if (g_regex_match_simple("^tiles/\\d+-\\d+-\\d+\\.png$", name, 0, 0) &&
            !g_hash_table_contains(names, name))
            unlink(path_of(shipment, name));
    }
    return true;
}

/* Leaflet is compiled in under the path that it was installed at. */
static const Bundled *bundled_as(const char *name) {
    for (const Bundled *file = BUNDLE; file->path; file++)
        if (strcmp(strrchr(file->path, '/') + 1, name) == 0)
            return file;
    return NULL;
}

/* The job's own templates/map/NAME, else the one compiled in. */
static bool write_page_file(const Shipment *shipment, const char *name) {
    Input input = {arena_printf(shipment->arena, PAGE_TEMPLATES "%s", name), NULL, 0, shipment->arena,
                   shipment->problems};
    const char *own = job_path(shipment->job, shipment->arena, input.file);
    const Bundled *file = bundled_as(name);
    if (g_file_test(own, G_FILE_TEST_EXISTS))
        return input_load(&input, own, MAX_FILE_BYTES) &&
               file_write(path_of(shipment, name), input.data, input.size, shipment->problems);
    if (!file)
        return problem_error(shipment->problems, (Place){name, NULL, 0}, "map_no_leaflet", NULL);
    return file_write(path_of(shipment, name), file->text, file->size, shipment->problems);
}

static bool write_page(const Shipment *shipment) {
    static const char *const FILES[] = {"leaflet.min.js", "leaflet.css", "leaflet-license.txt",
                                        "map.css",        "map.js",      "index.html"};
    const char *path = path_of(shipment, "data.js");
    FILE *stream = write_tiles(shipment) ? draft_open(path, shipment->problems) : NULL;
    if (!stream)
        return false;
    atlas_script(stream, shipment->atlas, (const TileName *)(void *)shipment->tiles->data,
                 shipment->tiles->len);
    bool good = draft_close(stream, path, shipment->problems);
    for (size_t i = 0; i < COUNT_OF(FILES) && good; i++)
        good = write_page_file(shipment, FILES[i]);
    return good;
}

bool map_publish(const Atlas *atlas, const Job *job, Problems *problems) {
    g_autoptr(GArray) tiles = g_array_sized_new(FALSE, FALSE, sizeof(TileName), 1);
    Shipment shipment = {atlas, job, atlas->arena, problems, tiles};
    const char *folder = job_out_path(job, atlas->arena, MAP_FOLDER),
               *path = path_of(&shipment, "hazard.geojson");
    g_autoptr(GBytes) pdf = atlas_pdf(atlas, problems);
    if (!pdf || !folder_make(folder, problems))
        return false;
    drafts_sweep(folder);
    FILE *stream = draft_open(path, problems);
    if (!stream)
        return false;
    atlas_geojson(stream, atlas);
    return draft_close(stream, path, problems) && write_bytes(&shipment, "hazard.pdf", pdf) &&
           write_page(&shipment);
}
