#include "calc/lot/course.h"

static bool is_proven_c(const Verdict *verdict) {
    return verdict->best.rank_by_sand == RANK_C;
}

static bool is_clear_of_c(const Verdict *verdict) {
    return verdict->worst.rank != RANK_C;
}

static void add_doubt(Doubts *doubts, const Variation *variation) {
    Varied input = variation->input;
    if (input == VARIED_UNTESTED)
        doubts->untested_to_m = round_mm(variation->change.top_m + variation->change.thickness_m);
    doubts->no_boring = doubts->no_boring || input == VARIED_FAR_BORING;
    doubts->water = doubts->water || input == VARIED_WATER;
    doubts->soil = doubts->soil || input == VARIED_FINES || input == VARIED_PLASTICITY;
    doubts->lent_n = doubts->lent_n || input == VARIED_LENT_N;
}

static Doubts doubts_of(JudgedLot lot, const Sensitivity *sensitivity) {
    const Site *site = lot.surveys[lot.governing].site;
    const Verdict *verdict = lot.surveys[lot.governing].verdict;
    bool proven = is_proven_c(verdict), clear = is_clear_of_c(verdict);
    Doubts doubts = {.no_own_survey = site->borrowed};
    /* In a range, what the known ground lacks for a C is in its gaps, or in sand of untested plasticity. */
    if (!proven && !clear) {
        doubts.gaps = verdict->gaps_reach_c;
        doubts.soil = verdict->plasticity_open_m > 0.0;
    }
    for (const Variation *variation = sensitivity->variations;
         variation < sensitivity->variations + sensitivity->count; variation++)
        if (variation->assumed &&
            (is_proven_c(&variation->verdict) != proven || is_clear_of_c(&variation->verdict) != clear))
            add_doubt(&doubts, variation);
    doubts.no_boring =
        doubts.no_boring || (!clear && own_surveys(lot, SURVEY_BORING) == 0 && !site->boring_is_near);
    return doubts;
}

static Why why_of(Doubts doubts) {
    return doubts.no_own_survey                        ? WHY_BORROWED
           : doubts.gaps || doubts.untested_to_m > 0.0 ? WHY_GAPS
           : doubts.soil                               ? WHY_SOIL
           : doubts.water                              ? WHY_WATER
           : doubts.lent_n                             ? WHY_LENT_N
           : doubts.no_boring                          ? WHY_NO_BORING
                                                       : WHY_PLAIN;
}

static Why take(Plan *plan, Course course, Why why) {
    plan->course = course;
    return why;
}

static Why take_settled(Plan *plan, const Verdict *verdict, const Sensitivity *sensitivity) {
    if (is_proven_c(verdict) && plan_cheapest(plan))
        return take(plan, COURSE_WORKS, WHY_PLAIN);
    if (is_proven_c(verdict))
        return take(plan, COURSE_NONE_SERVES, plan_budget(plan) ? WHY_CONDITION : WHY_PLAIN);
    if (!is_clear_of_c(verdict))
        return take(plan, COURSE_ENGINEER, WHY_UNSETTLED);
    if (verdict->worst.rank != RANK_A)
        return take(plan, COURSE_OPTIONAL, WHY_PLAIN);
    return sensitivity->second_alone_is_c ? take(plan, COURSE_OPTIONAL, WHY_SECOND_OPINION)
                                          : take(plan, COURSE_NOTHING, WHY_PLAIN);
}

Advice course_decide(Plan *plan, JudgedLot lot, const Sensitivity *sensitivity, bool lateral_flow,
                     const Basis *basis) {
    const Verdict *verdict = lot.count > 0 ? lot.surveys[lot.governing].verdict : NULL;
    Advice advice = {WHY_NO_SURVEY, survey_order_of(NEED_FIRST_SURVEY)};
    if (verdict) {
        Doubts doubts = doubts_of(lot, sensitivity);
        advice.why = why_of(doubts);
        advice.survey =
            survey_order(lot, doubts, sensitivity, &basis->rules, &basis->scenarios[SCENARIO_MEDIUM]);
    }
    if (lateral_flow || (verdict && verdict->best.rank == RANK_C && verdict->worst.rank_by_sand != RANK_C)) {
        plan->count = 0;
        advice.why = take(plan, COURSE_ENGINEER, lateral_flow ? WHY_LATERAL_FLOW : WHY_SOFT_CLAY);
    } else if (!verdict || advice.survey.need != NEED_NOTHING) {
        plan->course = COURSE_SURVEY_FIRST;
    } else if (advice.why != WHY_PLAIN) {
        advice.why = take(plan, COURSE_ENGINEER, WHY_UNSETTLED);
    } else {
        advice.why = take_settled(plan, verdict, sensitivity);
    }
    return advice;
}

const char *why_id(Why why) {
    static const char *const IDS[] = {"",          "lateral_flow", "soft_clay", "unsettled", "second_opinion",
                                      "condition", "no_survey",    "borrowed",  "gaps",      "soil",
                                      "water",     "lent_n",       "no_boring"};
    return IDS[why];
}
