#include "report/sections/repair/repair_blocks.h"

#include "report/document/phrases.h"
#include "report/document/repair_phrases.h"
#include "report/owner/owner_advice.h"

static const double BADGE_WIDTH = 92.0;

static Colour repair_colour(const Document *document) {
    Answer needed = document->result->repair->need.needed;
    const Style *style = document->style;
    return needed == ANSWER_YES  ? style->ranks[RANK_C]
           : needed == ANSWER_NO ? style->theme.accent
                                 : style->unranked;
}

static void badge(Document *document) {
    const Repair *repair = document->result->repair;
    Flow *flow = &document->flow;
    Box box = flow_take(flow, 50.0);
    Colour colour = repair_colour(document), ink = style_ink_on(document->style, colour);
    canvas_round_box(flow->canvas, box, 4.0, colour, NO_PEN);
    paragraph_fit(flow->canvas, flow->arena, say(document, "repair.front_title"), (Type){8.5, ink, false},
                  (Box){box.x + 4.0, box.y + 6.0, box.width - 8.0, 12.0}, ALIGN_CENTRE);
    paragraph_fit(flow->canvas, flow->arena, say_answer(document, "repair_need", repair->need.needed),
                  (Type){14.0, ink, true}, (Box){box.x + 4.0, box.y + 20.0, box.width - 8.0, 24.0},
                  ALIGN_CENTRE);
}

static void sentences(Document *document) {
    const Repair *repair = document->result->repair;
    const Words *words = document->words;
    Flow *flow = &document->flow;
    const OwnerView *view = &document->owner;
    Type body = flow_type(flow, SIZE_BODY - 0.5);
    if (owner_house_is_tilted(view)) {
        flow_text(flow, flow_bold(flow, 11.5), say(document, "tilted.action"));
        flow_text(flow, body, say(document, "tilted.why"));
    }
    flow_text(flow, flow_bold(flow, 10.0), phrase_repair_verdict(words, repair));
    const char *text =
        say_with(document, repair->settlement.lines.on_grid ? "repair.front_measured" : "repair.front_fitted",
                 "drop", say_number(document, repair->settlement.differential_mm / 10.0, 1), "tilt",
                 say_number(document, repair->need.items[ITEM_TILT].value, 1));
    text = phrase_continued(words, flow->arena, text, phrase_repair_course(words, flow->arena, repair));
    text = owner_with_cautions(view, text, CAUTION_OF_REPAIR);
    const RepairOption *cheaper = repair_cheaper_if_confirmed(repair);
    if (cheaper)
        text = owner_then(view, text,
                          say_with(document, "tilted.cheaper", "method",
                                   say_of(document, "repair_method", cheaper->method->id)));
    flow_text(flow, body, text);
    if (*owner_repair_price(view))
        flow_text(flow, flow_bold(flow, body.size), owner_repair_price(view));
}

static void contents(Document *document) {
    document_columns(document, badge, BADGE_WIDTH, sentences);
}

void repair_front(Document *document) {
    Colour colour = repair_colour(document);
    document_panel(document, contents, colour_tint(colour, 0.06), colour);
    flow_space(&document->flow, 8.0);
}
