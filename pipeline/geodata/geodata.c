#include "pipeline/geodata/geodata.h"

#include "calc/geo/tile.h"
#include "pipeline/geodata/folder.h"
#include "pipeline/geodata/json_values.h"
#include "pipeline/geodata/polygons.h"
#include "pipeline/geodata/shaking_csv.h"
#include "pipeline/geodata/shaking_folder.h"

struct Geodata {
    const Job *job;
    LandformFolder folder;
    ShakingFolder *shaking_folder;
    Cache *cache;
    GMutex mutex;      /* for `tiles` */
    GHashTable *tiles; /* the PolygonIndex of each GSI tile that has been looked at */
};

Geodata *geodata_open(const Job *job, bool may_write, Problems *problems) {
    Geodata *geodata = g_new0(Geodata, 1);
    geodata->job = job;
    geodata->folder = landform_folder_read(job, may_write, problems);
    geodata->shaking_folder = shaking_folder_open(job, may_write, problems);
    geodata->cache = cache_open(job, false, problems);
    geodata->tiles =
        g_hash_table_new_full(g_str_hash, g_str_equal, g_free, (GDestroyNotify)polygon_index_free);
    g_mutex_init(&geodata->mutex);
    return geodata;
}

void geodata_close(Geodata *geodata) {
    if (!geodata)
        return;
    polygon_index_free(geodata->folder.polygons);
    mesh_table_free(geodata->folder.mesh);
    shaking_folder_close(geodata->shaking_folder);
    cache_close(geodata->cache);
    g_hash_table_unref(geodata->tiles);
    g_mutex_clear(&geodata->mutex);
    g_free(geodata);
}

Cache *geodata_cache(Geodata *geodata) {
    return geodata->cache;
}

bool geodata_has_any(const Geodata *geodata) {
    return geodata->folder.polygons || geodata->folder.mesh || geodata->shaking_folder || geodata->cache;
}

char *landform_tile_question(Position position) {
    TilePoint point = tile_point(position, LANDFORM_ZOOM);
    return tile_question(LANDFORM_ZOOM, (int)point.x, (int)point.y);
}

char *mesh_question(Position position) {
    return g_strdup_printf("%" G_GINT64_FORMAT, mesh_code(mesh_at(position)));
}

/* NULL until both layers are in: the natural one alone would pass a landfill as the shore that it covers. */
static PolygonIndex *read_tile(const Geodata *geodata, const char *question) {
    if (!cache_has(geodata->cache, SERVICE_NATURAL, question) ||
        !cache_has(geodata->cache, SERVICE_ARTIFICIAL, question))
        return NULL;
    PolygonIndex *index = polygon_index_new();
    for (Service layer = SERVICE_NATURAL; layer <= SERVICE_ARTIFICIAL; layer++) {
        g_autoptr(Arena) arena = arena_new();
        g_autoptr(GBytes) answer = cache_get(geodata->cache, layer, question);
        Problems found = {.arena = arena};
        Input input = {.file = question, .arena = arena, .problems = &found};
        input.data = answer ? g_bytes_get_data(answer, &input.size) : NULL;
        if (input.size > 0)
            polygons_read(index, &geodata->job->tables.landforms, &input);
        if (!answer || found.errors > 0) {
            polygon_index_free(index);
            return NULL;
        }
    }
    polygon_index_finish(index);
    return index;
}

static const LandformName *fetched_polygon(Geodata *geodata, Position position) {
    g_autofree char *question = landform_tile_question(position);
    g_mutex_lock(&geodata->mutex);
    PolygonIndex *index = g_hash_table_lookup(geodata->tiles, question);
    if (!index && (index = read_tile(geodata, question)))
        g_hash_table_insert(geodata->tiles, g_strdup(question), index);
    g_mutex_unlock(&geodata->mutex);
    return index ? polygons_at(index, position) : NULL;
}

static int fetched_jcode(const Geodata *geodata, Position position) {
    g_autofree char *question = mesh_question(position);
    g_autoptr(GBytes) answer = cache_get(geodata->cache, SERVICE_JSHIS, question);
    json_auto_t *cell = json_of_bytes(answer);
    double jcode = json_figure_at(cell, "jcode");
    return jcode >= 0 && jcode <= MAX_JCODE ? (int)jcode : NO_JCODE;
}

static LandformFinding finding_of(const LandformName *name, const char *source) {
    return name ? (LandformFinding){name->landform, name->other, source}
                : (LandformFinding){NULL, NULL, NULL};
}

/* A cell of water is no data: its shore may hold houses. */
static LandformFinding finding_of_cell(const Geodata *geodata, int jcode, const char *source) {
    const LandformName *name = landforms_find_jshis(&geodata->job->tables.landforms, jcode);
    return finding_of(name && name->landform ? name : NULL, source);
}

LandformFinding geodata_landform(Geodata *geodata, Position position) {
    const LandformFolder *folder = &geodata->folder;
    LandformFinding found = {NULL, NULL, NULL};
    if (!position_in_japan(position))
        return found;
    const LandformName *drawn = folder->polygons ? polygons_at(folder->polygons, position) : NULL;
    if (drawn)
        return finding_of(drawn, drawn->layer == LAYER_NAMED ? "polygons" : "gsi_file");
    if (folder->mesh)
        found = finding_of_cell(geodata, mesh_table_get(folder->mesh, mesh_at(position)), "jshis_file");
    if (!found.source && geodata->cache)
        found = finding_of(fetched_polygon(geodata, position), "gsi");
    if (!found.source && geodata->cache)
        found = finding_of_cell(geodata, fetched_jcode(geodata, position), "jshis");
    return found;
}

static ShakingFinding fetched_shaking(const Geodata *geodata, Position position) {
    g_autofree char *question = mesh_question(position);
    g_autoptr(GBytes) answer = cache_get(geodata->cache, SERVICE_SHAKING, question);
    json_auto_t *figures = json_of_bytes(answer);
    ShakingFinding found = {.source = "jshis_api"};
    for (size_t i = 0; i < SHAKING_LEVELS; i++)
        found.chances.at_least[i] = json_figure(json_array_get(figures, i));
    return jshis_figures(&found.chances) == FIGURES_SOUND ? found : (ShakingFinding){.source = NULL};
}

void geodata_shaking(Geodata *geodata, const Position *positions, size_t count, ShakingFinding *found,
                     Problems *problems) {
    const ShakingTable *table = geodata->shaking_folder
                                    ? shaking_folder_read(geodata->shaking_folder, positions, count, problems)
                                    : NULL;
    for (size_t i = 0; i < count; i++) {
        found[i] = (ShakingFinding){.source = NULL};
        if (!position_in_japan(positions[i]))
            continue;
        const ShakingChances *chances = table ? shaking_table_get(table, mesh_at(positions[i])) : NULL;
        found[i] =
            chances ? (ShakingFinding){"jshis_file", *chances} : fetched_shaking(geodata, positions[i]);
    }
}

AddressMatch geodata_address(Geodata *geodata, const char *address, Arena *arena) {
    g_autoptr(GBytes) answer = cache_get(geodata->cache, SERVICE_ADDRESS, address);
    json_auto_t *hit = json_of_bytes(answer);
    AddressMatch match = {answer ? PRECISION_NONE : PRECISION_UNASKED, NULL, {NAN, NAN}};
    Position position = {json_figure_at(hit, "lat"), json_figure_at(hit, "lon")};
    for (Precision precision = PRECISION_AREA; precision <= PRECISION_HOUSE; precision++)
        if (position_in_japan(position) && g_str_equal(json_text(hit, "precision"), precision_id(precision)))
            match = (AddressMatch){precision, arena_text(arena, json_text(hit, "title")), position};
    return match;
}
