#include "calc/site/earthwork.h"

/* Outlines that are drawn apart, or across each other, by up to TOUCHING_M share their edge. */
static const double LOOK_STEP_M = 0.5, MOST_LOOKS = 400.0, TOUCHING_M = 0.3, UNDRAWN_REACH_M = 12.0;

SiteLot site_lot(const Offset *corners, size_t corner_count, Offset centre, bool house_stands) {
    double reach_m = corner_count > 0 ? NAN : UNDRAWN_REACH_M;
    SiteLot lot = {corners,
                   corner_count,
                   {centre.east_m - reach_m, centre.east_m + reach_m},
                   {centre.north_m - reach_m, centre.north_m + reach_m},
                   house_stands};
    for (size_t i = 0; i < corner_count; i++) {
        lot.east_m = range_including(lot.east_m, corners[i].east_m);
        lot.north_m = range_including(lot.north_m, corners[i].north_m);
    }
    return lot;
}

/* False for a lot without a position. */
static bool boxes_apart(const SiteLot *a, const SiteLot *b, double by_m) {
    return a->east_m.low - b->east_m.high > by_m || b->east_m.low - a->east_m.high > by_m ||
           a->north_m.low - b->north_m.high > by_m || b->north_m.low - a->north_m.high > by_m;
}

static Offset minus(Offset a, Offset b) {
    return (Offset){a.east_m - b.east_m, a.north_m - b.north_m};
}

static Offset along(Offset from, Offset step, double times) {
    return (Offset){from.east_m + times * step.east_m, from.north_m + times * step.north_m};
}

static double cross(Offset a, Offset b) {
    return a.east_m * b.north_m - a.north_m * b.east_m;
}

static double dot(Offset a, Offset b) {
    return a.east_m * b.east_m + a.north_m * b.north_m;
}

static Offset side_of(const SiteLot *lot, size_t corner) {
    return minus(lot->corners[(corner + 1) % lot->corner_count], lot->corners[corner]);
}

static bool runs_anticlockwise(const SiteLot *lot) {
    double twice_area_m2 = 0.0;
    for (size_t i = 0; i < lot->corner_count; i++)
        twice_area_m2 += cross(minus(lot->corners[i], lot->corners[0]), side_of(lot, i));
    return twice_area_m2 > 0.0;
}

/* How far along the unit vector `outward` the lot's outline is first met; infinite if it is not. */
static double distance_ahead_m(const SiteLot *lot, Offset from, Offset outward) {
    double nearest_m = INFINITY;
    for (size_t i = 0; i < lot->corner_count; i++) {
        Offset side = side_of(lot, i), to_corner = minus(lot->corners[i], from);
        double turn = cross(outward, side);
        if (turn == 0.0)
            continue;
        double ahead_m = cross(to_corner, side) / turn, share = cross(to_corner, outward) / turn;
        if (share >= -1e-6 && share <= 1.0 + 1e-6 && ahead_m >= -TOUCHING_M)
            nearest_m = fmin(nearest_m, ahead_m);
    }
    return nearest_m;
}

/* The gap to the first of the lots that is met, if that is a raised one; else infinite. */
static double gap_to_raised_m(const SiteLot *const *lots, size_t count, Offset from, Offset outward) {
    double raised_m = INFINITY, built_m = INFINITY;
    for (size_t i = 0; i < count; i++) {
        double *nearest_m = lots[i]->house_stands ? &built_m : &raised_m;
        *nearest_m = fmin(*nearest_m, distance_ahead_m(lots[i], from, outward));
    }
    return raised_m < built_m ? raised_m : INFINITY;
}

Earthwork earthwork_by_outline(const SiteLot *lots, size_t count, size_t index, double area_m2,
                               double road_m) {
    const SiteLot *lot = &lots[index], *near[count];
    size_t near_count = 0;
    double reach_m = road_m + TOUCHING_M, outward_sign = runs_anticlockwise(lot) ? 1.0 : -1.0;
    for (size_t i = 0; i < count; i++)
        if (i != index && lots[i].corner_count > 0 && !boxes_apart(lot, &lots[i], reach_m))
            near[near_count++] = &lots[i];
    Earthwork earthwork = {area_m2, 0.0};
    for (size_t i = 0; i < lot->corner_count; i++) {
        Offset side = side_of(lot, i);
        double length_m = hypot(side.east_m, side.north_m);
        int looks = (int)fmin(MOST_LOOKS, ceil(round_mm(length_m) / LOOK_STEP_M));
        for (int look = 0; look < looks; look++) {
            Offset outward = {outward_sign * side.north_m / length_m, -outward_sign * side.east_m / length_m};
            double gap_m = gap_to_raised_m(near, near_count,
                                           along(lot->corners[i], side, (look + 0.5) / looks), outward);
            if (gap_m > reach_m)
                earthwork.wall_m += length_m / looks;
            else if (gap_m > TOUCHING_M)
                earthwork.area_m2 += length_m / looks * gap_m / 2.0;
        }
    }
    /* To a tenth, which is as well as coordinates on the earth are given. */
    return (Earthwork){area_m2 + round(10.0 * (earthwork.area_m2 - area_m2)) / 10.0,
                       round(10.0 * earthwork.wall_m) / 10.0};
}

Earthwork earthwork_by_area(double area_m2, double raised_m2) {
    return (Earthwork){area_m2, 4.0 * area_m2 / sqrt(raised_m2)};
}

bool is_raised_alone(const SiteLot *lots, size_t count, size_t index, double road_m) {
    for (size_t i = 0; i < count; i++)
        if (i != index && !lots[i].house_stands && !boxes_apart(&lots[index], &lots[i], road_m))
            return false;
    return true;
}

Bill earthwork_bill(Earthwork earthwork, double fill_m, const PriceList *prices) {
    Bill bill = {.count = 0};
    if (fill_m > 0.0) {
        bill_add(&bill, prices, "earthwork_fill", earthwork.area_m2 * fill_m);
        bill_add(&bill, prices, "earthwork_levelling", earthwork.area_m2);
        bill_add(&bill, prices, "retaining_wall", earthwork.wall_m * fill_m);
    }
    return bill;
}

/* The least distance from a corner of one lot to a side of the other. */
static double corners_to_sides_m(const SiteLot *a, const SiteLot *b) {
    double least_m = INFINITY;
    for (size_t i = 0; i < a->corner_count; i++)
        for (size_t k = 0; k < b->corner_count; k++) {
            Offset side = side_of(b, k), to_corner = minus(a->corners[i], b->corners[k]);
            double share = fmin(1.0, fmax(0.0, dot(to_corner, side) / dot(side, side)));
            Offset gap = along(to_corner, side, -share);
            least_m = fmin(least_m, hypot(gap.east_m, gap.north_m));
        }
    return least_m;
}

bool house_stands_beside(const SiteLot *lots, size_t count, size_t index, double reach_m) {
    const SiteLot *lot = &lots[index];
    for (const SiteLot *other = lots; other < lots + count; other++) {
        if (other == lot || !other->house_stands || boxes_apart(lot, other, reach_m))
            continue;
        if (lot->corner_count == 0 || other->corner_count == 0 ||
            fmin(corners_to_sides_m(lot, other), corners_to_sides_m(other, lot)) < reach_m)
            return true;
    }
    return false;
}
