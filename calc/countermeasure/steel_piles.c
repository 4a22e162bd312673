/* Steel pipe piles (小口径鋼管杭): the ground may liquefy; the house stands on the layer below it. */
#include "calc/countermeasure/depths.h"
#include "calc/design/pile_bending.h"

/* One size of pipe under the house. */
typedef struct {
    Pipe pipe;
    double tip_kn, friction_kn, ground_kn, steel_kn;
    double pitch_m;   /* NAN where no pitch carries the house */
    double steel_mm2; /* section of all the piles together; NAN likewise */
    PileLoads loads;
    double moment_kn_m, stress_ratio; /* infinite where the pile buckles */
} Trial;

/* Piles needed = weight of the house/min(Ra1, Ra2), with the capacities of calc/design/pile.h. Each takes an
 * equal share of the weight W, and of the horizontal load W·amax/g of the medium earthquake (ours). */
static Trial try_pipe(const DesignInput *input, Pipe pipe, Stratum bearing, double depth_m) {
    const DesignSettings *settings = input->settings;
    double load_kn = house_load_kn(input->house, settings->base_load_kpa);
    /* The crust sinks with the sand under it, so it holds the pile no better than the sand does. */
    double sound_m = fmin(bearing.top_m, depth_of_hazard_m(input->profile, input->safety));
    Trial trial = {.pipe = pipe,
                   .tip_kn = pile_tip_kn(pipe, bearing.mean_n),
                   .friction_kn = pile_shaft_kn(pipe, input->profile, sound_m, depth_m),
                   .steel_kn = pile_steel_capacity_kn(pipe, depth_m),
                   .steel_mm2 = NAN,
                   .stress_ratio = NAN};
    trial.ground_kn = pile_ground_capacity_kn(trial.tip_kn, trial.friction_kn);
    trial.pitch_m =
        layout_pitch_for(input->house, fmin(settings->support_pitch_m, input->floor.widest_pitch_m),
                         load_kn / fmin(trial.ground_kn, trial.steel_kn));
    if (!known(trial.pitch_m))
        return trial;
    Layout layout = layout_on(input->house, trial.pitch_m, GRID_SQUARE);
    trial.steel_mm2 = layout_count(&layout) * pipe_section_mm2(pipe);
    trial.loads.axial_kn = load_kn / layout_count(&layout);
    trial.loads.horizontal_kn = trial.loads.axial_kn * input->scenario->amax_gal / GRAVITY_GAL;
    trial.moment_kn_m = pile_moment_in_ground_kn_m(pipe, depth_m, trial.loads, input->profile, input->safety,
                                                   settings->subgrade_factor);
    trial.stress_ratio = pile_stress_ratio(pipe, trial.loads.axial_kn, trial.moment_kn_m);
    return trial;
}

static int checks_passed(const Trial *trial) {
    return !known(trial->pitch_m) ? 0 : trial->stress_ratio <= 1.0 ? 2 : 1;
}

/* Of the job's pipe and the larger stock sizes, the one that needs the least steel among those that carry the
 * house and stand the horizontal load; else among those that carry it; else the largest. */
static Trial choose_pipe(const DesignInput *input, Stratum bearing, double depth_m) {
    Pipe least = input->settings->pipe;
    while (least.diameter_mm / 1000.0 < input->floor.least_diameter_m && pipe_enlarge(&least))
        continue;
    Trial chosen = try_pipe(input, least, bearing, depth_m);
    for (Pipe pipe = chosen.pipe; pipe_enlarge(&pipe);) {
        Trial larger = try_pipe(input, pipe, bearing, depth_m);
        int gain = checks_passed(&larger) - checks_passed(&chosen);
        if (gain > 0 || (gain == 0 && !(larger.steel_mm2 >= chosen.steel_mm2)))
            chosen = larger;
    }
    return chosen;
}

static const char *design(const DesignInput *input, Option *option) {
    const DesignSettings *settings = input->settings;
    Workings *workings = &option->workings;
    Stratum bearing = bearing_layer_to_try(input, input->floor.least_depth_m - settings->pile_embedment_m);
    if (!known(bearing.top_m))
        return "no_bearing_layer";
    option->depth_m = depth_ordered_m(bearing.top_m + settings->pile_embedment_m);
    Trial trial = choose_pipe(input, bearing, option->depth_m);
    workings_figure(workings, "bearing_top_m", bearing.top_m, 2);
    workings_figure(workings, "bearing_n", bearing.mean_n, 1);
    workings_figure(workings, "pipe_diameter_mm", trial.pipe.diameter_mm, 1);
    workings_figure(workings, "pipe_wall_mm", trial.pipe.wall_mm, 1);
    workings_figure(workings, "building_load_kn", house_load_kn(input->house, settings->base_load_kpa), 0);
    workings_figure(workings, "tip_kn", trial.tip_kn, 1);
    workings_figure(workings, "friction_kn", trial.friction_kn, 1);
    workings_figure(workings, "ground_capacity_kn", trial.ground_kn, 1);
    workings_figure(workings, "steel_capacity_kn", trial.steel_kn, 1);
    if (!known(trial.pitch_m))
        return trial.steel_kn < trial.ground_kn ? "pile_too_slender" : "pile_too_weak";

    option->diameter_m = trial.pipe.diameter_mm / 1000.0;
    option->pitch_m = trial.pitch_m;
    option->layout = layout_on(input->house, option->pitch_m, GRID_SQUARE);
    workings_figure(workings, "axial_kn", trial.loads.axial_kn, 1);
    workings_figure(workings, "horizontal_kn", trial.loads.horizontal_kn, 1);
    workings_figure(workings, "moment_kn_m", trial.moment_kn_m, 2);
    workings_figure(workings, "stress_ratio", trial.stress_ratio, 2);
    option_require(option, "horizontal_load", !(trial.stress_ratio <= 1.0));
    workings_caveat(workings, "lateral_load_unchecked", trial.stress_ratio <= 1.0);
    workings_caveat(workings, "larger_pipe", trial.pipe.diameter_mm > settings->pipe.diameter_mm);
    workings_caveat(workings, "hard_to_penetrate", obstacles_above(input, bearing.top_m));

    /* The price is for the job's pipe; a larger one costs more by its weight of steel (ours). */
    bill_add_scaled(&option->works, input->prices, "steel_pile", option_length_m(option),
                    pipe_section_mm2(trial.pipe) / pipe_section_mm2(settings->pipe));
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
