#include "calc/site/hole_spot.h"

static const double RIG_ROOM_M = 1.5;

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

/* The middle of the widest stretch of the lot on the east-west line through its centroid. */
static Offset inner_point(const Offset *corners, size_t count, Offset centroid) {
    if (next_crossing(corners, count, centroid).inside)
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

HoleSpot hole_spot(Offset centre, const Offset *corners, size_t count, const House *house) {
    Offset middle = count > 0 ? inner_point(corners, count, centre) : centre;
    if (!house->existing)
        return (HoleSpot){middle, 0.0};
    HoleSpot spot = {middle, hypot(house->width_m, house->length_m) / 2.0 + RIG_ROOM_M};
    double furthest_m = RIG_ROOM_M;
    for (size_t i = 0; i < count; i++) {
        const Offset *corner = &corners[i];
        Offset inward = {middle.east_m - corner->east_m, middle.north_m - corner->north_m};
        double length_m = round_mm(hypot(inward.east_m, inward.north_m)), share = RIG_ROOM_M / length_m;
        Offset at = {corner->east_m + inward.east_m * share, corner->north_m + inward.north_m * share};
        if (length_m > furthest_m && next_crossing(corners, count, at).inside) {
            furthest_m = length_m;
            spot = (HoleSpot){at, 0.0};
        }
    }
    return spot;
}
