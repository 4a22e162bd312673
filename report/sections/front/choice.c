#include "report/owner/owner_advice.h"
#include "report/sections/front/front_blocks.h"

static void draw_way(Document *document, OwnerWay way) {
    Flow *flow = &document->flow;
    flow_text(flow, flow_bold(flow, SIZE_BODY), way.title);
    front_amount(document, way.amount, flow_take(flow, 19.0), ALIGN_LEFT);
    flow_text(flow, flow_type(flow, 8.5), way.text);
}

static void draw_prevention(Document *document) {
    const OwnerView *view = &document->owner;
    const Option *option = plan_budget(&document->result->plan);
    const House *house = &document->result->lot->house;
    OwnerWay way = owner_choice(view).prevent;
    way.text = owner_then(
        view, way.text,
        say_with(document,
                 house->size_origin == ORIGIN_ASSUMED ? "choice.for_assumed_house" : "choice.for_house",
                 "area", say_number(document, house_area_m2(house), 0)));
    if (option->later.count > 0)
        way.text = owner_then(
            view, way.text,
            say_with(document, "front.with_removal", "cost", say_about_yen(document, option->life_yen)));
    if (document->result->plan.course == COURSE_WORKS)
        way.text = owner_then(view, way.text, say_of(document, "about", option->method->id));
    way.text = owner_with_cautions(view, way.text, CAUTION_OF_WORKS);
    if (!workings_has_caveat(&option->workings, "fails_in_large"))
        way.text = owner_then(view, way.text, say(document, "limit.medium_only"));
    draw_way(document, way);
}

static void draw_repair(Document *document) {
    draw_way(document, owner_choice(&document->owner).repair);
}

static void draw_ways(Document *document) {
    Flow *flow = &document->flow;
    double top = flow->y, middle = flow->left + flow->width / 2.0;
    document_columns(document, draw_prevention, (flow->width - COLUMN_GAP) / 2.0, draw_repair);
    canvas_polyline(flow->canvas, (Point[]){{middle, top}, {middle, flow->y}}, 2, flow_rule(flow));
}

void front_choice(Document *document) {
    const OwnerView *view = &document->owner;
    Flow *flow = &document->flow;
    OwnerChoice choice = owner_choice(view);
    if (!*choice.repair.text)
        return;
    flow_heading(flow, say(document, *choice.prevent.title ? "choice.heading" : "choice.heading_alone"),
                 *choice.prevent.title ? 100.0 : 26.0);
    if (*choice.prevent.title) {
        document_panel(document, draw_ways, 0, document->style->theme.rule);
        flow_space(flow, 3.0);
        flow_text(flow, flow_bold(flow, SIZE_BODY), choice.balance);
    } else {
        document_text(document, choice.repair.text);
    }
    if (*choice.note)
        flow_text(flow, flow_type(flow, SIZE_SMALL), choice.note);
}
