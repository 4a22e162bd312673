#include "report/drawing/paints.h"
#include "report/owner/owner_verdict.h"
#include "report/sections/front/front_blocks.h"

static const double TILE_WIDTH = 92.0, RANGE_WIDTH = 126.0, TILE_HEIGHT = 70.0;

static const Verdict *verdict_shown(const Document *document) {
    return result_verdict(document->result, SCENARIO_MEDIUM);
}

static void draw_tile(const Document *document, Box box, Colour colour, const char *text, double size) {
    canvas_round_box(document->canvas, box, 4.0, colour, NO_PEN);
    canvas_text(document->canvas, (Point){box_centre(box).x, box_centre(box).y - size * 0.02}, ALIGN_CENTRE,
                (Type){size, style_ink_on(document->style, colour), true}, text);
}

static void draw_letter(Document *document) {
    const Verdict *verdict = verdict_shown(document);
    const Colour *colours = document->style->ranks;
    Box box = flow_take(&document->flow, TILE_HEIGHT);
    if (!verdict) {
        draw_tile(document, box, document->style->unranked, "?", 44.0);
    } else if (verdict->best.rank == verdict->worst.rank) {
        draw_tile(document, box, colours[verdict->worst.rank], rank_id(verdict->worst.rank), 44.0);
    } else {
        double width = (box.width - 18.0) / 2.0;
        draw_tile(document, (Box){box.x, box.y, width, box.height}, colours[verdict->best.rank],
                  rank_id(verdict->best.rank), 27.0);
        draw_tile(document, (Box){box.x + box.width - width, box.y, width, box.height},
                  colours[verdict->worst.rank], rank_id(verdict->worst.rank), 27.0);
        canvas_text(document->canvas, box_centre(box), ALIGN_CENTRE, flow_bold(&document->flow, 12.0),
                    say_with(document, "phrase.range", "from", "", "to", ""));
    }
}

static void draw_sentence(Document *document) {
    Flow *flow = &document->flow;
    const Verdict *verdict = verdict_shown(document);
    const OwnerView *view = &document->owner;
    flow_text(flow, flow_muted(flow, 8.5), say(document, "front.question"));
    paragraph_fit(flow->canvas, flow->arena, owner_headline(view), flow_bold(flow, 20.0),
                  flow_take(flow, 27.0), ALIGN_LEFT);
    flow_text(flow, flow_type(flow, 10.0), owner_verdict(view));
    if (*owner_provisional(view))
        flow_text(flow, flow_bold(flow, SIZE_BODY), owner_provisional(view));
    if (verdict && verdict_by_soft_clay(verdict))
        flow_text(flow, flow_bold(flow, 10.0),
                  say_with(document, "verdict.by_sand", "rank",
                           say_ranks(document, verdict->best.rank, verdict->worst.rank), "sand",
                           say_ranks(document, verdict->best.rank_by_sand, verdict->worst.rank_by_sand)));
}

/* The five ranks in a row. The lot's are in full colour, framed and pointed at. */
static void draw_scale(Document *document) {
    const Verdict *verdict = verdict_shown(document);
    const Style *style = document->style;
    Flow *flow = &document->flow;
    Box box = flow_take(flow, 38.0);
    double pitch = (box.width + 3.0) / RANK_COUNT, y = box.y + 11.0;
    for (Rank rank = RANK_A; rank < RANK_COUNT; rank++) {
        bool here = verdict && rank >= verdict->best.rank && rank <= verdict->worst.rank;
        Box cell = {box.x + pitch * (double)rank, y, pitch - 3.0, 15.0};
        Colour colour = colour_tint(style->ranks[rank], here ? 1.0 : 0.3);
        canvas_box(flow->canvas, cell, colour, (Pen){here ? style->theme.ink : 0, 1.2, DASH_NONE});
        double x = box_centre(cell).x;
        canvas_text(flow->canvas, box_centre(cell), ALIGN_CENTRE,
                    (Type){9.0, here ? style_ink_on(style, colour) : style->theme.muted, here},
                    rank_id(rank));
        if (here)
            canvas_polygon(flow->canvas, (Point[]){{x, y - 1.5}, {x - 4.5, y - 7.5}, {x + 4.5, y - 7.5}}, 3,
                           style->theme.ink, NO_PEN);
        if (rank == RANK_A || rank == RANK_B2 || rank == RANK_C)
            paragraph_fit(flow->canvas, flow->arena, severity_of_rank(document->words, rank_id(rank)),
                          flow_muted(flow, SIZE_SMALL), (Box){cell.x, y + 17.5, cell.width, 11.0},
                          ALIGN_CENTRE);
    }
    for (int side = -1; side <= 1; side += 2) {
        double x = box_centre(box).x, end = x + side * (1.5 * pitch - 2.5);
        canvas_polyline(flow->canvas,
                        (Point[]){{x + side * pitch * 0.45, y + 23.0}, {end, y + 23.0}, {end, y + 19.0}}, 3,
                        (Pen){style->theme.muted, 0.4, DASH_NONE});
    }
}

static void draw_inside(Document *document) {
    document_columns(document, draw_letter,
                     document->result->status == STATUS_PARTIAL ? RANGE_WIDTH : TILE_WIDTH, draw_sentence);
    draw_scale(document);
    document->flow.y -= 3.0;
}

void front_rank(Document *document) {
    const Verdict *verdict = verdict_shown(document);
    const Style *style = document->style;
    document_panel(document, draw_inside, 0, verdict ? style->ranks[verdict->worst.rank] : style->unranked);
}
