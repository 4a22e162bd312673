#include "pipeline/subdivision/subdivision_build.h"

#include "pipeline/subdivision/boring_collector.h"
#include "pipeline/subdivision/drilling.h"
#include "pipeline/subdivision/each_result.h"
#include "pipeline/subdivision/plan_comparison.h"
#include "pipeline/subdivision/strays.h"
#include "pipeline/subdivision/subdivision_plane.h"

Subdivision subdivision_of(const LotSet *lot_set, const Rows *rows, Arena *arena) {
    const Settings *settings = lot_set->catalog->job->settings;
    Subdivision site = {.span_m = NAN, .origin = {NAN, NAN}}, none = site;
    none.limit = settings_number(settings, "site.max_lots");
    if (lot_set->count < 2 || (double)lot_set->count > none.limit) {
        none.kind = lot_set->count < 2 ? SUBDIVISION_ONE_LOT : SUBDIVISION_TOO_MANY;
        return none;
    }
    subdivision_lay_out(&site, lot_set, rows, arena);
    none.limit = settings_number(settings, "site.max_span_m");
    if (!(site.span_m > none.limit))
        return site;
    none.kind = SUBDIVISION_SCATTERED;
    none.span_m = site.span_m;
    none.strays = strays_of(site.lots, site.lot_count, none.limit, arena);
    return none;
}

/* All that is gathered in the one pass over the lots' ground. */
typedef struct {
    const LotSet *lot_set;
    BoringCollector *borings;
    SurveyAsked *asked;
    PlanComparison *plans;
} Collectors;

static void collect(size_t index, const LotResult *result, void *context) {
    const Collectors *collectors = context;
    boring_collector_add(collectors->borings, index, result);
    plan_comparison_add(collectors->plans, index, result);
    collectors->asked[index] = survey_asked_of(&collectors->lot_set->entries[index], result);
}

bool subdivision_build(Subdivision *subdivision, const LotSet *lot_set, int workers, Arena *arena) {
    if (subdivision->kind != SUBDIVISION_WHOLE)
        return true;
    g_autoptr(BoringCollector) borings = boring_collector_new(lot_set->count);
    g_autoptr(PlanComparison) plans = plan_comparison_new(subdivision, lot_set->catalog->job, arena);
    Collectors collectors = {lot_set, borings, ARENA_NEW(arena, SurveyAsked, lot_set->count), plans};
    if (!each_result(lot_set, workers, collect, &collectors))
        return false;
    subdivision->borings = boring_collector_finish(borings, subdivision, lot_set, arena);
    subdivision->drilling = drilling_plan_of(subdivision, collectors.asked, lot_set, arena);
    return plan_comparison_finish(plans, workers);
}
