#include "pipeline/subdivision/plan_comparison.h"

#include "base/workers.h"
#include "calc/site/lot_works.h"
#include "pipeline/subdivision/kept_ground.h"
#include "pipeline/subdivision/plan_costs.h"

/* The first plans, in the order of the outputs. The methods and the user's own follow. */
enum { LOT_BY_LOT, LEAST_FILL, LEAST_LOWERING, MOST_PLANS = 3 + METHOD_COUNT + MAX_USER_PLANS };

typedef struct {
    Arena *arena; /* of the ground; NULL for a lot that is not judged */
    LotGround ground;
    double fill_m, lowering_m; /* the least that serve it; NAN where none does */
} KeptLot;

struct PlanComparison {
    const Basis *basis;
    ComparedPlans *compared;
    ComparedPlan *plans;
    LotAfter *afters[MOST_PLANS];
    bool *survey_first;
    const SiteLot *site_lots;
    const Earthwork *earthworks;
    KeptLot *lots;
    size_t lot_count;
};

static void add_plan(PlanComparison *comparison, const char *name, PlanKind kind, SiteWorks works,
                     Arena *arena) {
    size_t index = comparison->compared->count++;
    comparison->plans[index] = (ComparedPlan){.name = name, .kind = kind, .works = works};
    comparison->afters[index] = ARENA_NEW(arena, LotAfter, comparison->lot_count);
}

static void add_plans(PlanComparison *comparison, const Settings *settings, Arena *arena) {
    const SiteWorks none = {.method = NULL};
    add_plan(comparison, LOT_BY_LOT_PLAN, PLAN_LOT_BY_LOT, (SiteWorks){.lot_by_lot = true}, arena);
    add_plan(comparison, FILL_PLAN, PLAN_LEAST_FILL, none, arena);
    add_plan(comparison, DEWATERING.id, PLAN_LEAST_LOWERING, none, arena);
    const Method *methods[METHOD_COUNT];
    for (size_t i = 0, count = site_methods(methods); i < count; i++)
        add_plan(comparison, methods[i]->id, PLAN_ONE_METHOD, (SiteWorks){.method = methods[i]}, arena);
    UserPlan users[MAX_USER_PLANS];
    for (size_t i = 0, count = settings_plans(settings, users); i < count; i++)
        add_plan(comparison, users[i].name, PLAN_USERS, users[i].works, arena);
}

PlanComparison *plan_comparison_new(Subdivision *subdivision, const Job *job, Arena *arena) {
    PlanComparison *comparison = g_new0(PlanComparison, 1);
    size_t count = subdivision->lot_count;
    *comparison = (PlanComparison){.basis = job->basis,
                                   .compared = &subdivision->plans,
                                   .plans = ARENA_NEW(arena, ComparedPlan, MOST_PLANS),
                                   .survey_first = ARENA_NEW(arena, bool, count),
                                   .site_lots = site_lots_of(subdivision, arena),
                                   .lots = g_new0(KeptLot, count),
                                   .lot_count = count};
    subdivision->plans =
        (ComparedPlans){.plans = comparison->plans, .survey_first = comparison->survey_first};
    comparison->earthworks =
        earthworks_of(&subdivision->plans, subdivision, comparison->site_lots, job->basis, arena);
    add_plans(comparison, job->settings, arena);
    return comparison;
}

void plan_comparison_free(PlanComparison *comparison) {
    for (size_t i = 0; i < comparison->lot_count; i++)
        if (comparison->lots[i].arena)
            arena_free(comparison->lots[i].arena);
    g_free(comparison->lots);
    g_free(comparison);
}

static bool leaves_ground_as_it_is(const ComparedPlan *plan) {
    return plan->kind == PLAN_LOT_BY_LOT || plan->kind == PLAN_ONE_METHOD;
}

/* These plans share the ground, and the options that the lot's own report has designed on it. */
static void try_on_unchanged_ground(PlanComparison *comparison, size_t index, const Plan *designed) {
    const LotGround *ground = &comparison->lots[index].ground;
    g_autofree void *storage = g_malloc(worked_lot_bytes(ground));
    WorkedLot lot;
    worked_lot(&lot, ground, comparison->basis, 0.0, 0.0, storage);
    if (lot.governing_leads)
        lot.own = *designed;
    for (size_t i = 0; i < comparison->compared->count; i++)
        if (leaves_ground_as_it_is(&comparison->plans[i]))
            comparison->afters[i][index] = lot_works(&lot, &comparison->plans[i].works);
}

void plan_comparison_add(PlanComparison *comparison, size_t index, const LotResult *result) {
    if (index >= comparison->lot_count)
        return;
    const Basis *basis = comparison->basis;
    comparison->survey_first[index] = result_was_read(result) && result->plan.course == COURSE_SURVEY_FIRST;
    KeptLot *kept = &comparison->lots[index];
    if (!result_has_rank(result) || result->lot->lateral_flow) {
        const char *reason = result_has_rank(result) ? why_id(WHY_LATERAL_FLOW) : status_id(result->status);
        for (size_t i = 0; i < comparison->compared->count; i++)
            comparison->afters[i][index] = lot_unjudged(reason);
        return;
    }
    kept->arena = arena_new();
    kept->ground = kept_ground(result, kept->arena);
    kept->ground.house_beside = house_stands_beside(comparison->site_lots, comparison->lot_count, index,
                                                    basis->design.compaction.clearance_m);
    kept->fill_m = least_fill_m(&kept->ground, basis);
    kept->lowering_m = least_lowering_m(&kept->ground, basis);
    try_on_unchanged_ground(comparison, index, &result->plan);
}

static bool try_on_changed_ground(size_t index, int worker, void *context) {
    (void)worker;
    PlanComparison *comparison = context;
    const KeptLot *kept = &comparison->lots[index];
    if (!kept->arena)
        return true;
    g_autoptr(Arena) arena = arena_new();
    void *storage = arena_keep(arena, g_malloc(worked_lot_bytes(&kept->ground)));
    for (size_t i = 0; i < comparison->compared->count; i++) {
        const ComparedPlan *plan = &comparison->plans[i];
        if (leaves_ground_as_it_is(plan))
            continue;
        WorkedLot lot;
        worked_lot(&lot, &kept->ground, comparison->basis, plan->works.fill_m, plan->works.lower_water_m,
                   storage);
        comparison->afters[i][index] = lot_works(&lot, &plan->works);
    }
    return true;
}

static size_t lots_gained(const PlanComparison *comparison, const LotAfter *lots) {
    size_t gained = 0;
    for (size_t i = 0; i < comparison->lot_count; i++) {
        const LotAfter *alone = &comparison->afters[LOT_BY_LOT][i];
        bool needs_nothing = alone->standing == LOT_AT_TARGET && !alone->method;
        gained += lots[i].standing == LOT_AT_TARGET && !needs_nothing ? 1 : 0;
    }
    return gained;
}

static bool is_better(const ComparedPlan *plan, const ComparedPlan *held) {
    if (!held || plan->gained != held->gained)
        return plan->gained > (held ? held->gained : 0);
    return range_middle(plan->yen) < range_middle(held->yen);
}

static size_t lots_unpriced(const ComparedPlan *plan) {
    return plan->standings[LOT_SHORT] - plan->short_works.lots;
}

static double all_in_yen(const ComparedPlan *plan) {
    return range_middle(range_sum(plan->yen, plan->short_works.yen));
}

static const ComparedPlan *cheaper_with_short_lots(const ComparedPlans *compared) {
    const ComparedPlan *least = compared->cheapest, *lot_by_lot = compared->plans;
    for (const ComparedPlan *plan = compared->plans; least && plan < compared->plans + compared->count;
         plan++)
        if (plan->gained > 0 && lots_unpriced(plan) <= lots_unpriced(lot_by_lot) &&
            all_in_yen(plan) < all_in_yen(least))
            least = plan;
    return least == compared->cheapest ? NULL : least;
}

bool plan_comparison_finish(PlanComparison *comparison, int workers) {
    ComparedPlans *compared = comparison->compared;
    SiteWorks *fill = &comparison->plans[LEAST_FILL].works,
              *lowering = &comparison->plans[LEAST_LOWERING].works;
    for (size_t i = 0; i < comparison->lot_count; i++) {
        fill->fill_m = fmax(fill->fill_m, comparison->lots[i].fill_m);
        lowering->lower_water_m = fmax(lowering->lower_water_m, comparison->lots[i].lowering_m);
        compared->survey_first_count += comparison->survey_first[i] ? 1 : 0;
    }
    if (!workers_run(comparison->lot_count, workers, try_on_changed_ground, comparison))
        return false;
    for (size_t i = 0; i < compared->count; i++) {
        ComparedPlan *plan = &comparison->plans[i];
        plan_total(plan, comparison->afters[i], comparison->earthworks, comparison->lot_count,
                   comparison->basis);
        plan->gained = lots_gained(comparison, plan->lots);
        compared->cheapest = is_better(plan, compared->cheapest) ? plan : compared->cheapest;
    }
    compared->deepest_water_m = comparison->basis->design.dewatering_max_depth_m;
    compared->cheaper = cheaper_with_short_lots(compared);
    return true;
}
