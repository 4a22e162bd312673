#include "calc/countermeasure/treated.h"

static size_t capacity(const DesignInput *input) {
    return profile_capacity(input->site) + 1;
}

size_t treated_bytes(const DesignInput *input) {
    return capacity(input) * (sizeof(Slice) + sizeof(Safety) + sizeof(Test));
}

static void add_part(TreatedGround *ground, Slice slice, Safety safety, double top_m, double bottom_m) {
    slice.top_m = top_m;
    slice.bottom_m = bottom_m;
    ground->safety[ground->profile.count] = safety;
    ground->profile.slices[ground->profile.count++] = slice;
}

TreatedGround treated_ground(const DesignInput *input, const Option *option, bool large, void *storage) {
    const Safety *safety = large ? input->large_safety : input->safety;
    TreatedGround ground = {.large = large, .profile = *input->profile, .peak_ru = NAN};
    ground.shaking = shaking_of(large ? input->large : input->scenario, input->rules, input->profile);
    ground.profile.slices = storage;
    ground.profile.count = 0;
    ground.safety = (Safety *)(ground.profile.slices + capacity(input));
    ground.tests = (Test *)(ground.safety + capacity(input));

    bool treats = !option->ruled_out && option->method->treat;
    for (size_t i = 0; i < input->profile->count; i++) {
        Slice slice = input->profile->slices[i];
        /* Both parts keep the stresses of the whole, so the untreated one keeps its FL. */
        bool cut = treats && slice.top_m < option->depth_m && option->depth_m < slice.bottom_m;
        if (cut)
            add_part(&ground, slice, safety[i], slice.top_m, option->depth_m);
        add_part(&ground, slice, safety[i], cut ? option->depth_m : slice.top_m, slice.bottom_m);
    }
    if (treats)
        option->method->treat(input, option, &ground);
    return ground;
}

void treated_recompute(const DesignInput *input, TreatedGround *ground) {
    safety_compute(&ground->profile, input->rules, input->rules->standard, ground->shaking, ground->safety);
}

Verdict verdict_after(const DesignInput *input, const Option *option, bool large) {
    _Alignas(double) unsigned char storage[treated_bytes(input)];
    TreatedGround ground = treated_ground(input, option, large, storage);
    return verdict_of(&ground.profile, ground.safety, input->rules, ground.firm_m);
}
