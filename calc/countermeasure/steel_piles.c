/* Steel pipe piles (小口径鋼管杭): the ground may liquefy; the house stands on the layer below it. */
#include "calc/countermeasure/depths.h"

/* Piles needed = weight of the house/min(Ra1, Ra2), with the capacities of calc/design/pile.h. */
static const char *design(const DesignInput *input, Option *option) {
    const DesignSettings *settings = input->settings;
    Workings *workings = &option->workings;
    Stratum bearing = bearing_layer(settings, input->profile, input->safety);
    if (!known(bearing.top_m))
        return "no_bearing_layer";
    option->depth_m = depth_ordered_m(bearing.top_m + settings->pile_embedment_m);
    option->diameter_m = settings->pipe.diameter_mm / 1000.0;

    /* The crust sinks with the sand under it, so it holds the pile no better than the sand does. */
    double friction_kn = pile_shaft_kn(settings->pipe, input->profile,
                                       depth_of_hazard_m(input->profile, input->safety), option->depth_m);
    double tip_kn = pile_tip_kn(settings->pipe, bearing.mean_n);
    double ground_kn = pile_ground_capacity_kn(tip_kn, friction_kn);
    double steel_kn = pile_steel_capacity_kn(settings->pipe, option->depth_m);
    double load_kn = house_load_kn(input->house, settings->base_load_kpa);
    workings_figure(workings, "bearing_top_m", bearing.top_m, 2);
    workings_figure(workings, "bearing_n", bearing.mean_n, 1);
    workings_figure(workings, "building_load_kn", load_kn, 0);
    workings_figure(workings, "tip_kn", tip_kn, 1);
    workings_figure(workings, "friction_kn", friction_kn, 1);
    workings_figure(workings, "ground_capacity_kn", ground_kn, 1);
    workings_figure(workings, "steel_capacity_kn", steel_kn, 1);

    option->pitch_m =
        layout_pitch_for(input->house, settings->support_pitch_m, load_kn / fmin(ground_kn, steel_kn));
    if (!known(option->pitch_m))
        return steel_kn < ground_kn ? "pile_too_slender" : "pile_too_weak";
    option->layout = layout_on(input->house, option->pitch_m, GRID_SQUARE);
    workings_caveat(workings, "lateral_load_unchecked", true);

    bill_add(&option->works, input->prices, "steel_pile", option_length_m(option));
    bill_add(&option->later, input->prices, "removal_steel_pile", layout_count(&option->layout));
    bill_add(&option->later, input->prices, "removal_transport", 1.0);
    return NULL;
}

const Method STEEL_PILES = {
    .id = "steel_piles",
    .effect = EFFECT_CARRIES_HOUSE,
    .shape = SHAPE_COLUMNS,
    .design = design,
};
