#include "calc/countermeasure/plan.h"

#include "calc/countermeasure/whole_lot.h"

static const Method *const METHODS[] = {EACH_METHOD(LIST_POINTER)};

void plan_make(Plan *plan, const DesignInput *input, bool lateral_flow, const PriceList *prices) {
    Bill repair = {.count = 0};
    bill_add(&repair, prices, "repair_after_damage",
             input ? house_price_factor(input->house, input->repair_priced_m2) : 1.0);
    plan->repair_yen = repair.total_yen;
    plan->count = 0;
    plan->serving = 0;
    plan->course = COURSE_SURVEY_FIRST;
    if (lateral_flow || !input || !verdict_ranked(&input->verdict) || input->verdict.worst.rank == RANK_A)
        return;
    for (int i = 0; i < METHOD_COUNT; i++) {
        Option *option = &plan->options[plan->count++];
        option_design_for_lot(option, METHODS[i], input, plan->repair_yen);
        plan->serving += option_serves(option) ? 1 : 0;
    }
}

static const Option *cheapest_that(const Plan *plan, bool (*qualifies)(const Option *)) {
    const Option *cheapest = NULL;
    for (const Option *option = plan->options; option < plan->options + plan->count; option++)
        if (qualifies(option) &&
            (!cheapest || range_middle(option->life_yen) < range_middle(cheapest->life_yen)))
            cheapest = option;
    return cheapest;
}

const Option *plan_cheapest(const Plan *plan) {
    return cheapest_that(plan, option_serves);
}

static bool may_serve_whatever_is_untested(const Option *option) {
    return option_may_serve(option) && option->meets_target;
}

const Option *plan_budget(const Plan *plan) {
    const Option *option = plan_cheapest(plan);
    option = option ? option : cheapest_that(plan, may_serve_whatever_is_untested);
    return option ? option : cheapest_that(plan, option_may_serve);
}

const Option *plan_cheaper_on_condition(const Plan *plan) {
    const Option *cheapest = cheapest_that(plan, option_may_serve);
    return cheapest == plan_budget(plan) ? NULL : cheapest;
}

static bool serves_to_a_or_b1(const Option *option) {
    return option_serves(option) && option_reaches_a_or_b1(option);
}

static bool may_serve_to_a_or_b1(const Option *option) {
    return option_may_serve(option) && option_reaches_a_or_b1(option);
}

const Option *plan_cheapest_to_a_or_b1(const Plan *plan) {
    const Option *outright = cheapest_that(plan, serves_to_a_or_b1);
    return outright ? outright : cheapest_that(plan, may_serve_to_a_or_b1);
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
