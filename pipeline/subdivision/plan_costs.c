#include "pipeline/subdivision/plan_costs.h"

const SiteLot *site_lots_of(const Subdivision *subdivision, Arena *arena) {
    SiteLot *lots = ARENA_NEW(arena, SiteLot, subdivision->lot_count);
    for (size_t i = 0; i < subdivision->lot_count; i++) {
        const SubdivisionLot *lot = &subdivision->lots[i];
        lots[i] = site_lot(lot->corners, lot->corner_count, lot->centre, lot->lot->house.existing);
    }
    return lots;
}

static double given_area_m2(const SubdivisionLot *lot) {
    return known_or(lot->lot->house.lot_area_m2,
                    lot->corner_count > 0 ? polygon_area_m2(lot->corners, lot->corner_count) : NAN);
}

const Earthwork *earthworks_of(ComparedPlans *plans, const Subdivision *subdivision, const SiteLot *site_lots,
                               const Basis *basis, Arena *arena) {
    size_t count = subdivision->lot_count;
    Earthwork *earthworks = ARENA_NEW(arena, Earthwork, count);
    double raised_m2 = 0.0;
    for (size_t i = 0; i < count; i++) {
        if (site_lots[i].house_stands)
            continue;
        double area_m2 = given_area_m2(&subdivision->lots[i]);
        plans->default_areas += known(area_m2) ? 0 : 1;
        earthworks[i].area_m2 = known_or(area_m2, basis->earthwork.lot_area_m2);
        raised_m2 += earthworks[i].area_m2;
    }
    for (size_t i = 0; i < count; i++) {
        if (site_lots[i].house_stands)
            continue;
        bool drawn = site_lots[i].corner_count > 0;
        double area_m2 = earthworks[i].area_m2, listed_m = subdivision->lots[i].lot->fill_m;
        plans->assumed_walls += drawn ? 0 : 1;
        earthworks[i] =
            drawn ? earthwork_by_outline(site_lots, count, i, area_m2, basis->earthwork.road_m)
                  : earthwork_by_area(area_m2, is_raised_alone(site_lots, count, i, basis->earthwork.road_m)
                                                   ? area_m2
                                                   : raised_m2);
        if (listed_m > 0.0)
            tally_add(&plans->listed_fill, earthwork_bill(earthworks[i], listed_m, &basis->prices).total_yen);
    }
    return earthworks;
}

/* One of `count` shares in whole yen, which add up to the whole. */
static double share_of(double yen, size_t place, size_t count) {
    return floor(yen * (double)(place + 1) / (double)count) - floor(yen * (double)place / (double)count);
}

static void share_mobilisation(LotAfter *lots, size_t count) {
    size_t sharing = 0, place = 0;
    for (size_t i = 0; i < count; i++)
        sharing += lots[i].mobilisation_yen.high > 0.0 ? 1 : 0;
    for (LotAfter *lot = lots; lot < lots + count && place < sharing; lot++) {
        Range whole = lot->mobilisation_yen;
        if (!(whole.high > 0.0))
            continue;
        lot->mobilisation_yen =
            (Range){share_of(whole.low, place, sharing), share_of(whole.high, place, sharing)};
        lot->yen = range_sum(lot->yen, lot->mobilisation_yen);
        place++;
    }
}

static void add_site_works(ComparedPlan *plan, LotAfter *lot, Earthwork earthwork, const Basis *basis) {
    Bill works = earthwork_bill(earthwork, plan->works.fill_m, &basis->prices), later = {.count = 0};
    plan->fill_m3 += earthwork.area_m2 * plan->works.fill_m;
    plan->wall_m2 += earthwork.wall_m * plan->works.fill_m;
    if (plan->works.lower_water_m > 0.0) {
        bill_add(&works, &basis->prices, "dewatering", 1.0);
        bill_add(&later, &basis->prices, "dewatering_upkeep", basis->design.life_years);
    }
    lot->yen = range_sum(lot->yen, works.total_yen);
    lot->later_yen = range_sum(lot->later_yen, later.total_yen);
}

/* Spending nothing on what is not at target does not make it free. */
static void withhold_zero(Range *yen, Range *later_yen, bool at_target) {
    if (!at_target && yen->high == 0.0)
        *yen = *later_yen = (Range){NAN, NAN};
}

void plan_total(ComparedPlan *plan, LotAfter *lots, const Earthwork *earthworks, size_t count,
                const Basis *basis) {
    plan->lots = lots;
    plan->settlement_cm = (Range){NAN, NAN};
    share_mobilisation(lots, count);
    for (size_t i = 0; i < count; i++) {
        LotAfter *lot = &lots[i];
        add_site_works(plan, lot, earthworks[i], basis);
        plan->yen = range_sum(plan->yen, lot->yen);
        plan->later_yen = range_sum(plan->later_yen, lot->later_yen);
        withhold_zero(&lot->yen, &lot->later_yen, lot->standing == LOT_AT_TARGET);
        plan->standings[lot->standing]++;
        if (lot->standing == LOT_UNJUDGED)
            continue;
        plan->fines_assumed += lot->fines_assumed ? 1 : 0;
        plan->ranks[lot->rank]++;
        plan->ranks_large[lot->rank_large]++;
        tally_add(&plan->short_works, lot->short_yen);
        plan->settlement_cm = (Range){fmax(plan->settlement_cm.low, lot->settlement_cm.low),
                                      fmax(plan->settlement_cm.high, lot->settlement_cm.high)};
    }
    withhold_zero(&plan->yen, &plan->later_yen, plan->standings[LOT_AT_TARGET] == count);
}
