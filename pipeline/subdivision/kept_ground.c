#include "pipeline/subdivision/kept_ground.h"

static const Survey *kept_survey(const Survey *survey, Arena *arena) {
    Survey copy = survey_copy(arena, *survey);
    return arena_copy(arena, &copy, sizeof copy);
}

LotGround kept_ground(const LotResult *result, Arena *arena) {
    Site *sites = ARENA_NEW(arena, Site, result->finding_count);
    size_t count = 0;
    sites[count++] = result->governing->evaluation.site;
    for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++)
        if (result_is_other_point(result, finding))
            sites[count++] = finding->evaluation.site;
    const Survey *support = NULL, *kept_support = NULL;
    for (Site *site = sites; site < sites + count; site++) {
        if (site->support && site->support != support) {
            support = site->support;
            kept_support = kept_survey(support, arena);
        }
        site->survey = kept_survey(site->survey, arena);
        site->support = site->support ? kept_support : NULL;
        site->on_lot = NULL; /* only the sensitivity study looks at them */
        site->on_lot_count = 0;
    }
    const Lot *lot = result->lot;
    return (LotGround){.sites = sites,
                       .count = count,
                       .house = &lot->house,
                       .drain_pitch_m = lot->drain_pitch_m,
                       .compaction_pitch_m = lot->compaction_pitch_m};
}
