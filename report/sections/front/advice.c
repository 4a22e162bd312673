#include "report/document/phrases.h"
#include "report/sections/after_works.h"
#include "report/sections/front/front_blocks.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"
#include "report/sections/survey_advice.h"

static const double PRICE_WIDTH = 156.0;

typedef struct {
    const char *label; /* NULL where there is nothing to buy */
    Range yen;
    bool works; /* so the amount depends on the house */
} Quote;

static Quote quote_of(const LotResult *result) {
    if (result->status == STATUS_ERROR)
        return (Quote){.label = NULL};
    const Option *option = plan_budget(&result->plan);
    if (result->plan.course == COURSE_SURVEY_FIRST)
        return (Quote){"front.survey_cost", result->survey_bill.total_yen, false};
    if (option)
        return (Quote){result->plan.course == COURSE_WORKS      ? "front.works_cost"
                       : result->plan.course == COURSE_OPTIONAL ? "front.optional_cost"
                                                                : "front.budget_cost",
                       option->works.total_yen, true};
    return (Quote){.label = NULL};
}

static const char *then(const Document *document, const char *text, const char *sentence) {
    return *sentence ? phrase_continued(document->words, document->arena, text, sentence) : text;
}

/* What the method does, and those of its limits that a buyer must hear before paying. */
static const char *promise_of(const Document *document, const Option *option) {
    static const char *const LIMITS[] = {"unknown_within", "ks_assumed_in_silty_sand", "soft_clay_remains",
                                         "ground_unchanged"};
    const char *text = say_of(document, "about", option->method->id);
    /* Rank B2 has a sentence of its own. */
    if (workings_has_caveat(&option->workings, "liquefies_below") && !option_ends_at_b2(option))
        text = then(document, text, say(document, "limit.liquefies_below"));
    for (size_t i = 0; i < COUNT_OF(LIMITS); i++)
        if (workings_has_caveat(&option->workings, LIMITS[i]))
            text = then(document, text, say_of(document, "limit", LIMITS[i]));
    bool fails = workings_has_caveat(&option->workings, "fails_in_large");
    return then(document, text, say(document, fails ? "limit.fails_in_large" : "limit.medium_only"));
}

static const char *details_of(const Document *document) {
    const LotResult *result = document->result;
    const Plan *plan = &result->plan;
    const Option *option = plan_budget(plan);
    const char *method = option ? say_of(document, "method", option->method->id) : "", *text = "";
    if (plan->course == COURSE_SURVEY_FIRST) {
        text = say_with(document, "front.order_survey", "survey", advice_survey(document));
        text = then(document, say_of(document, "why", why_id(result->advice.why)), text);
        text = then(document, text, advice_survey_scope(document));
        text = then(document, text,
                    option ? say_with(document, "front.if_works_needed", "method", method, "cost",
                                      say_about_yen(document, option->works.total_yen))
                           : say(document, "front.works_unpriced"));
        return then(document, text, after_alternatives(document));
    }
    if (result->advice.survey.need != NEED_NOTHING)
        text = say_with(document, "front.settled_by", "survey", advice_survey(document), "cost",
                        say_about_yen(document, result->survey_bill.total_yen));
    if (option && plan->course == COURSE_WORKS)
        text = promise_of(document, option);
    else if (option && plan->course != COURSE_NONE_SERVES)
        text = say_with(document, "front.if_wanted", "method", method);
    for (size_t i = 0; option && option->conditions[i]; i++)
        text = then(document, text, say_of(document, "condition", option->conditions[i]));
    if (option && option->later.count > 0)
        text =
            then(document, text,
                 say_with(document, "front.with_removal", "cost", say_about_yen(document, option->life_yen)));
    text = then(document, text, after_alternatives(document));
    /* The usual price of levelling holds neither after lateral flow nor beside a house's own estimate. */
    if (plan->count > 0 && !result->repair)
        text =
            then(document, text,
                 say_with(document, "front.repair_cost", "cost", say_about_yen(document, plan->repair_yen)));
    return text;
}

static void draw_course(Document *document) {
    const LotResult *result = document->result;
    Flow *flow = &document->flow;
    if (result->status == STATUS_ERROR) {
        flow_text(flow, flow_bold(flow, 10.0), say(document, "front.mend_input"));
        return;
    }
    flow_text(flow, flow_bold(flow, 10.0), advice_course(document));
    const char *details = details_of(document);
    if (*details) {
        flow_space(flow, 2.0);
        flow_text(flow, flow_type(flow, SIZE_BODY), details);
    }
}

static void draw_quote(Document *document) {
    Flow *flow = &document->flow;
    Quote quote = quote_of(document->result);
    Box box = flow_take(flow, quote.works ? 70.0 : 52.0);
    canvas_round_box(flow->canvas, box, 3.0, WHITE, NO_PEN);
    box = box_inset(box, 5.0);
    paragraph_fit(flow->canvas, flow->arena, say(document, quote.label), flow_muted(flow, 8.0),
                  (Box){box.x, box.y + 2.0, box.width, 12.0}, ALIGN_CENTRE);
    /* An amount shrinks as far as it must: it is never cut short. */
    const char *amount = say_about_yen(document, quote.yen);
    Type type = {15.0, flow->theme->accent, true};
    type.size *= fmin(1.0, box.width / canvas_text_width(flow->canvas, amount, type));
    canvas_text(flow->canvas, (Point){box_centre(box).x, box.y + 28.0}, ALIGN_CENTRE, type, amount);
    if (!quote.works)
        return;
    const House *house = &document->result->lot->house;
    const char *terms[] = {
        say_with(document,
                 house->size_origin == ORIGIN_ASSUMED ? "front.for_assumed_house" : "front.for_house", "area",
                 say_number(document, house_area_m2(house), 0)),
        say(document, "front.not_a_quotation")};
    for (size_t i = 0; i < COUNT_OF(terms); i++)
        paragraph_fit(flow->canvas, flow->arena, terms[i], flow_muted(flow, SIZE_SMALL),
                      (Box){box.x, box.y + 39.0 + 10.5 * (double)i, box.width, 10.5}, ALIGN_CENTRE);
}

static void draw_next_step(Document *document) {
    if (quote_of(document->result).label)
        document_columns(document, draw_course, document->flow.width - PRICE_WIDTH - COLUMN_GAP, draw_quote);
    else
        draw_course(document);
}

void front_next_step(Document *document) {
    flow_heading(&document->flow,
                 say(document, document->result->repair ? "repair.front_next" : "heading.next_step"), 40.0);
    document_panel(document, draw_next_step, document->style->theme.tint, 0);
}

static const char *firmness_text(const Document *document) {
    const LotResult *result = document->result;
    const Sensitivity *sensitivity = &result->sensitivity;
    if (!result->governing)
        return say(document, "front.no_survey");
    const Verdict *verdict = evaluation_verdict(&result->governing->evaluation);
    if (sensitivity->firmness == FIRMNESS_GAPS && verdict->plasticity_open_m > 0.0 && !verdict->gaps_reach_c)
        return say_with(document, "front.plasticity_open", "thickness",
                        say_metres(document, verdict->plasticity_open_m, 1));
    if (sensitivity->firmness == FIRMNESS_GAPS)
        return verdict->unknown_m > 0.0 ? say_with(document, "front.gaps", "thickness",
                                                   say_metres(document, verdict->unknown_m, 1))
                                        : say(document, "front.untested_clay");
    if (sensitivity->best == sensitivity->worst)
        return say(document, "front.firm");
    return say_with(document,
                    sensitivity->firmness == FIRMNESS_FIRM ? "front.firm_at_worst" : "front.sensitive",
                    "best", rank_id(sensitivity->best), "worst", rank_id(sensitivity->worst));
}

static const char *firmness_name(const Document *document) {
    const LotResult *result = document->result;
    Firmness firmness = result->sensitivity.firmness;
    if (firmness == FIRMNESS_SENSITIVE && result->governing->borrowed)
        return say(document, "front.firm_nearby");
    /* A C that no variation lifts may still be too little to build on. */
    if (firmness == FIRMNESS_FIRM &&
        (result->advice.survey.need != NEED_NOTHING || result->advice.why == WHY_UNSETTLED))
        return say(document, "front.unproven");
    return say_of(document, "firmness", firmness_id(firmness));
}

void front_certainty(Document *document) {
    Flow *flow = &document->flow;
    flow_heading(flow, say_with(document, "heading.certainty", "firmness", firmness_name(document)), 14.0);
    document_text(document, firmness_text(document));
    flow_space(flow, 2.0);
    remarks_plain(document);
}
