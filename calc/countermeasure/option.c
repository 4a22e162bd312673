#include "calc/countermeasure/option.h"

#include <assert.h>
#include <string.h>

Verdict verdict_when_firm(const DesignInput *input, double firm_m) {
    return verdict_of(input->profile, input->safety, input->rules, firm_m);
}

double design_target_h1_m(const DesignInput *input) {
    return input->verdict.worst.h1_by_sand_m > 3.0 ? 5.0 : 3.0;
}

double option_length_m(const Option *option) {
    return layout_count(&option->layout) * option->depth_m;
}

double option_volume_m3(const Option *option) {
    return option_length_m(option) * PI / 4.0 * option->diameter_m * option->diameter_m;
}

void option_require(Option *option, const char *condition, bool applies) {
    size_t count = 0;
    while (option->conditions[count] && strcmp(option->conditions[count], condition) != 0)
        count++;
    assert(count < MAX_OPTION_CONDITIONS);
    if (applies)
        option->conditions[count] = condition;
    option->condition = option->conditions[0];
}

bool option_may_serve(const Option *option) {
    return option->meets_if_tested && !option->method->district_only && !option->too_dear;
}

bool option_serves(const Option *option) {
    return option_may_serve(option) && !option->condition;
}

bool option_reaches_a_or_b1(const Option *option) {
    return option->method->effect == EFFECT_IMPROVES_GROUND && option->after.worst.rank_by_sand <= RANK_B1;
}

bool option_ends_at_b2(const Option *option) {
    return option->method->effect == EFFECT_IMPROVES_GROUND && option->after.worst.rank_by_sand == RANK_B2;
}
