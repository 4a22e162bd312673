#include "base/result.h"

#include <string.h>

const char *result_position_source(const LotResult *result) {
    static const char *const IDS[] = {"row", "survey", "address", "parcel"};
    return position_known(result->lot->position) ? IDS[result->lot->placed_by]
           : position_known(result->position)    ? IDS[PLACED_BY_SURVEY]
                                                 : "";
}

const Verdict *result_verdict(const LotResult *result, size_t scenario) {
    if (result->status != STATUS_OK && result->status != STATUS_PARTIAL)
        return NULL;
    const Verdict *verdict = &result->governing->evaluation.outcomes[scenario].verdict;
    return verdict_ranked(verdict) ? verdict : NULL;
}

bool verdict_by_soft_clay(const Verdict *verdict) {
    return verdict->best.soft_clay_decided || verdict->worst.soft_clay_decided;
}

bool verdict_has_gaps(const Verdict *verdict) {
    return verdict->unknown_m > 0.0 || verdict->plasticity_open_m > 0.0 ||
           verdict->worst.h1_m < verdict->best.h1_m;
}

bool result_was_read(const LotResult *result) {
    return result->status != STATUS_ERROR;
}

bool result_has_ground(const LotResult *result) {
    return result->status != STATUS_ERROR && result->governing;
}

bool result_has_rank(const LotResult *result) {
    return result_verdict(result, SCENARIO_MEDIUM) != NULL;
}

bool result_by_jra(const LotResult *result) {
    return strcmp(result->basis->rules.standard->family, "jra") == 0;
}

const Finding *result_support(const LotResult *result) {
    for (size_t i = 0; result->governing && i < result->finding_count; i++)
        if (result->findings[i].record == result->governing->support)
            return &result->findings[i];
    return NULL;
}

bool result_is_other_point(const LotResult *result, const Finding *finding) {
    return finding != result->governing && !finding->borrowed &&
           verdict_ranked(evaluation_verdict(&finding->evaluation));
}

const Finding *result_finding_of(const LotResult *result, const Survey *survey) {
    for (size_t i = 0; i < result->finding_count; i++)
        if (&result->findings[i].record->survey == survey)
            return &result->findings[i];
    return NULL;
}

JudgedLot result_judged(const LotResult *result) {
    Judged *surveys = ARENA_NEW(result->problems.arena, Judged, result->finding_count);
    JudgedLot lot = {.surveys = surveys};
    for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++) {
        if (finding == result->governing)
            lot.governing = lot.count;
        if (finding == result->governing || !finding->borrowed)
            surveys[lot.count++] = evaluation_judged(&finding->evaluation);
    }
    return lot;
}

Recommendation recommendation_of(const LotResult *result) {
    const Option *chosen = plan_recommended(&result->plan);
    Course course = result->plan.course;
    if (chosen)
        return (Recommendation){chosen->method->id, chosen->works.total_yen};
    if (course == COURSE_SURVEY_FIRST)
        return (Recommendation){"survey", result->survey_bill.total_yen};
    return (Recommendation){
        course == COURSE_NOTHING || course == COURSE_OPTIONAL ? "none" : course_id(course), {NAN, NAN}};
}
