#include "calc/site/hole_spot.h"

static const double RIG_ROOM_M = 1.5;

HoleSpot hole_spot(Offset centre, const Offset *corners, size_t count, const House *house) {
    Offset middle = count > 0 ? polygon_inner_point(corners, count, centre) : centre;
    if (!house->existing)
        return (HoleSpot){middle, 0.0};
    HoleSpot spot = {middle, hypot(house->width_m, house->length_m) / 2.0 + RIG_ROOM_M};
    double furthest_m = RIG_ROOM_M;
    for (size_t i = 0; i < count; i++) {
        const Offset *corner = &corners[i];
        Offset inward = {middle.east_m - corner->east_m, middle.north_m - corner->north_m};
        double length_m = round_mm(hypot(inward.east_m, inward.north_m)), share = RIG_ROOM_M / length_m;
        Offset at = {corner->east_m + inward.east_m * share, corner->north_m + inward.north_m * share};
        if (length_m > furthest_m && polygon_holds(corners, count, at)) {
            furthest_m = length_m;
            spot = (HoleSpot){at, 0.0};
        }
    }
    return spot;
}
