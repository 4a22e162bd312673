#include "report/document/phrases.h"
#include "report/sections/front/front_blocks.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"

static const double PRICE_WIDTH = 156.0;

typedef struct {
    const char *label; /* NULL where there is nothing to buy */
    Range yen;
    bool works; /* so the amount depends on the house */
} Quote;

static Quote quote_of(const LotResult *result) {
    if (result->status == STATUS_ERROR)
        return (Quote){.label = NULL};
    const Option *option = plan_cheapest(&result->plan);
    if (result->plan.course == COURSE_SURVEY_FIRST)
        return (Quote){"front.survey_cost", result->survey_bill.total_yen, false};
    if (option)
        return (Quote){result->plan.course == COURSE_WORKS ? "front.works_cost" : "front.optional_cost",
                       option->works.total_yen, true};
    return (Quote){.label = NULL};
}

static const char *then(const Document *document, const char *text, const char *sentence) {
    return phrase_continued(document->words, document->arena, text, sentence);
}

/* What the method does, and those of its limits that a buyer must hear before paying. */
static const char *promise_of(const Document *document, const Option *option) {
    static const char *const LIMITS[] = {"liquefies_below",   "unknown_within",  "ks_assumed_in_silty_sand",
                                         "clearance_unknown", "some_settlement", "ground_unchanged"};
    const char *text = say_of(document, "about", option->method->id);
    for (size_t i = 0; i < COUNT_OF(LIMITS); i++)
        if (workings_has_caveat(&option->workings, LIMITS[i]))
            text = then(document, text, say_of(document, "limit", LIMITS[i]));
    return option->method->effect == EFFECT_IMPROVES_GROUND
               ? then(document, text, say(document, "limit.medium_only"))
               : text;
}

static const char *details_of(const Document *document) {
    const LotResult *result = document->result;
    const Plan *plan = &result->plan;
    const Option *option = plan_cheapest(plan);
    const char *method = option ? say_of(document, "method", option->method->id) : "", *text = "";
    if (plan->course == COURSE_SURVEY_FIRST) {
        text = say_with(document, "front.order_survey", "survey", remarks_survey(document));
        return then(document, text,
                    option ? say_with(document, "front.if_works_needed", "method", method, "cost",
                                      say_about_yen(document, option->works.total_yen))
                           : say(document, "front.works_unpriced"));
    }
    if (option && plan->course == COURSE_WORKS)
        text = promise_of(document, option);
    else if (option)
        text = say_with(document, "front.if_wanted", "method", method);
    if (option && option->later.count > 0)
        text =
            then(document, text,
                 say_with(document, "front.with_removal", "cost", say_about_yen(document, option->life_yen)));
    /* The usual price of levelling holds neither after lateral flow nor beside a house's own estimate. */
    if (plan->count > 0 && !result->repair)
        text =
            then(document, text,
                 say_with(document, "front.repair_cost", "cost", say_about_yen(document, plan->repair_yen)));
    return text;
}

/* Whether the advised survey belongs in the next step: money would be spent on a doubtful rank, or comfort
 * taken from one. */
static bool survey_comes_first(const LotResult *result) {
    Course course = result->plan.course;
    if (result->sensitivity.advice.need == NEED_NOTHING)
        return false;
    if (course == COURSE_NOTHING || course == COURSE_OPTIONAL)
        return result->governing->borrowed || result->sensitivity.worst == RANK_C;
    return course == COURSE_WORKS;
}

/* "" where there is no survey to do before deciding. */
static const char *precaution_of(const Document *document) {
    const LotResult *result = document->result;
    if (result->status == STATUS_ERROR)
        return "";
    if (survey_comes_first(result))
        return say_with(document,
                        result->plan.course == COURSE_WORKS ? "front.before_signing" : "front.before_relying",
                        "survey", remarks_survey(document), "cost",
                        say_about_yen(document, result->survey_bill.total_yen));
    Bill boring = result_design_boring(result);
    return boring.count > 0
               ? say_with(document, "front.before_design", "cost", say_about_yen(document, boring.total_yen))
               : "";
}

static void draw_precaution(Document *document) {
    flow_text(&document->flow, (Type){SIZE_BODY, document->style->alarm, true}, precaution_of(document));
}

static void draw_course(Document *document) {
    const LotResult *result = document->result;
    Flow *flow = &document->flow;
    if (result->status == STATUS_ERROR) {
        flow_text(flow, flow_bold(flow, 10.0), say(document, "front.mend_input"));
        return;
    }
    const Option *recommended = plan_recommended(&result->plan);
    flow_text(flow, flow_bold(flow, 10.0),
              recommended ? say_with(document, "course.works", "method",
                                     say_of(document, "method", recommended->method->id))
                          : say_of(document, "course", course_id(result->plan.course)));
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
    /* Framed, because red alone fades on a grey copy. */
    if (*precaution_of(document)) {
        flow_space(&document->flow, 5.0);
        document_panel(document, draw_precaution, WHITE, document->style->alarm);
    }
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
    const char *text = say(document, "front.firm");
    if (sensitivity->firmness == FIRMNESS_SENSITIVE)
        text = say_with(document, "front.sensitive", "best", rank_id(sensitivity->best), "worst",
                        rank_id(sensitivity->worst));
    else if (sensitivity->firmness == FIRMNESS_GAPS && verdict->unknown_m > 0.0)
        text = say_with(document, "front.gaps", "thickness", say_metres(document, verdict->unknown_m, 1));
    else if (sensitivity->firmness == FIRMNESS_GAPS)
        text = say(document, "front.untested_clay");
    if (sensitivity->advice.need != NEED_NOTHING && result->plan.course != COURSE_SURVEY_FIRST &&
        !survey_comes_first(result))
        text = then(document, text,
                    say_with(document, "front.settled_by", "survey", remarks_survey(document), "cost",
                             say_about_yen(document, result->survey_bill.total_yen)));
    return text;
}

void front_certainty(Document *document) {
    Flow *flow = &document->flow;
    Firmness firmness = document->result->sensitivity.firmness;
    /* However steady a neighbour's rank is, it is not this lot's. */
    bool nearby =
        firmness == FIRMNESS_FIRM && document->result->governing && document->result->governing->borrowed;
    flow_heading(flow,
                 say_with(document, "heading.certainty", "firmness",
                          nearby ? say(document, "front.firm_nearby")
                                 : say_of(document, "firmness", firmness_id(firmness))),
                 14.0);
    document_text(document, firmness_text(document));
    flow_space(flow, 2.0);
    remarks_plain(document);
}
