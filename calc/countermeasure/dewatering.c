/* Dewatering (地下水位低下工法): drains and pumps that hold a whole district's water table down. */
#include "calc/countermeasure/depths.h"

enum { STEPS_PER_M = 10 };

static Verdict verdict_lowered(const DesignInput *input, int steps) {
    Site site = *input->site;
    site.lowered_water_m = (double)steps / STEPS_PER_M;
    return verdict_of_site(&site, input->rules, input->scenario);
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

/* The shallowest water table, in steps of 0.1 m, at which H1 exceeds the target (ours). */
static const char *design(const DesignInput *input, Option *option) {
    double target_m = design_target_h1_m(input);
    int fails = (int)floor(input->profile->water_m * STEPS_PER_M);
    int passes = (int)floor(input->settings->dewatering_max_depth_m * STEPS_PER_M + 1e-9);
    if (fails >= passes || verdict_lowered(input, passes).worst.h1_m <= target_m)
        return "lowering_not_enough";
    while (passes - fails > 1) {
        int middle = (passes + fails) / 2;
        if (verdict_lowered(input, middle).worst.h1_m > target_m)
            passes = middle;
        else
            fails = middle;
    }
    option->depth_m = (double)passes / STEPS_PER_M;
    option->after = verdict_lowered(input, passes);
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
};
