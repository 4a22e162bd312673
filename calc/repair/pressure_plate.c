/* Pressure plates (耐圧版工法): the house is jacked up from plates laid in pits under its footing. The plates
 * carry it during the work (3.8); once the pits are filled, its own footing carries it again (3.9 to 3.11).
 */
#include "calc/repair/footing.h"
#include "calc/repair/method.h"

static const double DEPTH_STEP_M = 0.25;
static const double SMALLEST_PLATE_M = 0.5, PLATE_STEP_M = 0.1;
static const double PITCH_PER_PLATE = 1.5; /* leaves room to work between plates */
static const double SOIL_REACH_M = 1.0;    /* the weakest soil this far under a plate stands for the ground */

/* One depth for the plates, with all that was worked out for it. */
typedef struct {
    double depth_m, n;
    FootingSoil soil;
    double plate_m, pitch_m, short_term_kpa; /* the pitch is NAN when no plate carries the house */
    double pressure_kpa, long_term_kpa;
    double weak_top_m, weak_cohesion_kpa, weak_stress_kpa, weak_bearing_kpa; /* NAN without clay beneath */
    bool unknown_beneath;
} Trial;

/* Mean unit weight γ (単位体積重量) between two depths, in kN/m³, submerged below the water table.
 *
 *     γ = (Σ γi·ti − 9.8·thickness under water)/thickness */
static double mean_gamma_kn_m3(const Profile *profile, double top_m, double bottom_m) {
    double weight_kpa = -GAMMA_WATER_KN_M3 * overlap_m(top_m, bottom_m, profile->water_m, INFINITY);
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        weight_kpa += slice->gamma_kn_m3.value * overlap_m(slice->top_m, slice->bottom_m, top_m, bottom_m);
    }
    return bottom_m > top_m ? weight_kpa / (bottom_m - top_m) : 0.0;
}

static Footing plate_of(double side_m) {
    return (Footing){side_m, side_m, 0.0};
}

/* The soil with the least short-term bearing within 1 m under the plates (ours): c alone in clay, and φ alone
 * in sand. Bedrock without a test has N 50. False when some of that ground has no N. */
static bool find_soil(const RepairInput *input, Trial *trial) {
    const Profile *profile = input->ground.profile;
    double bottom_m = trial->depth_m + SOIL_REACH_M, least_kpa = INFINITY;
    double under = mean_gamma_kn_m3(profile, trial->depth_m, bottom_m);
    double beside = mean_gamma_kn_m3(profile, 0.0, input->footing_m);
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        if (overlap_m(slice->top_m, slice->bottom_m, trial->depth_m, bottom_m) == 0.0)
            continue;
        double n = slice->layer && slice->layer->bedrock ? known_or(slice->n.value, 50.0) : slice->n.value;
        if (!known(n))
            return false;
        FootingSoil soil = soil_is_cohesive(slice->soil)
                               ? (FootingSoil){slice_cohesion_kpa(slice), 0.0, under, beside}
                               : (FootingSoil){0.0, friction_angle_deg(n), under, beside};
        double bearing_kpa = bearing_short_term_kpa(plate_of(input->settings->plate_max_m), soil);
        if (bearing_kpa < least_kpa) {
            least_kpa = bearing_kpa;
            trial->soil = soil;
            trial->n = n;
        }
    }
    return isfinite(least_kpa);
}

/* The smallest plate that serves at the usual pitch; else the largest, set closer (ours).
 *
 *     plates needed = weight of the house/(short-term bearing·B²)
 *
 * The side B runs from 0.5 m in steps of 0.1 m, and the pitch is at least 1.5·B. */
static void size_plates(const RepairInput *input, Trial *trial) {
    double widest_m = input->design->support_pitch_m;
    for (int step = 0; trial->pitch_m != widest_m && trial->plate_m < input->settings->plate_max_m; step++) {
        trial->plate_m = fmin(round_mm(SMALLEST_PLATE_M + step * PLATE_STEP_M), input->settings->plate_max_m);
        trial->short_term_kpa = bearing_short_term_kpa(plate_of(trial->plate_m), trial->soil);
        double each_kn = trial->short_term_kpa * trial->plate_m * trial->plate_m;
        trial->pitch_m = layout_pitch_for(input->house, widest_m, repair_load_kn(input) / each_kn);
    }
    if (trial->pitch_m < round_mm(PITCH_PER_PLATE * trial->plate_m))
        trial->pitch_m = NAN;
}

/* The footing and its area of contact: the footprint for a raft; for a strip, its width times the length of
 * its grid of lines (ours), and at most the footprint. */
static Footing own_footing(const RepairInput *input, double *area_m2) {
    const House *house = input->house;
    *area_m2 = house_area_m2(house);
    if (house->foundation == FOUNDATION_RAFT)
        return (Footing){fmin(house->width_m, house->length_m), fmax(house->width_m, house->length_m),
                         input->footing_m};
    Layout lines = layout_on(house, input->settings->strip_pitch_m, GRID_SQUARE);
    double length_m = lines.rows * house->width_m + lines.columns * house->length_m;
    *area_m2 = fmin(*area_m2, length_m * input->settings->strip_width_m);
    return (Footing){input->settings->strip_width_m, INFINITY, input->footing_m};
}

/* Formulas 3.9 to 3.11, with the soil found under the plates. Keeps the clay with the least margin,
 * under the plates and within two widths of the footing. */
static void check_long_term(const RepairInput *input, Trial *trial) {
    const Profile *profile = input->ground.profile;
    double area_m2 = 0.0, least_spare_kpa = INFINITY;
    Footing footing = own_footing(input, &area_m2);
    trial->pressure_kpa = repair_load_kn(input) / area_m2;
    trial->long_term_kpa = bearing_long_term_kpa(footing, trial->soil);
    double reach_m = trial->depth_m + 2.0 * fmax(footing.width_m, trial->plate_m);
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        if (overlap_m(slice->top_m, slice->bottom_m, trial->depth_m, reach_m) == 0.0 ||
            slice->role == ROLE_FIRM_BASE || slice->role == ROLE_ROCK)
            continue;
        trial->unknown_beneath = trial->unknown_beneath || !known(slice->n.value);
        if (!soil_is_cohesive(slice->soil))
            continue;
        double top_m = fmax(slice->top_m, trial->depth_m), below_m = top_m - footing.depth_m;
        double gamma = mean_gamma_kn_m3(profile, footing.depth_m, top_m);
        double stress_kpa = weak_layer_stress_kpa(footing, trial->pressure_kpa, below_m, gamma);
        double bearing_kpa = weak_layer_bearing_kpa(footing, slice_cohesion_kpa(slice), below_m, gamma);
        if (bearing_kpa - stress_kpa < least_spare_kpa) {
            least_spare_kpa = bearing_kpa - stress_kpa;
            trial->weak_top_m = top_m;
            trial->weak_cohesion_kpa = slice_cohesion_kpa(slice);
            trial->weak_stress_kpa = stress_kpa;
            trial->weak_bearing_kpa = bearing_kpa;
        }
    }
}

static bool weak_layer_fails(const Trial *trial) {
    return trial->weak_stress_kpa > trial->weak_bearing_kpa;
}

static int checks_passed(const Trial *trial) {
    return known(trial->pitch_m) + (trial->long_term_kpa >= trial->pressure_kpa) + !weak_layer_fails(trial);
}

/* From the floor of the pit to the deepest allowed, but never above the footing. */
static Range plate_depths_m(const RepairInput *input) {
    double deepest_m = fmax(input->settings->plate_max_depth_m, input->footing_m);
    return (Range){fmin(input->footing_m + input->settings->pit_m, deepest_m), deepest_m};
}

/* The shallowest depth that passes all three checks, else the one that passes most; its depth is NAN
 * where nothing is known of the ground. */
static Trial best_trial(const RepairInput *input) {
    Trial best = {.depth_m = NAN};
    Range depths_m = plate_depths_m(input);
    double first_m = depths_m.low, deepest_m = depths_m.high;
    for (int step = 0; round_mm(first_m + step * DEPTH_STEP_M) < deepest_m + DEPTH_STEP_M; step++) {
        Trial trial = {.depth_m = fmin(round_mm(first_m + step * DEPTH_STEP_M), deepest_m), .pitch_m = NAN};
        trial.weak_top_m = trial.weak_cohesion_kpa = trial.weak_stress_kpa = trial.weak_bearing_kpa = NAN;
        if (!find_soil(input, &trial))
            continue;
        size_plates(input, &trial);
        check_long_term(input, &trial);
        if (!known(best.depth_m) || checks_passed(&trial) > checks_passed(&best))
            best = trial;
    }
    return best;
}

static void note_trial(Workings *workings, const Trial *trial) {
    workings_figure(workings, "plate_depth_m", trial->depth_m, 2);
    workings_figure(workings, "plate_n", trial->n, 1);
    workings_figure(workings, "cohesion_kpa", trial->soil.cohesion_kpa, 1);
    workings_figure(workings, "phi_deg", trial->soil.phi_deg, 1);
    workings_figure(workings, "gamma_under_kn_m3", trial->soil.gamma_under_kn_m3, 1);
    workings_figure(workings, "gamma_beside_kn_m3", trial->soil.gamma_beside_kn_m3, 1);
    BearingFactors factors = bearing_factors(trial->soil.phi_deg);
    workings_figure(workings, "nc", factors.nc, 1);
    workings_figure(workings, "ngamma", factors.ngamma, 1);
    workings_figure(workings, "nq", factors.nq, 1);
    workings_figure(workings, "plate_side_m", trial->plate_m, 2);
    workings_figure(workings, "short_term_kpa", trial->short_term_kpa, 1);
    workings_figure(workings, "contact_kpa", trial->pressure_kpa, 1);
    workings_figure(workings, "long_term_kpa", trial->long_term_kpa, 1);
    workings_figure(workings, "weak_top_m", trial->weak_top_m, 2);
    workings_figure(workings, "weak_cohesion_kpa", trial->weak_cohesion_kpa, 1);
    workings_figure(workings, "weak_stress_kpa", trial->weak_stress_kpa, 1);
    workings_figure(workings, "weak_bearing_kpa", trial->weak_bearing_kpa, 1);
}

static const char *design(const RepairInput *input, RepairOption *option) {
    const Diagnosis *diagnosis = input->diagnosis;
    /* Peat that lies wholly above the plates is dug out with the pits. */
    bool unlogged_peat = diagnosis->cause == CAUSE_PEAT && !(diagnosis->peat_m > 0.0);
    if (unlogged_peat || diagnosis->peat_bottom_m > plate_depths_m(input).low) {
        repair_condition(option, "no_peat", ANSWER_NO);
        return NULL;
    }
    if (!input->ground.site)
        return "no_survey";
    Trial trial = best_trial(input);
    if (!known(trial.depth_m))
        return "shallow_unknown";
    workings_figure(&option->workings, "building_load_kn", repair_load_kn(input), 0);
    note_trial(&option->workings, &trial);
    repair_condition(option, "no_peat", ANSWER_YES);
    repair_condition(option, "plates_carry", answer_of(known(trial.pitch_m)));
    repair_condition(option, "footing_carries", answer_of(trial.long_term_kpa >= trial.pressure_kpa));
    bool open = trial.unknown_beneath && !weak_layer_fails(&trial);
    repair_condition(option, "weak_layer", open ? ANSWER_UNKNOWN : answer_of(!weak_layer_fails(&trial)));
    if (repair_condition_with(option, ANSWER_NO))
        return NULL;
    if (diagnosis->still_settling == ANSWER_YES)
        repair_condition(option, "above_settling", ANSWER_UNKNOWN);

    option->depth_m = trial.depth_m;
    option->size_m = trial.plate_m;
    option->pitch_m = trial.pitch_m;
    option->layout = layout_on(input->house, trial.pitch_m, GRID_SQUARE);
    workings_figure(&option->workings, "support_load_kn",
                    repair_load_kn(input) / layout_count(&option->layout), 1);
    repair_note_beam(input, option);
    workings_caveat(&option->workings, "wet_pit", input->ground.profile->water_m < trial.depth_m);
    return NULL;
}

const RepairMethod PRESSURE_PLATE = {
    .id = "pressure_plate",
    .price_item = "repair_pressure_plate",
    .survey = GROUND_SURVEY_SWS,
    .rests_on_ground = true,
    .design = design,
};
