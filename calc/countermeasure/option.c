#include "calc/countermeasure/option.h"

double design_target_h1_m(const DesignInput *input) {
    return input->verdict.worst.h1_m > 3.0 ? 5.0 : 3.0;
}

Verdict verdict_when_treated(const DesignInput *input, double depth_m) {
    return verdict_of(input->profile, input->safety, input->rules, depth_m);
}

double option_length_m(const Option *option) {
    return layout_count(&option->layout) * option->depth_m;
}

double option_volume_m3(const Option *option) {
    return option_length_m(option) * PI / 4.0 * option->diameter_m * option->diameter_m;
}

static Option blank_option(const Method *method, const DesignInput *input) {
    return (Option){.method = method,
                    .pitch_m = NAN,
                    .depth_m = NAN,
                    .diameter_m = NAN,
                    .margin_m = NAN,
                    .after = input->verdict,
                    .break_even = {NAN, NAN}};
}

void option_design(Option *option, const Method *method, const DesignInput *input, Range repair_yen) {
    *option = blank_option(method, input);
    bool blocked = input->house->existing && !method->under_existing_house;
    const char *reason = blocked ? "house_stands" : method->design(input, option);
    if (reason) {
        /* The figures explain the reason; half a design would only mislead. */
        Workings workings = option->workings;
        workings.caveat_count = 0;
        *option = blank_option(method, input);
        option->workings = workings;
        option->ruled_out = reason;
        return;
    }
    option->meets_target =
        method->effect == EFFECT_CARRIES_HOUSE || option->after.worst.h1_m > design_target_h1_m(input);
    workings_caveat(&option->workings, "ground_unchanged", method->effect == EFFECT_CARRIES_HOUSE);
    option->life_yen = range_sum(option->works.total_yen, option->later.total_yen);
    if (method->effect != EFFECT_NONE && repair_yen.low > 0.0)
        option->break_even =
            (Range){option->life_yen.low / repair_yen.high, option->life_yen.high / repair_yen.low};
}

bool option_may_serve(const Option *option) {
    return option->meets_target && !option->method->district_only;
}

bool option_serves(const Option *option) {
    return option_may_serve(option) && !option->condition;
}

bool option_reaches_a_or_b1(const Option *option) {
    return option->method->effect == EFFECT_IMPROVES_GROUND && option->after.worst.rank <= RANK_B1;
}
