#include "pipeline/subdivision/subdivision_build.h"

#include "pipeline/subdivision/boring_collector.h"
#include "pipeline/subdivision/each_result.h"
#include "pipeline/subdivision/subdivision_plane.h"

/* All that is gathered in the one pass over the lots' ground. */
typedef struct {
    BoringCollector *borings;
} Collectors;

static void collect(size_t index, const LotResult *result, void *context) {
    const Collectors *collectors = context;
    boring_collector_add(collectors->borings, index, result);
}

const Subdivision *subdivision_build(const LotSet *lot_set, const Rows *rows, int workers, Arena *arena) {
    const Settings *settings = lot_set->catalog->job->settings;
    Subdivision *subdivision = ARENA_NEW(arena, Subdivision, 1);
    *subdivision = (Subdivision){.span_m = NAN, .origin = {NAN, NAN}};
    if (lot_set->count < 2 || (double)lot_set->count > settings_number(settings, "site.max_lots")) {
        subdivision->kind = lot_set->count < 2 ? SUBDIVISION_ONE_LOT : SUBDIVISION_TOO_MANY;
        return subdivision;
    }
    subdivision_lay_out(subdivision, lot_set, rows, arena);
    if (subdivision->span_m > settings_number(settings, "site.max_span_m")) {
        *subdivision =
            (Subdivision){.kind = SUBDIVISION_SCATTERED, .span_m = subdivision->span_m, .origin = {NAN, NAN}};
        return subdivision;
    }
    g_autoptr(BoringCollector) borings = boring_collector_new(lot_set->count);
    if (!each_result(lot_set, workers, collect, &(Collectors){.borings = borings}))
        return NULL;
    subdivision->borings = boring_collector_finish(borings, subdivision, lot_set, arena);
    return subdivision;
}
