#include "pipeline/lots/lot_set_build.h"

#include "pipeline/lots/lent_borings.h"
#include "pipeline/lots/lot_geodata.h"
#include "pipeline/lots/lot_list.h"
#include "pipeline/lots/lot_parcels.h"
#include "pipeline/lots/match.h"
#include "pipeline/lots/report_names.h"
#include "pipeline/lots/unowned_surveys.h"
#include "pipeline/lots/unused_files.h"

/* A lot of soundings with no position of its own borrows from where they stand. */
static void place_lots(LotSet *lot_set) {
    bool located = false;
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        for (size_t j = 0; j < entry->own_count && !position_known(entry->lot.position); j++) {
            if (!share_is_sounding(entry->own[j]))
                continue;
            if (!located)
                catalog_locate(lot_set->catalog, FILE_SOUNDING, true);
            located = true;
            entry->lot.position = share_position(entry->own[j]);
            entry->lot.placed_by = PLACED_BY_SURVEY;
        }
    }
}

bool lot_set_build(LotSet *lot_set, Catalog *catalog, Problems *problems) {
    *lot_set = (LotSet){.catalog = catalog,
                        .extra_headings = ARENA_NEW(catalog->arena, const char *, 1),
                        .radius_m = settings_number(catalog->job->settings, "ground.boring_radius_m")};
    if (!lot_list_read(lot_set, problems) || !lot_set_use_parcels(lot_set, problems))
        return false;
    lot_set->lots_are_files = !lot_set->list_file && lot_set->count == 0;
    if (lot_set->lots_are_files)
        lot_set_from_files(lot_set);
    else
        lot_set_match(lot_set);
    catalog_fingerprint_owned(catalog);
    lot_set_name_reports(lot_set);
    place_lots(lot_set);
    lot_set_use_geodata(lot_set);
    lot_set_find_shaking(lot_set, problems);
    lot_set_explain_geodata(lot_set);
    lot_set_lend_borings(lot_set);
    cache_check(geodata_cache(catalog->geodata), problems);
    g_autoptr(GPtrArray) strays = g_ptr_array_new();
    lot_set_report_unused(lot_set, problems, strays);
    lot_set_warn_of_likely_surveys(lot_set);
    lot_set_warn_borrowers(lot_set, strays);
    return true;
}
