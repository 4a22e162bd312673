/* Cement columns (柱状改良): soil-cement columns that stand the house on a bearing layer. */
#include "calc/countermeasure/depths.h"

static const double SHORTEST_M = 2.0;

/* Columns reach the top of the bearing layer, and are at least 2 m long (ours). No capacity is computed,
 * and unreinforced columns can break in liquefied ground, so they serve only once that is checked. */
static const char *design(const DesignInput *input, Option *option) {
    Stratum bearing = bearing_layer_to_try(input, input->floor.least_depth_m);
    if (!known(bearing.top_m))
        return "no_bearing_layer";
    workings_figure(&option->workings, "bearing_top_m", bearing.top_m, 2);
    workings_figure(&option->workings, "bearing_n", bearing.mean_n, 1);
    if (bearing.top_m > input->settings->column_max_depth_m)
        return "bearing_too_deep";
    option->depth_m = fmax(SHORTEST_M, depth_ordered_m(bearing.top_m));
    if (thickness_of_m(input->profile, SOIL_ORGANIC, 0.0, option->depth_m) > 0.0)
        return "organic_soil";

    option->diameter_m = input->settings->column_diameter_m;
    option->pitch_m = input->settings->support_pitch_m;
    option->layout = layout_on(input->house, option->pitch_m, GRID_SQUARE);
    option_require(option, "horizontal_load", true);

    bill_add(&option->works, input->prices, "cement_column", option_length_m(option));
    bill_add(&option->later, input->prices, "removal_cement_column", layout_count(&option->layout));
    return NULL;
}

const Method CEMENT_COLUMNS = {
    .id = "cement_columns",
    .effect = EFFECT_CARRIES_HOUSE,
    .shape = SHAPE_COLUMNS,
    .design = design,
};
