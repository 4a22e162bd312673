#include "pipeline/fetch/fetch.h"

#include "pipeline/fetch/services.h"
#include "pipeline/geodata/json_values.h"
#include "pipeline/ingest/text.h"
#include "pipeline/lots/lot_geodata.h"
#include "report/drawing/base_map.h"

void fetch_positions(Client *client, LotSet *lot_set) {
    g_autoptr(GHashTable) addresses = questions_new();
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        if (entry->lot.placed_by == PLACED_BY_ADDRESS || entry_needs_address(entry))
            g_hash_table_add(addresses, g_strdup(entry->lot.address));
        entry->lot.found.precision = PRECISION_UNASKED;
    }
    client_ask(client, SERVICE_ADDRESS, addresses);
    lot_set_use_geodata(lot_set);
}

/* The questions of the lots whose landform is unknown, or comes from one of these fetched `sources`. */
static GHashTable *landform_questions(LotSet *lot_set, char *(*question)(Position), const char *sources) {
    GHashTable *questions = questions_new();
    for (size_t i = 0; i < lot_set->count; i++) {
        LandformFinding *found = &lot_set->entries[i].lot.landform;
        Position position = entry_position(&lot_set->entries[i]);
        if (!position_known(position) || (found->source && !text_is_one_of(found->source, sources)))
            continue;
        g_hash_table_add(questions, question(position));
        *found = (LandformFinding){NULL, NULL, NULL};
    }
    return questions;
}

/* GSI's polygons are the finer; J-SHIS covers the land that they leave out. */
void fetch_landforms(Client *client, LotSet *lot_set) {
    g_autoptr(GHashTable) tiles = landform_questions(lot_set, landform_tile_question, "gsi|jshis");
    client_ask(client, SERVICE_NATURAL, tiles);
    client_ask(client, SERVICE_ARTIFICIAL, tiles);
    lot_set_use_geodata(lot_set);
    g_autoptr(GHashTable) cells = landform_questions(lot_set, mesh_question, "jshis");
    client_ask(client, SERVICE_JSHIS, cells);
}

/* The settings' chances only stand in for a lot's own, so its cell is asked for all the same. */
void fetch_shaking(Client *client, LotSet *lot_set) {
    if (!service_is_on(client->job, SERVICE_SHAKING) || client->halted)
        return;
    Problems told_by_run = {.arena = client->arena};
    lot_set_find_shaking(lot_set, &told_by_run);
    client->halted = problems_find(&told_by_run, "stopped") != NULL;
    g_autoptr(GHashTable) cells = questions_new();
    for (size_t i = 0; i < lot_set->count; i++) {
        const char *source = lot_set->entries[i].lot.shaking.source;
        Position position = entry_position(&lot_set->entries[i]);
        if (position_known(position) && !(source && text_is_one_of(source, "row|jshis_file")))
            g_hash_table_add(cells, mesh_question(position));
    }
    client_ask(client, SERVICE_SHAKING, cells);
}

static Extent area_around(Position centre, double reach_m) {
    Offset step = position_offset(centre, (Position){centre.lat + 0.001, centre.lon + 0.001});
    double lat = 0.001 * reach_m / step.north_m, lon = 0.001 * reach_m / step.east_m;
    return (Extent){{centre.lat - lat, centre.lon - lon}, {centre.lat + lat, centre.lon + lon}};
}

/* Searching by fixed cells lets neighbours share an answer, and tells the service no lot's position. The keys
 * are the questions for page 1, and the values their cells. */
static GHashTable *search_cells(const LotSet *lot_set) {
    GHashTable *cells = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    for (size_t lot = 0; lot < lot_set->count; lot++) {
        if (!entry_would_borrow(&lot_set->entries[lot]))
            continue;
        Extent area = area_around(lot_set->entries[lot].lot.position, lot_set->radius_m);
        Mesh low = mesh_at(area.south_west), high = mesh_at(area.north_east);
        for (int i = low.i / 4 * 4; i <= high.i; i += 4)
            for (int j = low.j / 4 * 4; j <= high.j; j += 4)
                g_hash_table_insert(cells, boring_search_question((Mesh){i, j}, 1),
                                    g_memdup2(&(Mesh){i, j}, sizeof(Mesh)));
    }
    return cells;
}

static json_t *search_page(const Client *client, const char *question) {
    g_autoptr(GBytes) answer = cache_get(client->cache, SERVICE_BORING_SEARCH, question);
    return json_of_bytes(answer);
}

/* Every boring that the searches list. */
static json_t *search_borings(Client *client, const LotSet *lot_set) {
    g_autoptr(GHashTable) cells = search_cells(lot_set);
    g_autoptr(GHashTable) later = questions_new();
    json_t *borings = json_array();
    GHashTableIter each;
    client_ask(client, SERVICE_BORING_SEARCH, cells);
    g_hash_table_iter_init(&each, cells);
    for (gpointer question, cell; g_hash_table_iter_next(&each, &question, &cell);) {
        json_auto_t *first = search_page(client, question);
        json_array_extend(borings, json_object_get(first, "borings"));
        for (int page = 2; page <= json_figure_at(first, "pages"); page++)
            g_hash_table_add(later, boring_search_question(*(const Mesh *)cell, page));
    }
    client_ask(client, SERVICE_BORING_SEARCH, later);
    g_hash_table_iter_init(&each, later);
    for (gpointer question; g_hash_table_iter_next(&each, &question, NULL);) {
        json_auto_t *page = search_page(client, question);
        json_array_extend(borings, json_object_get(page, "borings"));
    }
    return borings;
}

/* Only the few nearest to each lot are downloaded, and those whose position the search does not give. */
void fetch_borings(Client *client, const LotSet *lot_set) {
    if (lot_set->radius_m == 0.0)
        return;
    json_auto_t *borings = search_borings(client, lot_set);
    g_autoptr(GHashTable) ids = questions_new();
    g_autofree SpatialPoint *points = g_new(SpatialPoint, json_array_size(borings) + 1);
    size_t count = 0, most = (size_t)settings_number(client->job->settings, "fetch.borings_per_lot");
    for (size_t i = 0; i < json_array_size(borings); i++) {
        const json_t *boring = json_array_get(borings, i);
        SpatialPoint point = {{json_figure_at(boring, "lat"), json_figure_at(boring, "lon")},
                              (size_t)json_integer_value(json_object_get(boring, "id"))};
        if (position_known(point.position))
            points[count++] = point;
        else
            g_hash_table_add(ids, g_strdup_printf("%zu", point.item));
    }
    spatial_build(points, count);
    for (size_t i = 0; i < lot_set->count; i++) {
        const LotEntry *entry = &lot_set->entries[i];
        Neighbour nearest[MAX_CANDIDATES];
        size_t found = entry_would_borrow(entry)
                           ? spatial_nearest(points, count, entry->lot.position, lot_set->radius_m, nearest,
                                             MIN(most, MAX_CANDIDATES))
                           : 0;
        while (found-- > 0)
            g_hash_table_add(ids, g_strdup_printf("%zu", nearest[found].item));
    }
    client_ask(client, SERVICE_BORING, ids);
}

static TileRange with_border(Extent extent, int zoom) {
    TileRange range = tiles_over(extent, zoom);
    return (TileRange){zoom, range.west - 1, MIN(range.east + 1, (1 << zoom) - 1), range.north - 1,
                       range.south + 1};
}

static void add_tiles(GHashTable *tiles, TileRange range) {
    for (int x = range.west; x <= range.east; x++)
        for (int y = range.north; y <= range.south; y++)
            g_hash_table_add(tiles, tile_question(range.zoom, x, y));
}

/* The overviews go first: they are few, and a fetch that is cut short still leaves a map. */
void fetch_base_map(Client *client, const LotSet *lot_set) {
    g_autoptr(GHashTable) overviews = questions_new();
    g_autoptr(GHashTable) details = questions_new();
    bool detailed = settings_flag(client->job->settings, "fetch.lot_maps");
    Extent all = {{NAN, NAN}, {NAN, NAN}};
    for (size_t i = 0; i < lot_set->count; i++) {
        Position position = entry_position(&lot_set->entries[i]);
        if (!position_known(position))
            continue;
        Extent area = area_around(position, LOT_MAP_REACH_M);
        extent_add(&all, area.south_west);
        extent_add(&all, area.north_east);
        if (detailed)
            add_tiles(details, tiles_over(area, LOT_ZOOM));
    }
    if (!position_known(all.south_west))
        return;
    int zoom = FINEST_OVERVIEW_ZOOM;
    while (zoom > COARSEST_OVERVIEW_ZOOM + 2 && tiles_in(with_border(all, zoom)) > OVERVIEW_TILES)
        zoom--;
    add_tiles(overviews, with_border(all, zoom));
    add_tiles(overviews, with_border(all, zoom - 2));
    client_ask(client, SERVICE_BASE_MAP, overviews);
    client_ask(client, SERVICE_BASE_MAP, details);
}
