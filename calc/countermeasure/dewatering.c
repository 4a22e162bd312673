/* Dewatering (地下水位低下工法): drains and pumps that hold a whole district's water table down. */
#include "calc/countermeasure/depths.h"
#include "calc/countermeasure/treated.h"

enum { STEPS_PER_M = 10 };

/* Only tested sand gains by drying: clay holds its water, and untested ground may be clay (ours). */
static void treat(const DesignInput *input, const Option *option, TreatedGround *ground) {
    Site site = *input->site;
    site.lowered_water_m = option->depth_m;
    ground->profile = profile_build(&site, ground->profile.slices);
    treated_recompute(input, ground);
    const Safety *safety = ground->large ? input->large_safety : input->safety;
    for (size_t i = 0; i < ground->profile.count; i++) {
        Slice *slice = &ground->profile.slices[i];
        const Slice *before = profile_slice_at(input->profile, slice->top_m);
        if (slice->role != ROLE_DRY || !before || known(safety[before - input->profile->slices].fl))
            continue;
        slice->role = before->role;
        slice->plasticity_open = before->plasticity_open;
        ground->safety[i] = safety[before - input->profile->slices];
    }
}

static bool meets_target_at(const DesignInput *input, Option *option, int steps) {
    option->depth_m = (double)steps / STEPS_PER_M;
    return verdict_after(input, option, false).best.h1_by_sand_m > design_target_h1_m(input);
}

/* Thickness of the clay and peat that the added effective stress would consolidate: below the water table,
 * with N ≤ 4 or untested (ours). */
static double soft_clay_m(const Profile *profile) {
    double thickness_m = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        if (slice->top_m >= profile->water_m && soil_is_cohesive(slice->soil) && !(slice->n.value > 4.0))
            thickness_m += slice_thickness_m(slice);
    }
    return thickness_m;
}

/* The shallowest water table, in steps of 0.1 m, that leaves no tested sand liquefying within the target
 * (ours). */
static const char *design(const DesignInput *input, Option *option) {
    if (liquefying_above_m(input, design_target_h1_m(input) + 0.001) <= 0.0)
        return "nothing_in_reach";
    int fails = (int)floor(input->profile->water_m * STEPS_PER_M);
    int passes = (int)floor(input->settings->dewatering_max_depth_m * STEPS_PER_M + 1e-9);
    if (fails >= passes || !meets_target_at(input, option, passes))
        return "lowering_not_enough";
    while (passes - fails > 1) {
        int middle = (passes + fails) / 2;
        if (meets_target_at(input, option, middle))
            passes = middle;
        else
            fails = middle;
    }
    option->depth_m = fmax((double)passes / STEPS_PER_M, input->floor.least_depth_m);
    workings_figure(&option->workings, "lowering_m", option->depth_m - input->profile->water_m, 2);
    workings_figure(&option->workings, "soft_clay_m", soft_clay_m(input->profile), 2);
    workings_caveat(&option->workings, "district_only", true);
    workings_caveat(&option->workings, "clay_settles", soft_clay_m(input->profile) > 0.0);

    bill_add(&option->works, input->prices, "dewatering", 1.0);
    bill_add(&option->later, input->prices, "dewatering_upkeep", input->settings->life_years);
    return NULL;
}

const Method DEWATERING = {
    .id = "dewatering",
    .effect = EFFECT_IMPROVES_GROUND,
    .shape = SHAPE_WATER,
    .under_existing_house = true,
    .district_only = true,
    .design = design,
    .treat = treat,
};
