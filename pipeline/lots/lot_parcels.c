#include "pipeline/lots/lot_parcels.h"

#include "base/number.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/ingest/parcels/parcel_file.h"
#include "pipeline/lots/lot_outline.h"
#include "pipeline/lots/parcel_lots.h"
#include "pipeline/lots/parcel_names.h"

#include <string.h>

static void mark_archives(const Catalog *catalog, const Source *source) {
    g_autofree char *path = g_strdup(source->name);
    for (char *slash; (slash = strrchr(path, '/'));) {
        *slash = '\0';
        Source *archive = g_hash_table_lookup(catalog->by_path, path);
        if (archive)
            archive->holds_parcels = true;
    }
}

static bool read_file(const Catalog *catalog, const Source *source, Arena *kept, GArray *parcels,
                      Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Problems found = {.arena = arena, .limit = MAX_PROBLEMS_PER_FILE};
    Input input = {.arena = arena, .problems = &found, .explainer = catalog->explainer};
    int zone = (int)known_or(settings_number(catalog->job->settings, "job.plane_zone"), 0.0);
    guint first = parcels->len;
    bool read = source_load(catalog->job, source, &input) && parcels_read(&input, zone, kept, parcels);
    bool local = false;
    for (guint i = first; i < parcels->len; i++)
        local |= g_array_index(parcels, Parcel, i).outline.local != NULL;
    explain(catalog->explainer, (Place){source->name, NULL, 0},
            !read   ? "file_faulty"
            : local ? "file_local_parcels"
                    : "file_parcels",
            "count", number_grouped(arena, parcels->len - first), NULL);
    problems_add_all(problems, &found);
    mark_archives(catalog, source);
    return read;
}

/* Some parcels of one file. A registry's map may have thousands, so they share one warning. */
typedef struct {
    const char *code;
    size_t count;
    Place first;
    const char *names;
} Leftovers;

static void note_leftover(Leftovers *leftovers, const Parcel *parcel, Arena *arena) {
    enum { MOST_NAMED = 10 };
    if (leftovers->count++ == 0)
        *leftovers = (Leftovers){leftovers->code, 1, parcel->place, parcel_name(parcel)};
    else if (leftovers->count <= MOST_NAMED + 1)
        leftovers->names = arena_printf(arena, "%s, %s", leftovers->names,
                                        leftovers->count <= MOST_NAMED ? parcel_name(parcel) : "…");
}

static void tell_leftovers(Leftovers *leftovers, Problems *problems, Arena *arena) {
    if (leftovers->count > 0)
        problem_warning(problems, leftovers->first, leftovers->code, "count",
                        number_grouped(arena, (double)leftovers->count), "names", leftovers->names, NULL);
    leftovers->count = 0;
}

static void report_unclaimed(const Catalog *catalog, const Parcel *parcels, size_t count, const bool *claimed,
                             Problems *problems) {
    g_autoptr(Arena) arena = arena_new();
    Leftovers unnamed = {.code = "parcels_unnamed"}, unlisted = {.code = "parcels_without_lot"};
    for (size_t i = 0; i < count; i++) {
        const Parcel *parcel = &parcels[i];
        if (!claimed[i]) {
            bool no_lot = parcel_is_no_lot(parcel, arena);
            explain(catalog->explainer, parcel->place, no_lot ? "parcel_is_no_lot" : "parcel_without_lot",
                    "name", parcel_name(parcel), NULL);
            if (!no_lot)
                note_leftover(*parcel_name(parcel) ? &unlisted : &unnamed, parcel, arena);
        }
        if (i + 1 == count || parcels[i + 1].place.file != parcel->place.file) {
            tell_leftovers(&unnamed, problems, arena);
            tell_leftovers(&unlisted, problems, arena);
        }
    }
}

static void warn_of_other_names(const Catalog *catalog, Problems *problems) {
    for (guint i = 0; i < catalog->sources->len; i++) {
        Source *source = catalog_at(catalog, i);
        if (source->kind == FILE_PASSED_OVER && file_is_sima(source->name))
            problem_warning(problems, (Place){source->name, NULL, 0}, "parcels_other_name", NULL);
    }
}

bool lot_set_use_parcels(LotSet *lot_set, Problems *problems) {
    const Catalog *catalog = lot_set->catalog;
    g_autoptr(Arena) arena = arena_new();
    g_autoptr(GArray) found = g_array_new(FALSE, FALSE, sizeof(Parcel));
    bool all_read = true;
    for (guint i = 0; i < catalog->sources->len; i++)
        if (catalog_at(catalog, i)->kind == FILE_PARCELS)
            all_read = read_file(catalog, catalog_at(catalog, i), arena, found, problems) && all_read;
    if (!all_read && !lot_set->list_file)
        return false;
    if (found->len == 0) {
        warn_of_other_names(catalog, problems);
        return true;
    }
    const Parcel *parcels = &g_array_index(found, Parcel, 0);
    bool *claimed = ARENA_NEW(arena, bool, found->len);
    const ParcelClaim *claims = lot_set->list_file
                                    ? parcels_match(lot_set, parcels, found->len, claimed, arena)
                                    : lot_set_from_parcels(lot_set, parcels, found->len, claimed, arena);
    lot_set_take_outlines(lot_set, claims, all_read);
    report_unclaimed(catalog, parcels, found->len, claimed, problems);
    return true;
}
