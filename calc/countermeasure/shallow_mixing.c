/* Shallow mixing (表層改良): the top layer under the house and a margin, turned over with cement. */
#include "calc/countermeasure/depths.h"
#include "calc/countermeasure/treated.h"

/* Volume in m³ = (B + 2·m)·(L + 2·m)·depth, for a footprint B by L and a margin m (ours). */
static const char *design(const DesignInput *input, Option *option) {
    option->depth_m = input->settings->mixing_depth_m;
    if (verdict_when_firm(input, option->depth_m).worst.rank_by_sand == input->verdict.worst.rank_by_sand)
        return "changes_no_rank";
    option->margin_m = fmax(0.0, fmin(input->settings->margin_m, house_margin_m(input->house)));
    double area_m2 =
        (input->house->width_m + 2.0 * option->margin_m) * (input->house->length_m + 2.0 * option->margin_m);
    workings_figure(&option->workings, "area_m2", area_m2, 1);
    workings_caveat(&option->workings, "mixing_below_water", input->profile->water_m < option->depth_m);
    workings_caveat(&option->workings, "organic_binder",
                    thickness_of_m(input->profile, SOIL_ORGANIC, 0.0, option->depth_m) > 0.0);
    note_untreated_ground(input, option);

    bill_add(&option->works, input->prices, "shallow_mixing", area_m2 * option->depth_m);
    bill_add(&option->later, input->prices, "removal_mixed_soil", area_m2 * option->depth_m);
    return NULL;
}

/* Whatever the soil was, it is dug up and cemented. */
static void treat(const DesignInput *input, const Option *option, TreatedGround *ground) {
    (void)input;
    ground->firm_m = option->depth_m;
}

const Method SHALLOW_MIXING = {
    .id = "shallow_mixing",
    .effect = EFFECT_IMPROVES_GROUND,
    .shape = SHAPE_BLOCK,
    .design = design,
    .treat = treat,
};
