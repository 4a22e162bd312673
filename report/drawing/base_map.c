#include "report/drawing/base_map.h"

/* Beyond this width in points a tile's pixels show. */
static const double WIDEST_TILE = 800.0;

TileRange tiles_over(Extent extent, int zoom) {
    TilePoint low = tile_point(extent.south_west, zoom), high = tile_point(extent.north_east, zoom);
    return (TileRange){zoom, (int)floor(low.x), (int)floor(high.x), (int)floor(high.y), (int)floor(low.y)};
}

size_t tiles_in(TileRange range) {
    return (size_t)(range.east - range.west + 1) * (size_t)(range.south - range.north + 1);
}

size_t tiles_cached(const Tiles *tiles, TileRange range) {
    size_t count = 0;
    for (int y = range.north; tiles->has && y <= range.south; y++)
        for (int x = range.west; x <= range.east; x++)
            count += tiles->has(tiles->source, range.zoom, x, y);
    return count;
}

/* A coarser zoom is taken only for covering clearly more. */
static bool choose_zoom(const Tiles *tiles, Box box, Extent extent, double least_tile, TileRange *chosen) {
    double best = 0.0;
    for (int zoom = FINEST_ZOOM; zoom >= 0; zoom--) {
        double width = box.width * 360.0 / (1 << zoom) / (extent.north_east.lon - extent.south_west.lon);
        if (width < least_tile || width > WIDEST_TILE)
            continue;
        TileRange range = tiles_over(extent, zoom);
        double share = (double)tiles_cached(tiles, range) / (double)tiles_in(range);
        if (share > 1.15 * best) {
            best = share;
            *chosen = range;
        }
    }
    return best > 0.0;
}

/* Each is loaded once for a document, which embeds it once however often it is drawn. */
static const Picture *tile_picture(Document *document, int zoom, int x, int y) {
    const Tiles *tiles = &document->resources->report_options.tiles;
    if (!document->tiles)
        document->tiles = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, (GDestroyNotify)picture_free);
    char *key = arena_printf(document->arena, "%d/%d/%d", zoom, x, y);
    if (!g_hash_table_contains(document->tiles, key)) {
        g_autoptr(GBytes) file = tiles->get(tiles->source, zoom, x, y);
        g_hash_table_insert(document->tiles, key, file ? picture_load(file, PICTURE_CHECKSUMS) : NULL);
    }
    return g_hash_table_lookup(document->tiles, key);
}

Point extent_point(Box box, Extent extent, Position position) {
    Position low = extent.south_west, high = extent.north_east;
    return (Point){box.x + box.width * (position.lon - low.lon) / (high.lon - low.lon),
                   box.y + box.height * (high.lat - position.lat) / (high.lat - low.lat)};
}

bool base_map_draw(Document *document, Box box, Extent extent, double least_tile) {
    const Tiles *tiles = &document->resources->report_options.tiles;
    TileRange range = {0};
    if (!tiles->has || !position_in_japan(extent_centre(extent)) ||
        !choose_zoom(tiles, box, extent, least_tile, &range))
        return false;
    bool drawn = false;
    canvas_clip(document->canvas, box);
    for (int y = range.north; y <= range.south; y++)
        for (int x = range.west; x <= range.east; x++) {
            const Picture *picture = tile_picture(document, range.zoom, x, y);
            Point from = extent_point(box, extent, tile_position((TilePoint){x, y}, range.zoom));
            Point to = extent_point(box, extent, tile_position((TilePoint){x + 1, y + 1}, range.zoom));
            if (picture)
                canvas_overprint(document->canvas, picture,
                                 (Box){from.x, from.y, to.x - from.x, to.y - from.y});
            drawn = drawn || picture;
        }
    canvas_unclip(document->canvas);
    return drawn;
}
