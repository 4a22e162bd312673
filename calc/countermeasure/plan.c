#include "calc/countermeasure/plan.h"

static const Method *const METHODS[] = {EACH_METHOD(LIST_POINTER)};

static Option blank_option(const Method *method, const DesignInput *input) {
    return (Option){.method = method,
                    .pitch_m = NAN,
                    .depth_m = NAN,
                    .diameter_m = NAN,
                    .margin_m = NAN,
                    .after = input->verdict,
                    .break_even = {NAN, NAN}};
}

/* Designs and prices one option. Its costs (ours), as ranges in yen with tax:
 *
 *     life cost  = works + removal or upkeep
 *     break-even = life cost/repair cost, from low/high to high/low */
static void design(Option *option, const Method *method, const DesignInput *input, Range repair_yen) {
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

static Course course_of(const Plan *plan, const Verdict *verdict) {
    if (verdict->worst.rank != RANK_C)
        return COURSE_OPTIONAL;
    if (verdict->status == STATUS_PARTIAL)
        return COURSE_SURVEY_FIRST;
    return plan->serving > 0 ? COURSE_WORKS : COURSE_NONE_SERVES;
}

void plan_make(Plan *plan, const DesignInput *input, bool lateral_flow, const PriceList *prices) {
    Bill repair = {.count = 0};
    bill_add(&repair, prices, "repair_after_damage", 1.0);
    plan->repair_yen = repair.total_yen;
    plan->count = 0;
    plan->cheapest = -1;
    plan->serving = 0;
    if (lateral_flow) {
        plan->course = COURSE_ENGINEER;
        return;
    }
    if (!input || !verdict_ranked(&input->verdict)) {
        plan->course = COURSE_SURVEY_FIRST;
        return;
    }
    if (input->verdict.worst.rank == RANK_A) {
        plan->course = COURSE_NOTHING;
        return;
    }
    for (int i = 0; i < METHOD_COUNT; i++) {
        Option *option = &plan->options[plan->count++];
        design(option, METHODS[i], input, plan->repair_yen);
        if (!option->meets_target || option->method->district_only)
            continue;
        plan->serving++;
        if (plan->cheapest < 0 ||
            range_middle(option->life_yen) < range_middle(plan_cheapest(plan)->life_yen))
            plan->cheapest = i;
    }
    plan->course = course_of(plan, &input->verdict);
}

const Option *plan_cheapest(const Plan *plan) {
    return plan->cheapest < 0 ? NULL : &plan->options[plan->cheapest];
}

const Option *plan_recommended(const Plan *plan) {
    return plan->course == COURSE_WORKS ? plan_cheapest(plan) : NULL;
}

const Option *plan_option(const Plan *plan, const Method *method) {
    for (size_t i = 0; i < plan->count; i++)
        if (plan->options[i].method == method)
            return &plan->options[i];
    return NULL;
}

const char *course_id(Course course) {
    static const char *const IDS[] = {"nothing",      "optional", "works",
                                      "survey_first", "engineer", "none_serves"};
    return IDS[course];
}
