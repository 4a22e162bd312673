/* Page 1: how likely damage is, how sure that is, what to do, what it will cost and whom to ask. */
#include "report/owner/owner_contact.h"
#include "report/sections/front/front_blocks.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"

static const double LEAST_PICTURE = 80.0, MOVED_PICTURE = 130.0, TALLEST_PICTURE = 215.0,
                    HEADING_SPACE = 14.0;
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

static void draw_moved_picture(Document *document) {
    front_picture(document, MOVED_PICTURE);
}

static void draw_contact(Document *document) {
    const char *between = arena_printf(document->arena, " %s ", say(document, "contact.between"));
    Tabular *table = tabular_new(&document->flow, "hL", SIZE_BODY);
    document_fact(document, table, "contact.heading",
                  owner_contact(&document->resources->report_options, between, document->arena));
    tabular_draw(table);
}

static void draw_words(Document *document) {
    Flow *flow = &document->flow;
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
    front_likelihood(document);
    front_next_step(document);
    front_choice(document);
    front_certainty(document);
}

/* The contact keeps the foot of page 1, however much the rest has to say. */
static void draw_contact_at(Document *document, double y) {
    Flow *flow = &document->flow;
    guint last_page = canvas_page_count(flow->canvas) - 1;
    double last_y = flow->y;
    canvas_turn_to(flow->canvas, 0);
    flow->y = y;
    draw_contact(document);
    canvas_turn_to(flow->canvas, last_page);
    flow->y = last_page > 0 ? last_y : flow->y;
}

static void draw(Document *document) {
    Flow *flow = &document->flow;
    const Contents *contents = document->subject;
    document_title_block(document, say(document, "heading.report"));
    double bottom = flow->bottom, contact_y = bottom - document_measure(document, draw_contact) - 1.0;
    flow->bottom = contact_y - 5.0;
    for (int step = 1; step <= 3 && document_measure(document, draw_words) > flow->bottom - flow->y; step++)
        flow->shrink = 0.05 * step;
    draw_words(document);
    flow->shrink = 0.0;
    /* The drawing takes the room that the words leave; where that is too little, it opens the next page. */
    double spare = flow->bottom - flow->y - HEADING_SPACE - document_measure(document, draw_least_picture);
    bool drawn = result_was_read(document->result), fits = spare >= 0.0;
    if (drawn && fits)
        front_picture(document, fmin(LEAST_PICTURE + spare, TALLEST_PICTURE));
    flow->bottom = bottom;
    draw_contact_at(document, contact_y);
    if (drawn && !fits && contents->count > 1)
        document_keep(document, draw_moved_picture);
}

const Section VERDICT_SECTION = {"verdict", NULL, draw, NULL};
