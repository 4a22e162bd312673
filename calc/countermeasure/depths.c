#include "calc/countermeasure/depths.h"

static const double ORDER_STEP_M = 0.25;
static const double STRATUM_M = 2.0;
static const double ROCK_N = 50.0;

double depth_ordered_m(double depth_m) {
    return ceil(round_mm(depth_m) / ORDER_STEP_M) * ORDER_STEP_M;
}

double depth_through_sand_m(const DesignInput *input, double reach_m) {
    double depth_m = NAN;
    for (size_t i = 0; i < input->profile->count && input->profile->slices[i].top_m < reach_m; i++)
        if (safety_liquefies(&input->safety[i]))
            depth_m = fmin(reach_m, depth_ordered_m(input->profile->slices[i].bottom_m));
    return depth_m;
}

double depth_to_treat_m(const DesignInput *input, double reach_m) {
    double depth_m = depth_through_sand_m(input, reach_m);
    if (!(depth_m < reach_m))
        return depth_m;
    Rank attainable = verdict_when_treated(input, reach_m).worst.rank;
    while (depth_m < reach_m && verdict_when_treated(input, depth_m).worst.rank != attainable)
        depth_m += ORDER_STEP_M;
    return fmin(depth_m, reach_m);
}

double depth_of_hazard_m(const Profile *profile, const Safety *safety) {
    double depth_m = 0.0;
    for (size_t i = 0; i < profile->count; i++)
        if (safety_liquefies(&safety[i]) || safety_in_doubt(&profile->slices[i], &safety[i]))
            depth_m = profile->slices[i].bottom_m;
    return depth_m;
}

static double bearing_n(const Slice *slice) {
    bool rock = slice->role == ROLE_FIRM_BASE || (slice->layer && slice->layer->bedrock);
    return fmin(ROCK_N, known_or(slice->n.value, rock ? ROCK_N : 0.0));
}

Stratum stratum_below(const Profile *profile, double below_m, double least_n) {
    double top_m = NAN, n_sum = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        if (slice->bottom_m <= below_m)
            continue;
        if (bearing_n(slice) < least_n) {
            top_m = NAN;
            n_sum = 0.0;
            continue;
        }
        top_m = known_or(top_m, fmax(slice->top_m, below_m));
        bool endless = i + 1 == profile->count && profile->ends_firm;
        double bottom_m = endless ? INFINITY : slice->bottom_m;
        n_sum += bearing_n(slice) * overlap_m(slice->top_m, bottom_m, top_m, top_m + STRATUM_M);
        if (round_mm(bottom_m - top_m) >= STRATUM_M)
            return (Stratum){top_m, n_sum / STRATUM_M};
    }
    return (Stratum){NAN, NAN};
}

Stratum bearing_layer(const DesignSettings *settings, const Profile *profile, const Safety *safety) {
    return stratum_below(profile, depth_of_hazard_m(profile, safety), settings->bearing_n);
}

double thickness_of_m(const Profile *profile, SoilClass soil, double top_m, double bottom_m) {
    double thickness_m = 0.0;
    for (size_t i = 0; i < profile->count; i++)
        if (profile->slices[i].soil == soil)
            thickness_m += overlap_m(profile->slices[i].top_m, profile->slices[i].bottom_m, top_m, bottom_m);
    return round_mm(thickness_m);
}

void note_untreated_ground(const DesignInput *input, Option *option) {
    Verdict below = verdict_when_treated(input, option->depth_m);
    workings_caveat(&option->workings, "liquefies_below", below.best.h2_m > 0.0);
    workings_caveat(&option->workings, "unknown_below", below.unknown_m > 0.0);
    workings_caveat(&option->workings, "unknown_within", below.unknown_m < input->verdict.unknown_m);
}
