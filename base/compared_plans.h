/* The plans for a whole site, side by side. */
#pragma once

#include "calc/countermeasure/budget.h"
#include "calc/site/lot_after.h"

typedef enum { PLAN_LOT_BY_LOT, PLAN_LEAST_FILL, PLAN_LEAST_LOWERING, PLAN_ONE_METHOD, PLAN_USERS } PlanKind;

#define LOT_BY_LOT_PLAN "lot_by_lot"
#define FILL_PLAN "fill"

typedef struct {
    const char *name; /* "lot_by_lot", "fill", "dewatering", a method's id, or the user's own */
    PlanKind kind;
    SiteWorks works;
    const LotAfter *lots; /* as the subdivision's */

    size_t standings[LOT_STANDING_COUNT];
    size_t gained;        /* of the lots at target, those that the plan's works bring there */
    size_t fines_assumed; /* lots: see LotAfter */
    size_t ranks[RANK_COUNT], ranks_large[RANK_COUNT];
    Range yen;           /* NAN rather than 0 unless every lot is at target */
    Range later_yen;     /* removal at resale, and upkeep */
    Tally short_works;   /* the lots left short that have a price */
    Range settlement_cm; /* the greatest of any judged lot; NAN where there is none */
    double fill_m3, wall_m2;
} ComparedPlan;

typedef struct {
    const ComparedPlan *plans;
    size_t count;
    /* Of the plans with the most lots at target, the cheapest by the middle of its range; NULL where no plan
     * gains a lot. */
    const ComparedPlan *cheapest;
    /* The plan that costs least with its short lots' works, if that is less again. It leaves no more lots
     * unpriced than their own options do. Or NULL. */
    const ComparedPlan *cheaper;
    const bool *survey_first; /* for each lot: a survey comes first, so its figures are budgets */
    size_t survey_first_count;
    Tally listed_fill;      /* the fill of the lot list, which every plan takes as placed */
    double deepest_water_m; /* below which no plan lowers it */
    size_t default_areas;   /* lots without a standing house whose area is assumed */
    size_t assumed_walls;   /* and whose share of the retaining wall is */
} ComparedPlans;
