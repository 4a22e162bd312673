#include "calc/countermeasure/option.h"

double brief_target_h1_m(const Brief *brief) {
    return brief->verdict.worst.h1_m > 3.0 ? 5.0 : 3.0;
}

Verdict brief_verdict_treated(const Brief *brief, double depth_m) {
    return verdict_of(brief->profile, brief->safety, brief->rules, depth_m);
}

double option_length_m(const Option *option) {
    return layout_count(&option->layout) * option->depth_m;
}

double option_volume_m3(const Option *option) {
    return option_length_m(option) * PI / 4.0 * option->diameter_m * option->diameter_m;
}
