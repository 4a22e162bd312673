#include "calc/countermeasure/soft_clay.h"

static const double BEARING_ZONE_M = 2.0, SETTLEMENT_ZONE_M = 5.0;

SoftClay soft_clay_of(const Profile *profile, const Rules *rules, double footing_m) {
    const SoftClay none = {.top_m = NAN, .least_n = NAN};
    SoftClay clay = none;
    for (const Slice *slice = profile->slices; slice < profile->slices + profile->count; slice++) {
        bool unassessed = slice->role == ROLE_FINE || slice->role == ROLE_OLD;
        bool cohesive = unassessed || (slice->role == ROLE_DRY && soil_is_cohesive(slice->soil));
        double thickness_m = overlap_m(slice->top_m, slice->bottom_m, footing_m, ASSESSED_DEPTH_M);
        if (!cohesive || !(slice->n.value <= rules->soft_n) || thickness_m <= 0.0)
            continue;
        clay.top_m = known_or(clay.top_m, fmax(slice->top_m, footing_m));
        clay.thickness_m = round_mm(clay.thickness_m + thickness_m);
        clay.peat_m = round_mm(clay.peat_m + (slice->soil == SOIL_ORGANIC ? thickness_m : 0.0));
        clay.least_n = fmin(clay.least_n, slice->n.value);
    }
    clay.under_footing = round_mm(clay.top_m - footing_m) < BEARING_ZONE_M;
    return round_mm(clay.top_m - footing_m) < SETTLEMENT_ZONE_M ? clay : none;
}
