#include "pipeline/lots/lot_set_build.h"

#include "base/record.h"
#include "pipeline/lots/lot_geodata.h"
#include "pipeline/lots/lot_list.h"
#include "pipeline/lots/match.h"
#include "pipeline/lots/report_names.h"

/* A lot of soundings with no position of its own borrows from where they stand. */
static void place_lots(LotSet *lot_set) {
    bool located = false;
    for (size_t i = 0; i < lot_set->count; i++) {
        LotEntry *entry = &lot_set->entries[i];
        for (size_t j = 0; j < entry->own_count && !position_known(entry->lot.position); j++) {
            if (entry->own[j]->kind != FILE_SOUNDING)
                continue;
            if (!located)
                catalog_locate(lot_set->catalog, FILE_SOUNDING, true);
            located = true;
            entry->lot.position = entry->own[j]->position;
            entry->lot.placed_by = PLACED_BY_SURVEY;
        }
    }
}

static void index_borings(LotSet *lot_set) {
    Catalog *catalog = lot_set->catalog;
    bool borrowing = false;
    for (size_t i = 0; i < lot_set->count && !borrowing; i++)
        borrowing = entry_would_borrow(&lot_set->entries[i]);
    if (borrowing)
        catalog_add_public_borings(catalog);
    catalog_locate(catalog, FILE_BORING, borrowing);
    lot_set->borings = ARENA_NEW(catalog->arena, SpatialPoint, borrowing ? catalog->sources->len : 0);
    for (guint i = 0; borrowing && i < catalog->sources->len; i++)
        if (catalog_at(catalog, i)->kind == FILE_BORING && position_known(catalog_at(catalog, i)->position))
            lot_set->borings[lot_set->boring_count++] = (SpatialPoint){catalog_at(catalog, i)->position, i};
    spatial_build(lot_set->borings, lot_set->boring_count);
    for (size_t i = 0; i < lot_set->count; i++) {
        Neighbour candidates[MAX_CANDIDATES];
        for (size_t count = lot_set_candidates(lot_set, &lot_set->entries[i], candidates); count-- > 0;)
            catalog_at(catalog, candidates[count].item)->wanted = true;
    }
}

static void report_unowned(const Catalog *catalog, Problems *problems) {
    for (guint i = 0; i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        Place place = {source->name, NULL, 0};
        if (source->owned || source->credit || source->kind == FILE_OTHER || source->kind == FILE_SOIL_TESTS)
            continue;
        g_autoptr(Arena) arena = arena_new();
        Problems found = {.arena = arena};
        g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
        if (source->kind == FILE_UNRECOGNISED)
            problem_warning(problems, place,
                            file_is_unsupported(source->name) ? "format_unsupported" : "table_ignored", NULL);
        else if (source->kind != FILE_LEVELS && !source->located &&
                 !source_read_surveys(catalog->job, source, arena, &found, records))
            problems_add_all(problems, &found);
        else if (!source->wanted)
            problem_warning(problems, place, "survey_without_lot", NULL);
    }
}

bool lot_set_build(LotSet *lot_set, Catalog *catalog, Problems *problems) {
    *lot_set = (LotSet){.catalog = catalog,
                        .extra_headings = ARENA_NEW(catalog->arena, const char *, 1),
                        .radius_m = settings_number(catalog->job->settings, "ground.boring_radius_m")};
    if (!lot_list_read(lot_set, problems))
        return false;
    if (lot_set->listed)
        lot_set_match(lot_set);
    else
        lot_set_from_files(lot_set);
    lot_set_name_reports(lot_set);
    place_lots(lot_set);
    lot_set_use_geodata(lot_set);
    index_borings(lot_set);
    cache_check(geodata_cache(catalog->geodata), problems);
    report_unowned(catalog, problems);
    return true;
}
