/* Dewatering (地下水位低下工法): drains and pumps that hold a whole district's water table down. */
#include "calc/countermeasure/depths.h"

enum { STEPS_PER_M = 10 };

static Verdict verdict_lowered(const Brief *brief, int steps) {
    Site site = *brief->site;
    site.lowered_water_m = (double)steps / STEPS_PER_M;
    return verdict_of_site(&site, brief->rules, brief->scenario);
}

/* Clay and peat that the added effective stress would consolidate. */
static double soft_clay_m(const Profile *profile) {
    double thickness_m = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        if (slice->top_m >= profile->water_m && soil_is_cohesive(slice->soil) && !(slice->n.value > 4.0))
            thickness_m += slice_thickness_m(slice);
    }
    return thickness_m;
}

static const char *design(const Brief *brief, Option *option) {
    double target_m = brief_target_h1_m(brief);
    int fails = (int)floor(brief->profile->water_m * STEPS_PER_M);
    int passes = (int)floor(brief->settings->dewatering_max_depth_m * STEPS_PER_M + 1e-9);
    if (fails >= passes || verdict_lowered(brief, passes).worst.h1_m <= target_m)
        return "lowering_not_enough";
    while (passes - fails > 1) {
        int middle = (passes + fails) / 2;
        if (verdict_lowered(brief, middle).worst.h1_m > target_m)
            passes = middle;
        else
            fails = middle;
    }
    option->depth_m = (double)passes / STEPS_PER_M;
    option->after = verdict_lowered(brief, passes);
    workings_figure(&option->workings, "lowering_m", option->depth_m - brief->profile->water_m, 2);
    workings_figure(&option->workings, "soft_clay_m", soft_clay_m(brief->profile), 2);
    workings_caveat(&option->workings, "district_only", true);
    workings_caveat(&option->workings, "clay_settles", soft_clay_m(brief->profile) > 0.0);

    bill_add(&option->works, brief->prices, "dewatering", 1.0);
    bill_add(&option->later, brief->prices, "dewatering_upkeep", brief->settings->life_years);
    return NULL;
}

const Method DEWATERING = {"dewatering", EFFECT_IMPROVES_GROUND, SHAPE_WATER, true, true, design};
