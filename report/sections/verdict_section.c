/* Page 1: how likely damage is, how sure that is, what to do and what it will cost. */
#include "report/sections/front/front_blocks.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"

static const double LEAST_PICTURE = 92.0, TALLEST_PICTURE = 215.0;
enum { MOST_PROBLEMS = 8 };

static void draw_lot(Document *document) {
    const Lot *lot = document->result->lot;
    Tabular *table = tabular_new(&document->flow, *lot->owner ? "hLhL" : "hL", 8.5);
    document_fact(document, table, "front.lot", lot->id);
    if (*lot->owner)
        document_fact(document, table, "front.owner",
                      say_with(document, "front.owner_name", "name", lot->owner));
    if (*lot->address) {
        tabular_cell(table, say(document, "front.address"));
        tabular_span(table, lot->address, *lot->owner ? 3 : 1);
    }
    tabular_draw(table);
}

static void draw_lateral_flow(Document *document) {
    flow_text(&document->flow, (Type){SIZE_BODY, style_ink_on(document->style, document->style->alarm), true},
              say(document, "front.lateral_flow"));
}

static void draw_least_picture(Document *document) {
    front_picture(document, LEAST_PICTURE);
}

static void draw_advice(Document *document) {
    front_next_step(document);
    front_certainty(document);
}

static void draw(Document *document) {
    Flow *flow = &document->flow;
    document_title_block(document, say(document, "heading.report"));
    draw_lot(document);
    flow_space(flow, 9.0);
    contents_leads(document);
    front_rank(document);
    if (document->result->lot->lateral_flow) {
        flow_space(flow, 4.0);
        document_panel(document, draw_lateral_flow, document->style->alarm, 0);
    }
    if (document->result->status == STATUS_ERROR) {
        front_next_step(document);
        flow_heading(flow, say(document, "heading.errors"), 30.0);
        remarks_problems(document, SEVERITY_ERROR, MOST_PROBLEMS);
        return;
    }
    /* The drawing takes what the words leave; where they leave too little, it is what moves on. */
    static const double HEADING_SPACES = 24.5;
    double spare = flow->bottom - flow->y - HEADING_SPACES - document_measure(document, draw_least_picture) -
                   document_measure(document, draw_advice);
    if (spare >= 0.0)
        front_picture(document, fmin(LEAST_PICTURE + spare, TALLEST_PICTURE));
    draw_advice(document);
    /* A tilted house keeps to one page; its ground has a chapter of its own. */
    if (spare < 0.0 && !document->result->repair)
        front_picture(document, 150.0);
}

const Section VERDICT_SECTION = {"verdict", NULL, draw, NULL};
