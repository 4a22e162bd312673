#include "calc/countermeasure/cycles.h"

#include "calc/countermeasure/pore_pressure.h"

typedef struct {
    double thickness_m, cycles;
} Band;

static Band band_of(const Slice *slice, const Safety *safety, double depth_m) {
    if (!known(safety->fl) || slice->top_m >= depth_m)
        return (Band){0.0, 0.0};
    return (Band){overlap_m(slice->top_m, slice->bottom_m, 0.0, depth_m), cycles_to_liquefy(safety->fl)};
}

double cycles_mean(const Profile *profile, const Safety *safety, double depth_m) {
    double total_m = 0.0, sum = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        Band band = band_of(&profile->slices[i], &safety[i], depth_m);
        total_m += band.thickness_m;
        sum += band.thickness_m * band.cycles;
    }
    return sum / total_m;
}

/* Mean NL over `window_m` of the bands, counted from bands[0] in the given direction; NAN when there is
 * not that much. */
static double window_mean(const Band *bands, ptrdiff_t count, ptrdiff_t direction, double window_m) {
    double left_m = window_m, sum = 0.0;
    for (ptrdiff_t i = 0; i < count && left_m > 1e-9; i++) {
        double taken_m = fmin(left_m, bands[i * direction].thickness_m);
        sum += taken_m * bands[i * direction].cycles;
        left_m -= taken_m;
    }
    return left_m > 1e-9 ? NAN : sum / window_m;
}

/* The loosest window has one end on the edge of a band. */
static double loosest_of_bed(const Band *bands, ptrdiff_t count, double window_m) {
    double least = NAN;
    for (ptrdiff_t i = 0; i < count; i++)
        least = fmin(least, fmin(window_mean(&bands[i], count - i, 1, window_m),
                                 window_mean(&bands[i], i + 1, -1, window_m)));
    return least;
}

double cycles_loosest(const Profile *profile, const Safety *safety, double depth_m, double window_m) {
    Band bed[profile->count];
    ptrdiff_t count = 0;
    double least = NAN, bed_m = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        Band band = band_of(&profile->slices[i], &safety[i], depth_m);
        if (band.thickness_m > 0.0) {
            bed[count++] = band;
            bed_m += band.thickness_m;
        }
        if (band.thickness_m <= 0.0 || i + 1 == profile->count) {
            least = fmin(least, loosest_of_bed(bed, count, fmin(window_m, bed_m)));
            count = 0;
            bed_m = 0.0;
        }
    }
    return least;
}
