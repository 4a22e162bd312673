#include "report/summary/site_answer.h"

#include "report/document/phrases.h"
#include "report/summary/plan_phrases.h"

static const char *continued(const Document *document, const char *text, const char *sentence) {
    return phrase_continued(document->words, document->arena, text, sentence);
}

static const char *with_count(const Document *document, const char *text, const char *key, size_t count) {
    return count > 0 ? continued(document, text, say_with(document, key, "count", say_count(document, count)))
                     : text;
}

/* Whatever the ranks do not show stands in the same breath, so that the headline never reads as safer. */
static const char *risk_text(const Document *document) {
    const JobTotals *totals = summary_of(document)->totals;
    size_t unjudged = totals->groups[GROUP_UNDETERMINED] + totals->groups[GROUP_ERROR];
    const char *key = unjudged == totals->lots         ? "answer.none_judged"
                      : totals->groups[RANK_C] > 0     ? "answer.at_risk"
                      : totals->settled < totals->lots ? "answer.none_so_far"
                                                       : "answer.none_at_risk";
    const char *text = say_with(document, key, "count", say_count(document, totals->groups[RANK_C]), "lots",
                                say_count(document, totals->lots));
    text = with_count(document, text, "answer.unjudged", unjudged < totals->lots ? unjudged : 0);
    return with_count(document, text, "answer.lateral_flow", totals->lateral_flow);
}

static const char *certainty_text(const Document *document) {
    const JobTotals *totals = summary_of(document)->totals;
    if (totals->settled == totals->lots)
        return say(document, "answer.all_settled");
    const char *text = say_with(document, "answer.settled", "count", say_count(document, totals->settled),
                                "lots", say_count(document, totals->lots));
    if (totals->first_surveys > 0)
        text = continued(document, text,
                         say_with(document, "answer.survey_first", "count",
                                  say_count(document, totals->first_surveys), "at_risk",
                                  say_count(document, totals->first_surveys_at_c)));
    text = with_count(document, text, "answer.engineer",
                      totals->lots - totals->settled - totals->first_surveys - totals->groups[GROUP_ERROR]);
    return with_count(document, text, "answer.errors", totals->groups[GROUP_ERROR]);
}

static const char *surveys_text(const Document *document) {
    const DrillingPlan *plan = &summary_site(document)->drilling;
    size_t own = 0;
    for (size_t need = 0; need < NEED_COUNT; need++)
        own += plan->own[need].lots;
    const char *key = plan->total.lots == 0   ? "answer.no_surveys"
                      : plan->hole_count == 0 ? "answer.own_surveys"
                      : own == 0              ? "answer.holes"
                                              : "answer.holes_and_own";
    return say_with(document, key, "cost", say_about_yen(document, plan->total.yen), "holes",
                    say_count(document, plan->hole_count), "own", say_count(document, own));
}

static const char *repairs_text(const Document *document) {
    const JobTotals *totals = summary_of(document)->totals;
    const char *text = with_count(document, "", "answer.to_repair", totals->to_repair);
    if (totals->repairs.lots == 0)
        return text;
    return continued(document, text,
                     say_with(document, "overview.repairs", "count",
                              say_count(document, totals->repairs.lots), "cost",
                              say_about_yen(document, totals->repairs.yen)));
}

static void draw_sentences(Document *document) {
    Flow *flow = &document->flow;
    flow_text(flow, flow_bold(flow, 12.0), risk_text(document));
    flow_space(flow, 4.0);
    const char *const points[] = {certainty_text(document), surveys_text(document),
                                  plans_verdict(document->words, document->arena, summary_site(document)),
                                  repairs_text(document)};
    for (size_t i = 0; i < COUNT_OF(points); i++)
        if (*points[i])
            flow_bullet(flow, flow_type(flow, SIZE_BODY), points[i]);
}

void site_answer_draw(Document *document) {
    document_panel(document, draw_sentences, document->style->theme.tint, document->style->theme.accent);
    flow_space(&document->flow, 6.0);
}
