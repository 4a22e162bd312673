/* Sill jacking (土台上げ工法): the frame is lifted off its footing and packed level. The footing stays where
 * it is, so the ground must have come to rest. */
#include "calc/repair/method.h"

static const char *design(const RepairInput *input, RepairOption *option) {
    double lift_mm = round_mm(input->settlement->differential_mm);
    repair_condition(option, "sill_lift", answer_of(lift_mm <= input->settings->sill_max_lift_mm));
    repair_condition(option, "settlement_ended", repair_settlement_ended(input));
    workings_caveat(&option->workings, "footing_stays", true);
    return NULL;
}

const RepairMethod SILL_JACKING = {
    .id = "sill_jacking",
    .price_item = "repair_sill_jacking",
    .survey = GROUND_SURVEY_NONE,
    .rests_on_ground = true,
    .design = design,
};
