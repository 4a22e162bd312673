#include "pipeline/lots/parcel_overlaps.h"

#include "calc/site/earthwork.h"

/* An outline in one plane. Degrees serve as well as metres, since only inside and outside are asked. */
typedef struct {
    size_t lot;
    SiteLot shape;
    Offset middle;
    double area_m2;
} FlatLot;

static FlatLot flat_lot(size_t lot, const Parcel *parcel, Arena *arena) {
    const Outline *outline = &parcel->outline;
    Offset *corners = ARENA_NEW(arena, Offset, outline->count);
    for (size_t i = 0; i < outline->count; i++)
        corners[i] =
            outline->placed ? (Offset){outline->placed[i].lon, outline->placed[i].lat} : outline->local[i];
    Offset middle = polygon_inner_point(corners, outline->count, polygon_centroid(corners, outline->count));
    return (FlatLot){lot, site_lot(corners, outline->count, middle, false), middle, parcel->area_m2};
}

static int from_west(const void *a, const void *b) {
    const FlatLot *first = a, *second = b;
    return first->middle.east_m != second->middle.east_m ? ORDER(first->middle.east_m, second->middle.east_m)
                                                         : ORDER(first->lot, second->lot);
}

/* Counts up to two of the lots that are no larger, and sets `held` to one of them. */
static size_t count_held(const FlatLot *lots, size_t count, const FlatLot *lot, size_t *held) {
    const SiteLot *shape = &lot->shape;
    const FlatLot *other = lot;
    while (other > lots && other[-1].middle.east_m >= shape->east_m.low)
        other--;
    size_t found = 0;
    for (; found < 2 && other < lots + count && other->middle.east_m <= shape->east_m.high; other++)
        if (other != lot && other->area_m2 <= lot->area_m2 && other->middle.north_m >= shape->north_m.low &&
            other->middle.north_m <= shape->north_m.high &&
            polygon_holds(shape->corners, shape->corner_count, other->middle)) {
            *held = other->lot;
            found++;
        }
    return found;
}

void lot_set_check_overlaps(LotSet *lot_set, const ParcelClaim *claims) {
    g_autoptr(Arena) arena = arena_new();
    FlatLot *lots = ARENA_NEW(arena, FlatLot, lot_set->count);
    size_t count = 0;
    for (size_t i = 0; i < lot_set->count; i++)
        if (claims[i].parcel && lot_set->entries[i].lot.outline.count > 0)
            lots[count++] = flat_lot(i, claims[i].parcel, arena);
    qsort(lots, count, sizeof *lots, from_west);
    for (const FlatLot *lot = lots; lot < lots + count; lot++) {
        LotEntry *entry = &lot_set->entries[lot->lot];
        const Parcel *parcel = claims[lot->lot].parcel;
        size_t held = 0, found = parcel->has_holes ? 0 : count_held(lots, count, lot, &held);
        const char *other = lot_set->entries[held].lot.id;
        if (found == 1)
            problem_warning(&entry->problems, parcel->place, "parcels_overlap", "name", parcel_name(parcel),
                            "other", other, NULL);
        if (found < 2)
            continue;
        problem_error(&entry->problems, parcel->place, "parcel_encloses", "name", parcel_name(parcel),
                      "other", other, NULL);
        entry->lot.outline = (Outline){.count = 0};
        if (entry->lot.house.lot_area_m2 == parcel->area_m2)
            entry->lot.house.lot_area_m2 = NAN;
    }
}
