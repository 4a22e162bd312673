#include "pipeline/lots/lot_geodata.h"

#include "base/number.h"

/* The centre of a district may be a kilometre from the lot, on other ground, so it is no position at all. */
static void place_by_address(LotEntry *entry, Catalog *catalog) {
    Lot *lot = &entry->lot;
    lot->found = geodata_address(catalog->geodata, lot->address, catalog->arena);
    if (lot->found.precision >= PRECISION_BLOCK) {
        lot->position = lot->found.position;
        lot->placed_by = PLACED_BY_ADDRESS;
    } else if (lot->found.precision == PRECISION_AREA) {
        problem_warning(&entry->problems, lot->place, "address_coarse", "title", lot->found.title, NULL);
    } else if (lot->found.precision == PRECISION_NONE) {
        problem_warning(&entry->problems, lot->place, "address_not_found", NULL);
    }
}

void lot_set_use_geodata(LotSet *lot_set) {
    Catalog *catalog = lot_set->catalog;
    if (!geodata_has_any(catalog->geodata))
        return;
    bool located = false;
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        if (!located && entry->own_count > 0 && !position_known(entry->lot.position)) {
            catalog_locate(catalog, FILE_BORING, true);
            located = true;
        }
        if (entry->lot.found.precision == PRECISION_UNASKED && entry_needs_address(entry))
            place_by_address(entry, catalog);
        if (!entry->lot.landform.source)
            entry->lot.landform = geodata_landform(catalog->geodata, entry_position(entry));
    }
}

void lot_set_find_shaking(LotSet *lot_set, Problems *problems) {
    const Catalog *catalog = lot_set->catalog;
    if (!geodata_has_any(catalog->geodata))
        return;
    g_autoptr(Arena) arena = arena_new();
    Position *positions = ARENA_NEW(arena, Position, lot_set->count);
    ShakingFinding *found = ARENA_NEW(arena, ShakingFinding, lot_set->count);
    for (size_t i = 0; i < lot_set->count; i++) {
        const LotEntry *entry = &lot_set->entries[i];
        positions[i] =
            g_strcmp0(entry->lot.shaking.source, "row") == 0 ? (Position){NAN, NAN} : entry_position(entry);
    }
    geodata_shaking(catalog->geodata, positions, lot_set->count, found, problems);
    for (size_t i = 0; i < lot_set->count; i++)
        if (found[i].source)
            lot_set->entries[i].lot.shaking = found[i];
}

static void explain_lot(Explainer *explainer, const Lot *lot) {
    g_autoptr(Arena) arena = arena_new();
    const double *chances = lot->shaking.chances.at_least;
    if (lot->landform.landform)
        explain(explainer, lot->place, "lot_landform", "lot", lot->id, "landform",
                lot->landform.landform->name, "source",
                words_of(explainer->words, "landform_source", lot->landform.source), NULL);
    if (lot->shaking.source)
        explain(explainer, lot->place, "lot_shaking", "lot", lot->id, "i45", number_exact(arena, chances[0]),
                "i50", number_exact(arena, chances[1]), "i55", number_exact(arena, chances[2]), "i60",
                number_exact(arena, chances[3]), "source",
                words_of(explainer->words, "shaking_source", lot->shaking.source), NULL);
}

void lot_set_explain_geodata(const LotSet *lot_set) {
    for (size_t i = 0; lot_set->catalog->explainer && i < lot_set->count; i++)
        explain_lot(lot_set->catalog->explainer, &lot_set->entries[i].lot);
}

void catalog_add_public_borings(Catalog *catalog) {
    Cache *cache = geodata_cache(catalog->geodata);
    g_autoptr(GPtrArray) ids = cache_questions(cache, SERVICE_BORING);
    for (guint i = 0; i < ids->len; i++) {
        g_autofree char *name = g_strdup_printf("KuniJiban/%s.xml", (const char *)ids->pdata[i]);
        GBytes *bytes = cache_get(cache, SERVICE_BORING, ids->pdata[i]);
        if (bytes)
            catalog_add(catalog, name, bytes)->credit = "kunijiban";
    }
}
