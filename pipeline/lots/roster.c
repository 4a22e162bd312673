#include "pipeline/lots/roster.h"

#include "pipeline/lots/lot_list.h"
#include "pipeline/workers.h"

bool entry_would_borrow(const Entry *entry) {
    for (size_t i = 0; i < entry->own_count; i++)
        if (entry->own[i]->kind != FILE_SOUNDING)
            return false;
    return entry->problems.errors == 0 && position_known(entry->lot.position);
}

size_t roster_candidates(const Roster *roster, const Entry *entry, Neighbour candidates[MAX_CANDIDATES]) {
    if (!entry_would_borrow(entry))
        return 0;
    return spatial_nearest(roster->borings, roster->boring_count, entry->lot.position, roster->radius_m,
                           candidates, MAX_CANDIDATES);
}

typedef struct {
    Catalog *catalog;
    GPtrArray *sources;
} Locating;

static bool locate_one(size_t index, int worker G_GNUC_UNUSED, void *context) {
    const Locating *locating = context;
    Source *source = locating->sources->pdata[index];
    g_autoptr(Arena) arena = arena_new();
    Problems problems = {.arena = arena};
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    Source alone = *source;
    alone.tests = NULL; /* what is remembered of a file must rest on that file only */
    source->remembered = false;
    source->located = source_read_surveys(locating->catalog->job, &alone, arena, &problems, records);
    /* The first boring is the one that is lent. */
    for (guint i = records->len; source->located && i-- > 0;) {
        const Survey *survey = &g_array_index(records, Record, i).survey;
        if (survey->kind == SURVEY_BORING ||
            (source->kind == FILE_SOUNDING && position_known(survey->position)))
            source->position = survey->position;
    }
    return true;
}

void catalog_locate(Catalog *catalog, FileKind kind, bool owned_too) {
    g_autoptr(GPtrArray) sources = g_ptr_array_new();
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (source->kind == kind && !source->located && (owned_too || !source->owned))
            g_ptr_array_add(sources, source);
    }
    workers_run(sources->len, catalog->workers, locate_one, &(Locating){catalog, sources});
}

/* A lot of soundings with no position of its own borrows from where they stand. */
static void place_lots(Roster *roster) {
    bool located = false;
    for (size_t i = 0; i < roster->count; i++) {
        Entry *entry = &roster->entries[i];
        for (size_t j = 0; j < entry->own_count && !position_known(entry->lot.position); j++) {
            if (entry->own[j]->kind != FILE_SOUNDING)
                continue;
            if (!located)
                catalog_locate(roster->catalog, FILE_SOUNDING, true);
            located = true;
            entry->lot.position = entry->own[j]->position;
            entry->lot.placed_by = PLACED_BY_SURVEY;
        }
    }
}

static void index_borings(Roster *roster) {
    Catalog *catalog = roster->catalog;
    bool borrowing = false;
    for (size_t i = 0; i < roster->count && !borrowing; i++)
        borrowing = entry_would_borrow(&roster->entries[i]);
    if (borrowing)
        catalog_add_public_borings(catalog);
    catalog_locate(catalog, FILE_BORING, borrowing);
    roster->borings = ARENA_NEW(catalog->arena, SpatialPoint, borrowing ? catalog->sources->len : 0);
    for (guint i = 0; borrowing && i < catalog->sources->len; i++)
        if (catalog_at(catalog, i)->kind == FILE_BORING && position_known(catalog_at(catalog, i)->position))
            roster->borings[roster->boring_count++] = (SpatialPoint){catalog_at(catalog, i)->position, i};
    spatial_build(roster->borings, roster->boring_count);
    for (size_t i = 0; i < roster->count; i++) {
        Neighbour candidates[MAX_CANDIDATES];
        for (size_t count = roster_candidates(roster, &roster->entries[i], candidates); count-- > 0;)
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

bool roster_build(Roster *roster, Catalog *catalog, Problems *problems) {
    *roster = (Roster){.catalog = catalog,
                       .extra_headings = ARENA_NEW(catalog->arena, const char *, 1),
                       .radius_m = settings_number(catalog->job->settings, "ground.boring_radius_m")};
    if (!lot_list_read(roster, problems))
        return false;
    if (roster->listed)
        roster_match(roster);
    else
        roster_from_files(roster);
    roster_name_reports(roster);
    place_lots(roster);
    roster_use_geodata(roster);
    index_borings(roster);
    cache_check(geodata_cache(catalog->geodata), problems);
    report_unowned(catalog, problems);
    return true;
}

bool roster_require_lots(const Roster *roster, Problems *problems) {
    return roster->count > 0 ||
           problem_error(problems, (Place){roster->catalog->job->dir, NULL, 0}, "no_lots", NULL);
}
