#include "report/owner/owner_chance.h"
#include "report/owner/owner_verdict.h"
#include "report/sections/front/front_blocks.h"

void front_amount(Document *document, const char *text, Box box, Align align) {
    Flow *flow = &document->flow;
    /* It shrinks as far as it must: it is never cut short. */
    Type type = {14.0, flow->theme->accent, true};
    type.size *= fmin(1.0, box.width / canvas_text_width(flow->canvas, text, type));
    canvas_text(flow->canvas, (Point){align == ALIGN_LEFT ? box.x : box_centre(box).x, box_centre(box).y},
                align, type, text);
}

void front_figure(Document *document, const char *label, const char *value, Colour fill) {
    Flow *flow = &document->flow;
    Box box = flow_take(flow, 38.0);
    canvas_round_box(flow->canvas, box, 3.0, fill, NO_PEN);
    box = box_inset(box, 4.0);
    paragraph_fit(flow->canvas, flow->arena, label, flow_muted(flow, 8.0),
                  (Box){box.x, box.y, box.width, 11.0}, ALIGN_CENTRE);
    front_amount(document, value, (Box){box.x, box.y + 12.0, box.width, 18.0}, ALIGN_CENTRE);
}

static void draw_gives_way(Document *document) {
    OwnerFigure figure = owner_gives_way(&document->owner);
    front_figure(document, figure.label, figure.value, document->style->theme.tint);
}

static void draw_chance(Document *document) {
    OwnerFigure figure = owner_chance(&document->owner);
    front_figure(document, figure.label, figure.value, document->style->theme.tint);
}

void front_likelihood(Document *document) {
    const OwnerView *view = &document->owner;
    Flow *flow = &document->flow;
    flow_heading(flow, say(document, "chance.heading"), 50.0);
    document_columns(document, draw_gives_way, (flow->width - COLUMN_GAP) / 2.0, draw_chance);
    flow_space(flow, 3.0);
    document_text(document, owner_chance_notes(view));
    if (*owner_living(view))
        document_text(document, owner_living(view));
}
