#include "calc/countermeasure/appraisal.h"

#include "calc/countermeasure/depths.h"
#include "calc/countermeasure/treated.h"

static Option blank_option(const Method *method) {
    return (Option){.method = method,
                    .pitch_m = NAN,
                    .depth_m = NAN,
                    .diameter_m = NAN,
                    .margin_m = NAN,
                    .break_even = {NAN, NAN}};
}

/* Whether the beds that liquefy from within `depth_m` are no more than a seam (ours). */
static bool only_a_seam(const DesignInput *input, double depth_m) {
    double thickness_m = beds_from_m(input, depth_m);
    return thickness_m > 0.0 && thickness_m < input->settings->least_sand_m;
}

/* Why the method is not worth designing on this lot, or NULL. */
static const char *bar_to(const Method *method, const DesignInput *input) {
    if (method->effect == EFFECT_NONE)
        return NULL;
    if (input->verdict.worst.rank_by_sand == RANK_A)
        return "rank_a_by_sand";
    if (input->house->existing && !method->under_existing_house)
        return "house_stands";
    /* Mixing digs a seam out, which is in proportion to it. */
    return method->shape != SHAPE_BLOCK && only_a_seam(input, RANK_A_CRUST_M) ? "sand_too_thin" : NULL;
}

static void check_target(Option *option, const DesignInput *input) {
    MethodEffect effect = option->method->effect;
    double target_m = design_target_h1_m(input);
    if (effect == EFFECT_CARRIES_HOUSE) {
        option->meets_if_tested = true;
        option->meets_target = !(depth_of_hazard_m(input->profile, input->safety) > option->depth_m);
    } else if (effect == EFFECT_IMPROVES_GROUND && !option->proposal_fails) {
        option->meets_if_tested = option->after.best.h1_by_sand_m > target_m;
        option->meets_target = option->after.worst.h1_by_sand_m > target_m;
    }
    option_require(option, "untested_ground", option->meets_if_tested && !option->meets_target);
    option_require(option, "thin_layer", option->meets_if_tested && only_a_seam(input, target_m));
}

static void note_what_remains(Option *option) {
    MethodEffect effect = option->method->effect;
    const Verdict *after = &option->after;
    bool improves = effect == EFFECT_IMPROVES_GROUND && option->meets_if_tested;
    workings_caveat(&option->workings, "ground_unchanged",
                    effect == EFFECT_CARRIES_HOUSE || effect == EFFECT_REDUCES_DAMAGE);
    workings_caveat(&option->workings, "soft_clay_remains",
                    improves && (after->worst.soft_clay_decided || after->best.soft_clay_decided));
    workings_caveat(&option->workings, "fails_in_large",
                    improves && option->after_large.best.h1_by_sand_m < after->best.h1_by_sand_m &&
                        option->after_large.best.h1_by_sand_m < option->depth_m);
}

void option_try(Option *option, const Method *method, const DesignInput *input) {
    *option = blank_option(method);
    option->ruled_out = method->design(input, option);
    if (option->ruled_out)
        return;
    option->after = verdict_after(input, option, false);
    check_target(option, input);
}

void option_design(Option *option, const Method *method, const DesignInput *input, Range repair_yen) {
    *option = blank_option(method);
    const char *reason = bar_to(method, input);
    reason = reason ? reason : method->design(input, option);
    if (reason) {
        /* The figures explain the reason; half a design would only mislead. */
        Workings workings = option->workings;
        workings.caveat_count = 0;
        *option = blank_option(method);
        option->workings = workings;
        option->ruled_out = reason;
    }
    option->after = verdict_after(input, option, false);
    option->after_large = verdict_after(input, option, true);
    if (reason)
        return;
    check_target(option, input);
    note_what_remains(option);
    option->life_yen = range_sum(option->works.total_yen, option->later.total_yen);
    /* Only works that spare the house its repair can be weighed against it. */
    if (!option->meets_if_tested || !(repair_yen.low > 0.0))
        return;
    option->break_even =
        (Range){option->life_yen.low / repair_yen.high, option->life_yen.high / repair_yen.low};
    option->too_dear = !method->district_only && range_middle(option->life_yen) > repair_yen.high;
    workings_caveat(&option->workings, "dearer_than_repair", option->too_dear);
}
