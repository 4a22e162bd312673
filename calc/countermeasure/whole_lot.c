#include "calc/countermeasure/whole_lot.h"

#include "calc/countermeasure/appraisal.h"

#include <string.h>

/* A deeper design can meet looser sand or weaker bearing ground, so the trials repeat until none asks more.
 */
enum { MOST_ROUNDS = 8 };

static DesignFloor floor_with(DesignFloor floor, const Option *option) {
    return (DesignFloor){fmax(floor.least_depth_m, option->depth_m),
                         fmin(floor.widest_pitch_m, option->pitch_m),
                         fmax(floor.least_diameter_m, option->diameter_m)};
}

static bool asks_more(DesignFloor floor, DesignFloor than) {
    return floor.least_depth_m > than.least_depth_m || floor.widest_pitch_m < than.widest_pitch_m ||
           floor.least_diameter_m > than.least_diameter_m;
}

static bool bears_on(const Option *option, const DesignInput *governing, const DesignInput *other) {
    if (option->method->effect == EFFECT_IMPROVES_GROUND)
        return other->verdict.worst.h1_by_sand_m <= design_target_h1_m(governing);
    const Slice *tip = profile_slice_at(other->profile, option->depth_m);
    return tip ? tip->role != ROLE_UNLOGGED : other->profile->ends_firm;
}

/* Adds to the option the conditions of its trials, and returns what they ask. */
static DesignFloor try_at_others(Option *option, const DesignInput *input) {
    DesignFloor designed = floor_with(NO_DESIGN_FLOOR, option), asked = designed;
    for (size_t i = 0; i < input->other_count; i++) {
        DesignInput other = input->others[i];
        if (!bears_on(option, input, &other))
            continue;
        other.floor = designed;
        Option trial;
        option_try(&trial, option->method, &other);
        if (!trial.meets_if_tested) {
            option_require(option, "other_point",
                           !trial.ruled_out || strcmp(trial.ruled_out, "sand_too_thin") != 0);
            continue;
        }
        asked = floor_with(asked, &trial);
        for (const char *const *id = trial.conditions; *id; id++)
            option_require(option, *id, strcmp(*id, "thin_layer") != 0);
    }
    return asked;
}

void option_design_for_lot(Option *option, const Method *method, const DesignInput *input, Range repair_yen) {
    option_design(option, method, input, repair_yen);
    for (int round = 1; option->meets_if_tested; round++) {
        DesignInput larger_input = *input;
        larger_input.floor = try_at_others(option, input);
        if (!asks_more(larger_input.floor, floor_with(NO_DESIGN_FLOOR, option)))
            return;
        Option larger;
        option_design(&larger, method, &larger_input, repair_yen);
        if (!larger.meets_if_tested || round == MOST_ROUNDS) {
            option_require(option, "other_point", true);
            return;
        }
        *option = larger;
        workings_caveat(&option->workings, "sized_for_other_point", true);
    }
}
