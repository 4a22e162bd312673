/* Thin sheet piles (せん断変形抑制工法): a wall around the house, toed into firm ground, that keeps the sand
 * under it from flowing out. */
#include "calc/countermeasure/depths.h"

/* Wall area in m² = [2·(B + L) + 8·m]·depth, for a footprint B by L and a margin m (ours). */
static const char *design(const DesignInput *input, Option *option) {
    /* Firm ground is any but the soft clay that ends H1. */
    double firm_n = nextafter(input->rules->soft_n, INFINITY);
    Stratum firm = stratum_below(input->profile, depth_of_hazard_m(input->profile, input->safety), firm_n);
    option->depth_m = depth_ordered_m(firm.top_m + input->settings->sheet_toe_m);
    if (!(option->depth_m <= input->settings->sheet_max_depth_m))
        return "no_firm_ground";
    option->margin_m = fmax(0.0, fmin(input->settings->margin_m, house_margin_m(input->house)));
    double perimeter_m = 2.0 * (input->house->width_m + input->house->length_m) + 8.0 * option->margin_m;
    workings_figure(&option->workings, "firm_top_m", firm.top_m, 2);
    workings_figure(&option->workings, "perimeter_m", perimeter_m, 2);
    workings_caveat(&option->workings, "some_settlement", true);
    workings_caveat(&option->workings, "price_is_a_forecast",
                    price_find(input->prices, "sheet_pile")->derived);

    bill_add(&option->works, input->prices, "sheet_pile", perimeter_m * option->depth_m);
    bill_add(&option->later, input->prices, "removal_sheet_pile", 1.0);
    return NULL;
}

const Method SHEET_PILE = {
    .id = "sheet_pile",
    .effect = EFFECT_REDUCES_DAMAGE,
    .shape = SHAPE_WALL,
    .under_existing_house = true,
    .design = design,
};
