#include "pipeline/subdivision/subdivision_build.h"

#include "pipeline/subdivision/subdivision_plane.h"

const Subdivision *subdivision_build(const LotSet *lot_set, const Rows *rows, int workers, Arena *arena) {
    (void)workers;
    const Settings *settings = lot_set->catalog->job->settings;
    Subdivision *subdivision = ARENA_NEW(arena, Subdivision, 1);
    *subdivision = (Subdivision){.span_m = NAN, .origin = {NAN, NAN}};
    if (lot_set->count < 2 || (double)lot_set->count > settings_number(settings, "site.max_lots")) {
        subdivision->kind = lot_set->count < 2 ? SUBDIVISION_ONE_LOT : SUBDIVISION_TOO_MANY;
        return subdivision;
    }
    subdivision_lay_out(subdivision, lot_set, rows, arena);
    if (subdivision->span_m > settings_number(settings, "site.max_span_m"))
        *subdivision =
            (Subdivision){.kind = SUBDIVISION_SCATTERED, .span_m = subdivision->span_m, .origin = {NAN, NAN}};
    return subdivision;
}
