#include "calc/countermeasure/stone_depth.h"

#include "calc/countermeasure/depths.h"

double depth_through_sand_m(const Profile *profile, const Safety *safety, double reach_m) {
    double depth_m = NAN;
    for (size_t i = 0; i < profile->count && profile->slices[i].top_m < reach_m; i++)
        if (safety_liquefies(&safety[i]))
            depth_m = fmin(reach_m, depth_ordered_m(profile->slices[i].bottom_m));
    return depth_m;
}

static double useful_depth_m(const DesignInput *input, double reach_m) {
    const Profile *profile = input->profile;
    double deepest_m =
        depth_through_sand_m(profile, input->safety, fmin(reach_m, RANK_A_CRUST_M + ORDER_STEP_M));
    if (!known(deepest_m))
        return NAN;
    Verdict attainable = verdict_when_firm(input, deepest_m);
    for (size_t i = 0; i + 1 < profile->count && profile->slices[i].bottom_m < deepest_m; i++) {
        if (!safety_liquefies(&input->safety[i]) || safety_liquefies(&input->safety[i + 1]))
            continue;
        double depth_m = fmin(deepest_m, depth_ordered_m(profile->slices[i].bottom_m));
        Verdict attained = verdict_when_firm(input, depth_m);
        if (attained.best.rank_by_sand == attainable.best.rank_by_sand &&
            attained.worst.rank_by_sand == attainable.worst.rank_by_sand &&
            liquefying_above_m(input, depth_m) >= input->settings->least_sand_m)
            return depth_m;
    }
    return deepest_m;
}

/* The depth that leaves out the deepest slice treated at `depth_m`; NAN if that would miss the target. */
static double shorter_m(const DesignInput *input, double depth_m) {
    const Profile *profile = input->profile;
    double left_m = 0.0;
    for (size_t i = 0; i < profile->count && profile->slices[i].top_m < depth_m; i++)
        if (safety_liquefies(&input->safety[i]))
            left_m = profile->slices[i].top_m;
    depth_m = useful_depth_m(input, floor(left_m / ORDER_STEP_M) * ORDER_STEP_M);
    bool meets =
        known(depth_m) && verdict_when_firm(input, depth_m).best.h1_by_sand_m > design_target_h1_m(input);
    return meets ? depth_m : NAN;
}

static const char *design_to(const DesignInput *input, Option *option, double depth_m, ColumnDesign design) {
    option->depth_m = depth_m;
    return liquefying_above_m(input, depth_m) < input->settings->least_sand_m ? "sand_too_thin"
                                                                              : design(input, option);
}

const char *stone_design(const DesignInput *input, Option *option, double reach_m, ColumnDesign design) {
    double depth_m = useful_depth_m(input, reach_m);
    if (!known(depth_m))
        return "nothing_in_reach";
    depth_m = fmax(depth_m, input->floor.least_depth_m);
    const Option blank = *option;
    const char *reason = design_to(input, option, depth_m, design);
    workings_figure(&option->workings, "tried_depth_m", reason ? depth_m : NAN, 2);
    while (reason && (depth_m = shorter_m(input, depth_m)) >= input->floor.least_depth_m) {
        Option shorter = blank;
        if (!design_to(input, &shorter, depth_m, design)) {
            *option = shorter;
            return NULL;
        }
    }
    return reason;
}
