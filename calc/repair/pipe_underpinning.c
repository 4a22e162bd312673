/* Pipe underpinning (鋼管圧入工法): pipes are jacked down to a bearing layer against the weight of the
 * house, and the house is then jacked up on them. */
#include "calc/countermeasure/depths.h"
#include "calc/repair/method.h"

static const double EMBEDMENT_M = 0.5; /* a house is too light to push a pipe further into firm ground */
static const double LONG_PILE_M = 10.0;

/* Rp by formula 3.2: 200·N·Ap, or 6·c·Ap where the tip is in clay and that is less. */
static double tip_resistance_kn(const Profile *profile, Pipe pipe, double tip_m, double mean_n) {
    const Slice *slice = profile_slice_at(profile, tip_m);
    double by_n_kn = pile_tip_kn(pipe, mean_n);
    if (!slice || !soil_is_cohesive(slice->soil))
        return by_n_kn;
    return fmin(by_n_kn, pile_clay_tip_kn(pipe, slice_cohesion_kpa(slice)));
}

/* The job's pipe, or a wider stock size where that one is too slender for its share of the house. */
static Pipe pipe_for(const RepairInput *input, double length_m) {
    Layout layout = layout_on(input->house, input->design->support_pitch_m, GRID_SQUARE);
    double share_kn = repair_load_kn(input) / layout_count(&layout);
    Pipe pipe = input->design->pipe;
    while (pile_steel_capacity_kn(pipe, length_m) < share_kn)
        if (!pipe_enlarge(&pipe))
            break;
    return pipe;
}

/* Pipes go 0.5 m into the bearing layer (ours). Pipes needed = weight of the house/min(Ra1, Ra2), with the
 * capacities of calc/design/pile.h. */
static const char *design(const RepairInput *input, RepairOption *option) {
    if (!input->ground.site)
        return "no_survey";
    const Profile *profile = input->ground.profile;
    Workings *workings = &option->workings;

    /* What lies on liquefying sand or on peat sinks with it, and so holds no pile. */
    double sound_m = fmax(depth_of_hazard_m(profile, input->ground.safety), input->diagnosis->peat_bottom_m);
    sound_m = fmax(sound_m, input->footing_m + input->settings->pit_m);
    Stratum bearing = stratum_below(profile, sound_m, input->design->bearing_n);
    if (!known(bearing.top_m))
        return "no_bearing_layer";
    /* Ground that is still settling drags a pile down. */
    if (repair_settlement_ended(input) != ANSWER_YES)
        sound_m = fmax(sound_m, fmin(input->diagnosis->compressible_bottom_m, bearing.top_m));

    option->depth_m = depth_ordered_m(bearing.top_m + EMBEDMENT_M);
    double length_m = option->depth_m - input->footing_m;
    Pipe pipe = pipe_for(input, length_m);
    option->size_m = pipe.diameter_mm / 1000.0;
    double tip_kn = tip_resistance_kn(profile, pipe, option->depth_m, bearing.mean_n);
    double friction_kn = pile_shaft_kn(pipe, profile, sound_m, option->depth_m);
    double ground_kn = pile_ground_capacity_kn(tip_kn, friction_kn);
    double steel_kn = pile_steel_capacity_kn(pipe, length_m);
    double load_kn = repair_load_kn(input);
    workings_figure(workings, "building_load_kn", load_kn, 0);
    workings_figure(workings, "pipe_diameter_mm", pipe.diameter_mm, 1);
    workings_figure(workings, "pipe_wall_mm", pipe.wall_mm, 1);
    workings_figure(workings, "bearing_top_m", bearing.top_m, 2);
    workings_figure(workings, "bearing_n", bearing.mean_n, 1);
    workings_figure(workings, "pile_length_m", length_m, 2);
    workings_figure(workings, "tip_kn", tip_kn, 1);
    workings_figure(workings, "friction_from_m", sound_m, 2);
    workings_figure(workings, "friction_kn", friction_kn, 1);
    workings_figure(workings, "ground_capacity_kn", ground_kn, 1);
    workings_figure(workings, "steel_capacity_kn", steel_kn, 1);

    option->pitch_m =
        layout_pitch_for(input->house, input->design->support_pitch_m, load_kn / fmin(ground_kn, steel_kn));
    if (!repair_condition(option, steel_kn < ground_kn ? "steel_carries" : "pile_carries",
                          answer_of(known(option->pitch_m))))
        return NULL;
    option->layout = layout_on(input->house, option->pitch_m, GRID_SQUARE);
    workings_figure(workings, "support_load_kn", load_kn / layout_count(&option->layout), 1);
    repair_note_beam(input, option);
    workings_caveat(workings, "long_piles", length_m > LONG_PILE_M);
    workings_caveat(workings, "wet_pit", profile->water_m < input->footing_m + input->settings->pit_m);
    /* A sounding cannot prove a bearing layer: one stone stops it. */
    const Site *site = input->ground.site;
    bool below_sounding = site->support && option->depth_m > survey_bottom_m(site->survey) + site->fill_m;
    if (site->survey->kind == SURVEY_SWS)
        repair_condition(option, "layer_bored", below_sounding ? ANSWER_YES : ANSWER_UNKNOWN);
    return NULL;
}

const RepairMethod PIPE_UNDERPINNING = {
    .id = "pipe_underpinning",
    .price_item = "repair_underpinning",
    .survey = GROUND_SURVEY_BORING,
    .design = design,
};
