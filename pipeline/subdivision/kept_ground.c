#include "pipeline/subdivision/kept_ground.h"

static const void *copy_of(Arena *arena, const void *items, size_t bytes) {
    return bytes > 0 ? arena_copy(arena, items, bytes) : NULL;
}

static const Survey *kept_survey(const Survey *survey, Arena *arena) {
    Survey *copy = arena_copy(arena, survey, sizeof *survey);
    Layer *layers = ARENA_NEW(arena, Layer, survey->layer_count);
    for (size_t i = 0; i < survey->layer_count; i++) {
        layers[i] = survey->layers[i];
        layers[i].name = arena_text(arena, layers[i].name);
    }
    copy->layers = layers;
    copy->tests = copy_of(arena, survey->tests, survey->test_count * sizeof(Test));
    copy->samples = copy_of(arena, survey->samples, survey->sample_count * sizeof(Sample));
    copy->readings = copy_of(arena, survey->readings, survey->reading_count * sizeof(WaterReading));
    return copy;
}

LotGround kept_ground(const LotResult *result, Arena *arena) {
    Site *sites = ARENA_NEW(arena, Site, result->finding_count);
    size_t count = 0;
    sites[count++] = result->governing->evaluation.site;
    for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++)
        if (finding != result->governing && !finding->borrowed &&
            verdict_ranked(evaluation_verdict(&finding->evaluation)))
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
