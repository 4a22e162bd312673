#include "pipeline/lots/lot_outline.h"

#include "base/number.h"
#include "pipeline/lots/parcel_overlaps.h"

/* A row's area may leave out a setback. */
static const double AREA_SHARE = 0.1;

static const char *place_name(Place place, Arena *arena) {
    return arena_printf(arena, "%s:%d", place.file, place.line);
}

/* Whether the claim leaves a parcel with an outline. If not, the lot is told why. */
static bool is_usable(LotEntry *entry, const ParcelClaim *claim, Arena *arena) {
    const Parcel *parcel = claim->parcel;
    const char *name = parcel_name(parcel);
    if (claim->rival)
        problem_warning(&entry->problems, parcel->place,
                        claim->rival_agrees ? "parcel_given_twice" : "parcels_for_one_lot", "name", name,
                        "other", place_name(claim->rival->place, arena), NULL);
    if (claim->rival && !claim->rival_agrees)
        return false;
    if (claim->sharer)
        problem_warning(&entry->problems, parcel->place, "parcel_of_two_lots", "name", name, "other",
                        claim->sharer->lot.id, NULL);
    else if (parcel->unsettled)
        problem_warning(&entry->problems, parcel->place, "parcel_unsettled", "name", name, NULL);
    else if (parcel->fault)
        problem_error(&entry->problems, parcel->place, parcel->fault, "name", name, "detail", parcel->detail,
                      NULL);
    return !claim->sharer && parcel->outline.count > 0;
}

static bool lies_elsewhere(LotEntry *entry, const Parcel *parcel, Arena *arena) {
    if (!outline_is_far_from(&parcel->outline, entry->lot.position))
        return false;
    double distance_m = position_distance_m(entry->lot.position, parcel->position);
    problem_warning(&entry->problems, parcel->place, "parcel_position_disagrees", "name", parcel_name(parcel),
                    "distance", number_grouped(arena, distance_m), NULL);
    return true;
}

static void take_area(LotEntry *entry, const Parcel *parcel, Arena *arena) {
    House *house = &entry->lot.house;
    if (fabs(house->lot_area_m2 - parcel->area_m2) > AREA_SHARE * parcel->area_m2)
        problem_warning(&entry->problems, parcel->place, "parcel_area_disagrees", "name", parcel_name(parcel),
                        "area", number_fixed(arena, parcel->area_m2, 2), "listed",
                        number_short(arena, house->lot_area_m2), NULL);
    if (known(house->lot_area_m2))
        return;
    house->lot_area_m2 = parcel->area_m2;
    if (house->lot_area_m2 < house_area_m2(house))
        problem_warning(&entry->problems, parcel->place, "house_exceeds_lot", NULL);
}

static void take_parcel(LotEntry *entry, const ParcelClaim *claim, const Catalog *catalog) {
    g_autoptr(Arena) arena = arena_new();
    const Parcel *parcel = claim->parcel;
    Lot *lot = &entry->lot;
    if (!is_usable(entry, claim, arena) || lies_elsewhere(entry, parcel, arena)) {
        explain(catalog->explainer, parcel->place, "parcel_not_used", "name", parcel_name(parcel), "lot",
                lot->id, NULL);
        return;
    }
    explain(catalog->explainer, parcel->place, claim->rule, "name", parcel_name(parcel), "lot", lot->id,
            "area", number_fixed(arena, parcel->area_m2, 2), NULL);
    if (claim->doubtful && !(position_known(lot->position) && position_known(parcel->position)))
        problem_warning(&entry->problems, parcel->place, "parcel_match_uncertain", "name",
                        parcel_name(parcel), NULL);
    take_area(entry, parcel, arena);
    const Outline *outline = &parcel->outline;
    lot->outline.count = outline->count;
    if (outline->placed)
        lot->outline.placed = arena_copy(catalog->arena, outline->placed, outline->count * sizeof(Position));
    else
        lot->outline.local = arena_copy(catalog->arena, outline->local, outline->count * sizeof(Offset));
    if (!position_known(lot->position) && position_known(parcel->position)) {
        lot->position = parcel->position;
        lot->placed_by = PLACED_BY_PARCEL;
    }
}

/* Each drawing counts from a point of its own, so a plan can show only one: that with the most lots, unless
 * more lie on the map. */
static void keep_one_drawing(LotSet *lot_set, const ParcelClaim *claims) {
    g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
    const char *chosen = NULL;
    size_t most = 0;
    for (size_t i = 0; i < lot_set->count; i++) {
        const Lot *lot = &lot_set->entries[i].lot;
        most += !lot->outline.local && position_known(lot->position) ? 1 : 0;
    }
    for (size_t i = 0; i < lot_set->count; i++) {
        if (!claims[i].parcel || !lot_set->entries[i].lot.outline.local)
            continue;
        const char *file = claims[i].parcel->place.file;
        size_t count = GPOINTER_TO_SIZE(g_hash_table_lookup(counts, file)) + 1;
        g_hash_table_insert(counts, (gpointer)file, GSIZE_TO_POINTER(count));
        chosen = count > most ? file : chosen;
        most = MAX(most, count);
    }
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        if (!claims[i].parcel || !entry->lot.outline.local || claims[i].parcel->place.file == chosen)
            continue;
        entry->lot.outline = (Outline){.count = 0};
        problem_warning(&entry->problems, claims[i].parcel->place, "parcel_on_other_drawing", "name",
                        parcel_name(claims[i].parcel), NULL);
    }
}

void lot_set_take_outlines(LotSet *lot_set, const ParcelClaim *claims, bool all_read) {
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        if (claims[i].parcel)
            take_parcel(entry, &claims[i], lot_set->catalog);
        else if (all_read)
            problem_warning(&entry->problems, entry->lot.place, "lot_without_parcel", NULL);
    }
    keep_one_drawing(lot_set, claims);
    lot_set_check_overlaps(lot_set, claims);
}
