#include "calc/site/outline.h"

#include "calc/numbers/value.h"

typedef struct {
    double twice_area_m2;
    Offset moment;
} Shoelace;

/* Taken from the first corner, so that coordinates far from their origin lose no digits. */
static Shoelace shoelace(const Offset *corners, size_t count) {
    Shoelace sums = {0.0, {0.0, 0.0}};
    for (size_t i = 1; i + 1 < count; i++) {
        Offset p = {corners[i].east_m - corners->east_m, corners[i].north_m - corners->north_m};
        Offset q = {corners[i + 1].east_m - corners->east_m, corners[i + 1].north_m - corners->north_m};
        double cross = p.east_m * q.north_m - q.east_m * p.north_m;
        sums.twice_area_m2 += cross;
        sums.moment.east_m += cross * (p.east_m + q.east_m);
        sums.moment.north_m += cross * (p.north_m + q.north_m);
    }
    return sums;
}

double polygon_area_m2(const Offset *corners, size_t count) {
    return fabs(shoelace(corners, count).twice_area_m2) / 2.0;
}

Offset polygon_centroid(const Offset *corners, size_t count) {
    Shoelace sums = shoelace(corners, count);
    if (!(fabs(sums.twice_area_m2) > 0.0))
        return (Offset){NAN, NAN};
    return (Offset){corners->east_m + sums.moment.east_m / (3.0 * sums.twice_area_m2),
                    corners->north_m + sums.moment.north_m / (3.0 * sums.twice_area_m2)};
}

/* Where the line due east from `from` next crosses the outline, and whether `from` is inside it. */
typedef struct {
    double east_m;
    bool inside;
} Crossing;

static Crossing next_crossing(const Offset *corners, size_t count, Offset from) {
    Crossing next = {NAN, false};
    for (size_t i = 0; i < count; i++) {
        Offset p = corners[i], q = corners[(i + 1) % count];
        if ((p.north_m > from.north_m) == (q.north_m > from.north_m))
            continue;
        double east_m =
            p.east_m + (q.east_m - p.east_m) * (from.north_m - p.north_m) / (q.north_m - p.north_m);
        if (east_m > from.east_m)
            next = (Crossing){fmin(next.east_m, east_m), !next.inside};
    }
    return next;
}

bool polygon_holds(const Offset *corners, size_t count, Offset point) {
    return next_crossing(corners, count, point).inside;
}

Offset polygon_inner_point(const Offset *corners, size_t count, Offset centroid) {
    if (polygon_holds(corners, count, centroid))
        return centroid;
    Offset best = centroid, from = {-INFINITY, centroid.north_m};
    double widest_m = 0.0;
    Crossing next = next_crossing(corners, count, from);
    while (known(next.east_m)) {
        if (next.inside && next.east_m - from.east_m > widest_m) {
            widest_m = next.east_m - from.east_m;
            best.east_m = (from.east_m + next.east_m) / 2.0;
        }
        from.east_m = next.east_m;
        next = next_crossing(corners, count, from);
    }
    return best;
}

bool outline_is_far_from(const Outline *outline, Position position) {
    static const double CLEAR_M = 15.0;
    if (!outline->placed || !position_known(position))
        return false;
    Extent extent = EXTENT_EMPTY;
    for (size_t i = 0; i < outline->count; i++)
        extent_add(&extent, outline->placed[i]);
    return !extent_holds(extent_widened(extent, (Offset){CLEAR_M, CLEAR_M}), position);
}
