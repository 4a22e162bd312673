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
