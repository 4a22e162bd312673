#include "report/sections/survey_advice.h"

#include "report/document/phrases.h"

const char *advice_course(const Document *document) {
    const LotResult *result = document->result;
    const Option *option = plan_budget(&result->plan);
    return phrase_course(document->words, document->arena, course_id(result->plan.course),
                         why_id(result->advice.why), option ? option->method->id : "");
}

static size_t own_borings(const LotResult *result) {
    size_t count = 0;
    for (size_t i = 0; i < result->finding_count; i++)
        count +=
            !result->findings[i].borrowed && result->findings[i].record->survey.kind == SURVEY_BORING ? 1 : 0;
    return count;
}

const char *advice_survey(const Document *document) {
    const SurveyOrder *order = &document->result->advice.survey;
    const char *name = say_of(document, "need", need_id(order->need));
    if (order->need == NEED_BORING && own_borings(document->result) > 0)
        return say(document, "front.another_boring");
    if (order->need != NEED_DEEPER_HOLE || !known(order->depth_m))
        return name;
    return say_with(document, "front.survey_from", "survey", name, "depth",
                    say_metres(document, order->depth_m, 1));
}

/* Where the lot has several borings, the first depth in each names it. */
static const char *sample_depths(const Document *document, const SurveyOrder *order) {
    const char *list = "";
    for (const SampleOrder *sample = order->samples; sample < order->samples + order->sample_count;
         sample++) {
        const char *depth = say_number(document, sample->depth_m, 2);
        if (own_borings(document->result) > 1 &&
            (sample == order->samples || sample[-1].survey != sample->survey))
            depth = say_with(document, "scope.in_survey", "survey",
                             say_survey(document, result_finding_of(document->result, sample->survey)),
                             "depth", depth);
        list = phrase_listed(document->words, document->arena, list, depth);
    }
    return list;
}

const char *advice_survey_scope(const Document *document) {
    const SurveyOrder *order = &document->result->advice.survey;
    /* A level that stands in only one of the two may be doubted again. */
    if (order->need == NEED_WATER_LEVEL)
        return say(document, "scope.record_water");
    const char *text = "";
    if (order->need == NEED_GRADING)
        text = say_with(document, "scope.samples_at", "depths", sample_depths(document, order));
    else if (need_is_boring(order->need))
        text = say_with(document, "scope.every_layer", "count",
                        say_count(document, MAX(1, order->sample_count)));
    if (known(order->n_to_m))
        text = phrase_continued(
            document->words, document->arena, text,
            say_with(document, "scope.n_to", "depth", say_metres(document, order->n_to_m, 1)));
    if (order->reads_water)
        text = phrase_continued(document->words, document->arena, text, say(document, "scope.water"));
    return text;
}

const char *advice_further_survey(const Document *document) {
    const LotResult *result = document->result;
    if (result->advice.survey.need == NEED_NOTHING)
        return result->advice.why == WHY_UNSETTLED || result->advice.why == WHY_CONDITION
                   ? advice_course(document)
                   : say(document, "judgement.no_survey_needed");
    const char *text = say_with(
        document, result->plan.course == COURSE_SURVEY_FIRST ? "judgement.best_survey" : "front.settled_by",
        "survey", advice_survey(document), "cost", say_about_yen(document, result->survey_bill.total_yen));
    const char *scope = advice_survey_scope(document);
    return *scope ? phrase_continued(document->words, document->arena, text, scope) : text;
}
