/* Grouting (注入工法): grout pressed in under a raft lifts it. Tables 3-3-1, 3-3-3 and 3-3-4 of
 * 小規模建築物の沈下修復方法の手引き. */
#include "calc/repair/method.h"

static const double EASY_LIFT_MM = 200.0, MOST_LIFT_MM = 300.0;
static const double CLEARANCE_M = 1.0;
static const double THICK_PEAT_M = 2.0;

double grout_ratio_pct(SoilClass soil, double n) {
    if (soil_is_cohesive(soil))
        return n > 4.0 ? 27.0 : 35.0;
    if (soil_is_gravel(soil))
        return n > 30.0 ? 24.5 : 35.0;
    return n > 10.0 ? 28.0 : 35.0;
}

/* Quantity of grout Q (注入量), in m³: section 3-3, summed over the slices.
 *
 *     Q = V·a     V = S·(Ld − Lu)
 *
 * S is the footprint in m², Lu the depth of the footing, Ld = `bottom_m`, and a is grout_ratio_pct()/100. */
static double grout_m3(const RepairInput *input, double bottom_m) {
    double grout_m = 0.0;
    for (size_t i = 0; i < input->ground.profile->count; i++) {
        const Slice *slice = &input->ground.profile->slices[i];
        grout_m += overlap_m(slice->top_m, slice->bottom_m, input->footing_m, bottom_m) *
                   grout_ratio_pct(slice->soil, slice->n.value) / 100.0;
    }
    return grout_m * house_area_m2(input->house);
}

static Answer peat_is_thin(const Diagnosis *diagnosis) {
    if (!known(diagnosis->peat_m) || (diagnosis->cause == CAUSE_PEAT && diagnosis->peat_m == 0.0))
        return ANSWER_UNKNOWN;
    return answer_of(round_mm(diagnosis->peat_m) < THICK_PEAT_M);
}

/* The conditions of table 3-3-1: a raft; a lift of at most 300 mm, with a caveat over 200; no structure
 * within 1 m; under 2 m of peat; settlement ended. Ld is from table 3-3-3: the bottom of the compressible
 * layers, or else 3 m by default. */
static const char *design(const RepairInput *input, RepairOption *option) {
    const Diagnosis *diagnosis = input->diagnosis;
    double lift_mm = round_mm(input->settlement->differential_mm), clearance_m = input->house->clearance_m;
    repair_condition(option, "raft", answer_of(input->house->foundation == FOUNDATION_RAFT));
    repair_condition(option, "grout_lift", answer_of(lift_mm <= MOST_LIFT_MM));
    repair_condition(option, "clearance",
                     known(clearance_m) ? answer_of(clearance_m > CLEARANCE_M) : ANSWER_UNKNOWN);
    repair_condition(option, "thin_peat", peat_is_thin(diagnosis));
    repair_condition(option, "settlement_ended", repair_settlement_ended(input));
    if (repair_condition_with(option, ANSWER_NO))
        return NULL;
    Workings *workings = &option->workings;
    workings_caveat(workings, "water_monitoring", true);
    if (!input->ground.site)
        return "no_survey";

    bool liquefied = diagnosis->cause == CAUSE_LIQUEFACTION;
    bool compressed = !liquefied && diagnosis->compressible_bottom_m > input->footing_m;
    option->depth_m = compressed ? diagnosis->compressible_bottom_m : input->settings->grout_depth_m;
    double soil_m3 = house_area_m2(input->house) * fmax(0.0, option->depth_m - input->footing_m);
    double quantity_m3 = grout_m3(input, option->depth_m);
    workings_figure(workings, "grout_area_m2", house_area_m2(input->house), 1);
    workings_figure(workings, "grout_top_m", input->footing_m, 2);
    workings_figure(workings, "grout_bottom_m", option->depth_m, 2);
    workings_figure(workings, "grout_soil_m3", soil_m3, 1);
    workings_figure(workings, "grout_ratio_pct", 100.0 * quantity_m3 / soil_m3, 1);
    workings_figure(workings, "grout_m3", quantity_m3, 1);
    if (liquefied && diagnosis->liquefying_bottom_m > option->depth_m) {
        workings_figure(workings, "liquefying_bottom_m", diagnosis->liquefying_bottom_m, 2);
        workings_figure(workings, "grout_full_m3", grout_m3(input, diagnosis->liquefying_bottom_m), 1);
    }
    workings_caveat(workings, "large_lift", lift_mm > EASY_LIFT_MM);
    workings_caveat(workings, "grout_uncertain", true);
    return NULL;
}

const RepairMethod GROUTING = {
    .id = "grouting",
    .price_item = "repair_grouting",
    .survey = GROUND_SURVEY_BORING,
    .rests_on_ground = true,
    .design = design,
};
