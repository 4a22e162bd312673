#include "pipeline/lots/lot_geodata.h"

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
