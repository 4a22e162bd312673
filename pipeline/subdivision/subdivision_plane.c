#include "pipeline/subdivision/subdivision_plane.h"

static void add_position(const SummaryRow *row, void *positions) {
    Position position = {row->number[COLUMN_LAT], row->number[COLUMN_LON]};
    g_array_append_val((GArray *)positions, position);
}

static SubdivisionLot lot_in_plane(const Lot *lot, Position position, Position origin, Arena *arena) {
    const Outline *outline = &lot->outline;
    SubdivisionLot drawn = {lot, position_offset(origin, position), outline->local,
                            outline->local ? outline->count : 0};
    if (outline->placed && position_known(origin)) {
        Offset *corners = ARENA_NEW(arena, Offset, outline->count);
        for (size_t i = 0; i < outline->count; i++)
            corners[i] = position_offset(origin, outline->placed[i]);
        drawn.corners = corners;
        drawn.corner_count = outline->count;
    }
    if (drawn.corner_count > 0)
        drawn.centre = polygon_centroid(drawn.corners, drawn.corner_count);
    return drawn;
}

void subdivision_lay_out(Subdivision *subdivision, const LotSet *lot_set, const Rows *rows, Arena *arena) {
    g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(Position));
    rows->each_lot(rows, add_position, positions);
    size_t count = MIN(lot_set->count, positions->len);
    Extent extent = EXTENT_EMPTY;
    bool local = false;
    for (size_t i = 0; i < count; i++) {
        extent_add(&extent, g_array_index(positions, Position, i));
        local = local || lot_set->entries[i].lot.outline.local;
    }
    subdivision->origin = local ? (Position){NAN, NAN} : extent_centre(extent);
    subdivision->lots = ARENA_NEW(arena, SubdivisionLot, count);
    subdivision->lot_count = count;
    Range east_m = {NAN, NAN}, north_m = {NAN, NAN};
    for (size_t i = 0; i < count; i++) {
        SubdivisionLot *lot = &subdivision->lots[i];
        *lot = lot_in_plane(&lot_set->entries[i].lot, g_array_index(positions, Position, i),
                            subdivision->origin, arena);
        east_m = range_including(east_m, lot->centre.east_m);
        north_m = range_including(north_m, lot->centre.north_m);
    }
    subdivision->span_m = hypot(east_m.high - east_m.low, north_m.high - north_m.low);
}
