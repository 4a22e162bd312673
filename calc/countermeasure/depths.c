#include "calc/countermeasure/depths.h"

static const double STRATUM_M = 2.0;
static const double ROCK_N = 50.0;

double depth_ordered_m(double depth_m) {
    return ceil(round_mm(depth_m) / ORDER_STEP_M) * ORDER_STEP_M;
}

double liquefying_above_m(const DesignInput *input, double depth_m) {
    double thickness_m = 0.0;
    for (size_t i = 0; i < input->profile->count; i++) {
        const Slice *slice = &input->profile->slices[i];
        if (safety_liquefies(&input->safety[i]))
            thickness_m += overlap_m(slice->top_m, slice->bottom_m, 0.0, depth_m);
    }
    return round_mm(thickness_m);
}

double beds_from_m(const DesignInput *input, double depth_m) {
    double thickness_m = 0.0;
    bool in_bed = false;
    for (size_t i = 0; i < input->profile->count; i++) {
        const Slice *slice = &input->profile->slices[i];
        in_bed = (safety_liquefies(&input->safety[i]) || safety_in_doubt(slice, &input->safety[i])) &&
                 (in_bed || slice->top_m <= depth_m);
        thickness_m += in_bed ? slice_thickness_m(slice) : 0.0;
    }
    return round_mm(thickness_m);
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

Stratum bearing_layer_to_try(const DesignInput *input, double least_top_m) {
    double hazard_m = depth_of_hazard_m(input->profile, input->safety);
    Stratum proven = stratum_below(input->profile, fmax(hazard_m, least_top_m), input->settings->bearing_n);
    if (known(proven.top_m))
        return proven;
    double sand_m = 0.0;
    for (size_t i = 0; i < input->profile->count; i++)
        if (safety_liquefies(&input->safety[i]))
            sand_m = input->profile->slices[i].bottom_m;
    /* Firm ground above all that may liquefy is only a crust. */
    sand_m = fmax(sand_m, input->verdict.worst.h1_by_sand_m);
    return stratum_below(input->profile, fmax(sand_m, least_top_m), input->settings->bearing_n);
}

bool obstacles_above(const DesignInput *input, double depth_m) {
    for (size_t i = 0; i < input->profile->count && input->profile->slices[i].top_m < depth_m; i++) {
        const Slice *slice = &input->profile->slices[i];
        /* Rock at the very surface is paving, which is lifted. */
        bool stony =
            slice->layer && (slice->layer->stony || (slice->soil == SOIL_ROCK && slice->layer->top_m > 0.0));
        if (stony || slice->n.value >= input->settings->compaction.obstacle_n)
            return true;
    }
    return false;
}

double thickness_of_m(const Profile *profile, SoilClass soil, double top_m, double bottom_m) {
    double thickness_m = 0.0;
    for (size_t i = 0; i < profile->count; i++)
        if (profile->slices[i].soil == soil)
            thickness_m += overlap_m(profile->slices[i].top_m, profile->slices[i].bottom_m, top_m, bottom_m);
    return round_mm(thickness_m);
}

void note_untreated_ground(const DesignInput *input, Option *option) {
    Verdict below = verdict_when_firm(input, option->depth_m);
    workings_caveat(&option->workings, "liquefies_below", below.best.h2_m > 0.0);
    workings_caveat(&option->workings, "unknown_below", below.unknown_m + below.plasticity_open_m > 0.0);
    workings_caveat(&option->workings, "unknown_within",
                    below.unknown_m < input->verdict.unknown_m ||
                        below.plasticity_open_m < input->verdict.plasticity_open_m);
}
