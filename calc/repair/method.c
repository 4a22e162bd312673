#include "calc/repair/method.h"

#include "calc/repair/footing.h"

#include <assert.h>

bool repair_condition(RepairOption *option, const char *id, Answer met) {
    assert(option->condition_count < MAX_CONDITIONS);
    option->conditions[option->condition_count++] = (Condition){id, met};
    return met != ANSWER_NO;
}

const char *repair_condition_with(const RepairOption *option, Answer met) {
    for (size_t i = 0; i < option->condition_count; i++)
        if (option->conditions[i].met == met)
            return option->conditions[i].id;
    return NULL;
}

Answer repair_settlement_ended(const RepairInput *input) {
    Answer settling = input->diagnosis->still_settling;
    return settling == ANSWER_UNKNOWN ? ANSWER_UNKNOWN : answer_of(settling == ANSWER_NO);
}

double repair_load_kn(const RepairInput *input) {
    return house_load_kn(input->house, input->design->base_load_kpa);
}

void repair_note_beam(const RepairInput *input, RepairOption *option) {
    /* The longer span, carrying the whole strip between its row and the next. */
    double span_m = fmax(option->layout.spacing_x_m, option->layout.spacing_y_m);
    double strip_m = fmin(option->layout.spacing_x_m, option->layout.spacing_y_m);
    double even_kn_m = repair_load_kn(input) / house_area_m2(input->house) * strip_m;
    BeamForces forces = beam_forces(even_kn_m, input->settings->column_load_kn, span_m);
    Workings *workings = &option->workings;
    workings_figure(workings, "beam_span_m", span_m, 2);
    workings_figure(workings, "beam_even_kn_m", even_kn_m, 1);
    workings_figure(workings, "beam_point_kn", input->settings->column_load_kn, 1);
    workings_figure(workings, "beam_fixed_end_knm", forces.fixed_end_knm, 1);
    workings_figure(workings, "beam_design_end_knm", forces.design_end_knm, 1);
    workings_figure(workings, "beam_middle_knm", forces.middle_knm, 1);
    workings_figure(workings, "beam_shear_kn", forces.shear_kn, 1);
    workings_caveat(workings, "beam_unchecked", true);
}

const char *fit_id(Fit fit) {
    static const char *const IDS[] = {"applies", "conditional", "needs_survey", "ruled_out"};
    return IDS[fit];
}

const char *ground_survey_id(GroundSurvey survey) {
    static const char *const IDS[] = {"none", "sws", "boring"};
    return IDS[survey];
}
