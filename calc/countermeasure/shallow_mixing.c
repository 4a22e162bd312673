/* Shallow mixing (表層改良): the top layer under the house and a margin, turned over with cement. */
#include "calc/countermeasure/depths.h"

static const char *design(const Brief *brief, Option *option) {
    option->depth_m = brief->settings->mixing_depth_m;
    option->after = brief_verdict_treated(brief, option->depth_m);
    if (option->after.worst.rank == brief->verdict.worst.rank)
        return "changes_no_rank";
    option->margin_m = fmax(0.0, fmin(brief->settings->margin_m, house_margin_m(brief->house)));
    double area_m2 =
        (brief->house->width_m + 2.0 * option->margin_m) * (brief->house->length_m + 2.0 * option->margin_m);
    workings_figure(&option->workings, "area_m2", area_m2, 1);
    workings_caveat(&option->workings, "mixing_below_water", brief->profile->water_m < option->depth_m);
    workings_caveat(&option->workings, "organic_binder",
                    thickness_of_m(brief->profile, SOIL_ORGANIC, 0.0, option->depth_m) > 0.0);
    note_untreated_ground(brief, option);

    bill_add(&option->works, brief->prices, "shallow_mixing", area_m2 * option->depth_m);
    bill_add(&option->later, brief->prices, "removal_mixed_soil", area_m2 * option->depth_m);
    return NULL;
}

const Method SHALLOW_MIXING = {"shallow_mixing", EFFECT_IMPROVES_GROUND, SHAPE_BLOCK, false, false, design};
