#include "report/owner/owner_advice.h"
#include "report/sections/after_works.h"
#include "report/sections/front/front_blocks.h"
#include "report/sections/survey_advice.h"

static const double PRICE_WIDTH = 140.0;

static const char *details_of(const Document *document) {
    const LotResult *result = document->result;
    const OwnerView *view = &document->owner;
    const Option *option = plan_budget(&result->plan);
    const char *text = owner_course(view);
    if (result->plan.course == COURSE_SURVEY_FIRST) {
        text = owner_then(view, text, advice_survey_scope(document));
        text = owner_then(view, text, say(document, "action.send_result"));
        return option ? text : owner_then(view, text, say(document, "front.works_unpriced"));
    }
    if (result->advice.survey.need != NEED_NOTHING)
        text = owner_then(view, text,
                          say_with(document, "front.settled_by", "survey", advice_survey(document), "cost",
                                   say_about_yen(document, result->survey_bill.total_yen)));
    text = owner_then(view, text, owner_condition(view));
    for (size_t i = 1; option && option->condition && option->conditions[i]; i++)
        text = owner_then(view, text, say_of(document, "condition", option->conditions[i]));
    return owner_then(view, text, after_alternatives(document));
}

static void draw_action(Document *document) {
    Flow *flow = &document->flow;
    flow_text(flow, flow_bold(flow, 11.5), owner_action(&document->owner, advice_survey(document)));
    if (result_was_read(document->result))
        flow_text(flow, flow_type(flow, SIZE_BODY), details_of(document));
}

static void draw_survey_price(Document *document) {
    front_figure(document, say(document, "front.survey_cost"),
                 say_about_yen(document, document->result->survey_bill.total_yen), WHITE);
}

static void draw_next_step(Document *document) {
    if (result_was_read(document->result) && document->result->plan.course == COURSE_SURVEY_FIRST)
        document_columns(document, draw_action, document->flow.width - PRICE_WIDTH - COLUMN_GAP,
                         draw_survey_price);
    else
        draw_action(document);
}

void front_next_step(Document *document) {
    const OwnerView *view = &document->owner;
    Flow *flow = &document->flow;
    if (owner_house_is_tilted(view)) {
        flow_heading(flow, say(document, "repair.front_next"), 14.0);
        flow_text(flow, flow_type(flow, SIZE_BODY),
                  owner_then(view, owner_course(view), say(document, "tilted.ground_later")));
        return;
    }
    flow_heading(flow, say(document, "heading.next_step"), 40.0);
    document_panel(document, draw_next_step, document->style->theme.tint, 0);
}
