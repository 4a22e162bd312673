#include "calc/site/outline.h"

#include <math.h>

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
