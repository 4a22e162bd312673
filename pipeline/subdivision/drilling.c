#include "pipeline/subdivision/drilling.h"

#include "calc/site/hole_cover.h"
#include "calc/site/hole_spot.h"

/* Kept off the reach, so that a hole still serves when its position is rounded or the rig is set a step
 * aside.
 */
static const double REACH_MARGIN_M = 0.5;

SurveyAsked survey_asked_of(const LotEntry *entry, const LotResult *result) {
    if (!result_was_read(result))
        return (SurveyAsked){.position = result->position, .asked_yen = {NAN, NAN}};
    const SurveyOrder *order = &result->advice.survey;
    const Basis *basis = result->basis;
    return (SurveyAsked){.read = true,
                         .position = result->position,
                         .asked = order->need,
                         .asked_yen =
                             order->need == NEED_NOTHING ? (Range){NAN, NAN} : result->survey_bill.total_yen,
                         .hole = hole_order(result_judged(result), order, result->lot->fill_m,
                                            entry_would_borrow(entry) && !result->tested_boring_failed,
                                            &basis->rules, &basis->scenarios[SCENARIO_MEDIUM])};
}

static CoverLot cover_lot(const Subdivision *subdivision, const SubdivisionLot *lot,
                          const SurveyAsked *asked) {
    HoleSpot spot = hole_spot(lot->centre, lot->corners, lot->corner_count, &lot->lot->house);
    return (CoverLot){.need = asked->hole.need,
                      /* A lot borrows by its position, which need not be the centre of its outline. */
                      .centre = position_known(subdivision->origin)
                                    ? position_offset(subdivision->origin, lot->lot->position)
                                    : lot->centre,
                      .spot = asked->read ? spot.at : (Offset){NAN, NAN},
                      .slack_m = spot.slack_m,
                      .built_on = lot->lot->house.existing,
                      .unsurveyed =
                          asked->hole.need == HOLE_IF_ON_LOT || asked->hole.besides == NEED_OWN_SOUNDING};
}

/* One for each lot that is drilled on, still without the lots that it serves. */
static PlannedHole **open_holes(DrillingPlan *plan, const Subdivision *subdivision, const CoverLot *cover,
                                const SurveyAsked *asked, Arena *arena) {
    size_t count = subdivision->lot_count, holes = 0;
    size_t *guests = ARENA_NEW(arena, size_t, count);
    for (size_t i = 0; i < count; i++) {
        holes += cover[i].drilled ? 1 : 0;
        if (cover[i].host != NO_HOST)
            guests[cover[i].host]++;
    }
    PlannedHole **hole_on = ARENA_NEW(arena, PlannedHole *, count);
    plan->holes = ARENA_NEW(arena, PlannedHole, holes);
    for (size_t i = 0; i < count; i++) {
        if (!cover[i].drilled)
            continue;
        Offset at = cover[i].spot;
        hole_on[i] = &plan->holes[plan->hole_count++];
        *hole_on[i] = (PlannedHole){.name = arena_printf(arena, "NB%zu", plan->hole_count),
                                    .host = i,
                                    .at = at,
                                    .position = known(at.east_m) ? position_moved(subdivision->origin, at)
                                                                 : asked[i].position,
                                    .beside_house = cover[i].built_on,
                                    .grading_tests = 1,
                                    .lots = ARENA_NEW(arena, size_t, guests[i])};
    }
    return hole_on;
}

/* The lots of one hole lie on the same layers, so it takes the tests of the lot that asks for most. */
static void serve(PlannedHole *hole, size_t lot, const HoleOrder *order) {
    hole->lots[hole->lot_count++] = lot;
    hole->depth_m = fmax(hole->depth_m, order->depth_m);
    hole->grading_tests = MAX(hole->grading_tests, order->grading_tests);
    hole->plasticity_tests = MAX(hole->plasticity_tests, order->plasticity_tests);
}

static LotSurveys surveys_of(const SurveyAsked *asked, const PlannedHole *hole, bool hosts,
                             const PriceList *prices) {
    if (!hole)
        return (LotSurveys){NULL, asked->asked, asked->asked_yen};
    if (hosts || asked->hole.besides == NEED_NOTHING)
        return (LotSurveys){hole, NEED_NOTHING, {NAN, NAN}};
    SurveyOrder order = survey_order_of(asked->hole.besides);
    return (LotSurveys){hole, order.need, survey_bill(&order, prices).total_yen};
}

static void add_up(DrillingPlan *plan, const SurveyAsked *asked, size_t count, const PriceList *prices) {
    for (PlannedHole *hole = plan->holes; hole < plan->holes + plan->hole_count; hole++) {
        hole->yen = hole_bill(true, hole->grading_tests, hole->plasticity_tests, prices).total_yen;
        plan->served = tally_sum(plan->served, (Tally){hole->lot_count, hole->yen});
    }
    Tally separately = {0}, together = plan->served;
    for (size_t i = 0; i < count; i++) {
        tally_add(&separately, asked[i].asked_yen);
        tally_add(&together, plan->lots[i].own_yen);
        tally_add(&plan->own[plan->lots[i].own], plan->lots[i].own_yen);
    }
    plan->total = (Tally){separately.lots, together.yen};
    plan->separately_yen = separately.yen;
}

DrillingPlan drilling_plan_of(const Subdivision *subdivision, const SurveyAsked *asked, const LotSet *lot_set,
                              Arena *arena) {
    const Basis *basis = lot_set->catalog->job->basis;
    size_t count = subdivision->lot_count;
    DrillingPlan plan = {.lots = ARENA_NEW(arena, LotSurveys, count),
                         .reach_m = fmin(basis->boring_reach_m, lot_set->radius_m)};
    CoverLot *cover = ARENA_NEW(arena, CoverLot, count);
    for (size_t i = 0; i < count; i++)
        cover[i] = cover_lot(subdivision, &subdivision->lots[i], &asked[i]);
    g_autofree void *storage = g_malloc(hole_cover_bytes(count));
    hole_cover(cover, count, plan.reach_m - REACH_MARGIN_M, storage);
    PlannedHole **hole_on = open_holes(&plan, subdivision, cover, asked, arena);
    for (size_t i = 0; i < count; i++) {
        PlannedHole *hole = cover[i].host == NO_HOST ? NULL : hole_on[cover[i].host];
        if (hole)
            serve(hole, i, &asked[i].hole);
        plan.lots[i] = surveys_of(&asked[i], hole, cover[i].host == i, &basis->prices);
    }
    add_up(&plan, asked, count, &basis->prices);
    return plan;
}
