#include "calc/repair/cause.h"

static const double SOFT_N = 4.0;
static const double SOFT_REACH_M = 10.0;
static const double LEAST_CAUSE_M = 1.0; /* thinner fill or clay lies under most sound houses too */

static void measure_layers(Diagnosis *diagnosis, RepairGround ground) {
    for (size_t i = 0; i < ground.profile->count; i++) {
        const Slice *slice = &ground.profile->slices[i];
        double thickness_m = slice_thickness_m(slice);
        bool made = slice->layer ? slice->layer->made : slice->bottom_m <= ground.site->fill_m;
        if (safety_liquefies(&ground.safety[i])) {
            diagnosis->liquefying_m += thickness_m;
            diagnosis->liquefying_bottom_m = slice->bottom_m;
        }
        if (slice->soil == SOIL_ORGANIC && slice->top_m < ASSESSED_DEPTH_M) {
            diagnosis->peat_m += thickness_m;
            diagnosis->peat_bottom_m = diagnosis->compressible_bottom_m = slice->bottom_m;
        } else if (made) {
            diagnosis->fill_m += thickness_m;
            diagnosis->compressible_bottom_m = slice->bottom_m;
        } else if (soil_is_cohesive(slice->soil) && !(slice->n.value > SOFT_N) &&
                   slice->top_m < SOFT_REACH_M) {
            diagnosis->compressible_bottom_m = fmin(slice->bottom_m, SOFT_REACH_M);
            diagnosis->soft_clay_m += diagnosis->compressible_bottom_m - slice->top_m;
        }
    }
}

static Cause likeliest_cause(const Diagnosis *diagnosis, Answer history) {
    static const Cause ORDER[] = {CAUSE_PEAT, CAUSE_LIQUEFACTION, CAUSE_FILL, CAUSE_SOFT_CLAY};
    if (history == ANSWER_YES)
        return CAUSE_LIQUEFACTION;
    for (size_t i = 0; i < COUNT_OF(ORDER); i++)
        if (diagnosis->suspects[ORDER[i]])
            return ORDER[i];
    return CAUSE_UNKNOWN;
}

/* Peat creeps for decades; liquefied sand has settled within days. A log alone does not show that the
 * sand ever liquefied, so it never shows that settlement has ended. */
static Answer likely_settling(const Diagnosis *diagnosis, Answer history) {
    if (diagnosis->cause == CAUSE_PEAT)
        return ANSWER_YES;
    bool liquefied = diagnosis->cause == CAUSE_LIQUEFACTION &&
                     (diagnosis->cause_origin == ORIGIN_GIVEN || history == ANSWER_YES);
    return liquefied && !diagnosis->suspects[CAUSE_PEAT] ? ANSWER_NO : ANSWER_UNKNOWN;
}

Diagnosis diagnose(const Damage *damage, Answer history, RepairGround ground) {
    Diagnosis diagnosis = {.cause = damage->cause, .still_settling = damage->still_settling};
    if (ground.site)
        measure_layers(&diagnosis, ground);
    else
        diagnosis.peat_m = diagnosis.fill_m = diagnosis.soft_clay_m = diagnosis.liquefying_m = NAN;
    diagnosis.suspects[CAUSE_PEAT] = diagnosis.peat_m > 0.0;
    diagnosis.suspects[CAUSE_FILL] = round_mm(diagnosis.fill_m) >= LEAST_CAUSE_M;
    diagnosis.suspects[CAUSE_SOFT_CLAY] = round_mm(diagnosis.soft_clay_m) >= LEAST_CAUSE_M;
    diagnosis.suspects[CAUSE_LIQUEFACTION] =
        history == ANSWER_YES || (history == ANSWER_UNKNOWN && diagnosis.liquefying_m > 0.0);

    diagnosis.cause_origin = damage->cause == CAUSE_UNKNOWN ? ORIGIN_ASSUMED : ORIGIN_GIVEN;
    if (damage->cause == CAUSE_UNKNOWN)
        diagnosis.cause = likeliest_cause(&diagnosis, history);
    else
        diagnosis.suspects[damage->cause] = true;
    diagnosis.settling_origin = damage->still_settling == ANSWER_UNKNOWN ? ORIGIN_ASSUMED : ORIGIN_GIVEN;
    if (damage->still_settling == ANSWER_UNKNOWN)
        diagnosis.still_settling = likely_settling(&diagnosis, history);
    return diagnosis;
}

const char *cause_id(Cause cause) {
    static const char *const IDS[] = {"unknown", "fill",         "retaining_wall",
                                      "peat",    "liquefaction", "soft_clay"};
    return IDS[cause];
}
