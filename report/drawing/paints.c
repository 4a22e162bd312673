#include "report/drawing/paints.h"

static const Hatch DOTS = {6, 6, "0.9 w 1.5 1.5 m 1.51 1.5 l 4.5 4.5 m 4.51 4.5 l S"};
static const Hatch DOTS_AND_DASHES = {
    9, 6, "0.9 w 2 1.5 m 2.01 1.5 l 6.5 1.5 m 6.51 1.5 l 7.5 4.5 m 7.51 4.5 l S 0.35 w 1 4.5 m 5 4.5 l S"};
static const Hatch RINGS = {10, 10,
                            "0.4 w 1 2.5 m 1 4.5 4 4.5 4 2.5 c 4 .5 1 .5 1 2.5 c "
                            "6 7.5 m 6 9.5 9 9.5 9 7.5 c 9 5.5 6 5.5 6 7.5 c S"};
static const Hatch DASHES = {10, 6, "0.35 w .5 1.5 m 4.5 1.5 l 5.5 4.5 m 9.5 4.5 l S"};
static const Hatch LINES = {12, 3, "0.35 w 0 1.5 m 12 1.5 l S"};
static const Hatch STALKS = {10, 10, "0.4 w 2 1 m 2 4 l 3.4 1 m 3.4 4 l 7 6 m 7 9 l 8.4 6 m 8.4 9 l S"};
static const Hatch CROSSES = {10, 10, "0.35 w 1 1 m 4 4 l 1 4 m 4 1 l 6 6 m 9 9 l 6 9 m 9 6 l S"};
static const Hatch BLOCKS = {12, 8, "0.35 w 0 1 m 12 1 l 0 5 m 12 5 l 3 1 m 3 5 l 9 5 m 9 8 l 9 0 m 9 1 l S"};
static const Hatch SLANT = {5, 5, "0.55 w -1 -1 m 6 6 l -1 4 m 1 6 l 4 -1 m 6 1 l S"};
static const Hatch MESH = {7, 7, "0.35 w 0 0 m 7 7 l 0 7 m 7 0 l S"};

Paint soil_paint(const Style *style, SoilClass soil) {
    Colour ink = colour_tint(style->theme.ink, 0.62);
    switch (soil) {
    case SOIL_SAND:
    case SOIL_SAND_SOME:
        return (Paint){style->sand, &DOTS, ink};
    case SOIL_SAND_RICH:
        return (Paint){style->sand, &DOTS_AND_DASHES, ink};
    case SOIL_GRAVEL:
    case SOIL_GRAVEL_SOME:
    case SOIL_GRAVEL_RICH:
        return (Paint){style->gravel, &RINGS, ink};
    case SOIL_SILT:
        return (Paint){style->silt, &DASHES, ink};
    case SOIL_CLAY:
        return (Paint){style->clay, &LINES, ink};
    case SOIL_ORGANIC:
        return (Paint){style->organic, &STALKS, ink};
    case SOIL_TOPSOIL:
    case SOIL_FILL:
        return (Paint){style->fill, &CROSSES, ink};
    case SOIL_ROCK:
        return (Paint){style->rock, &BLOCKS, ink};
    default:
        return (Paint){style->theme.tint, NULL, 0};
    }
}

Paint liquefied_paint(const Style *style) {
    return (Paint){colour_tint(style->liquefied, 0.55), &SLANT, style->liquefied};
}

Paint unknown_paint(const Style *style) {
    return (Paint){colour_tint(style->unranked, 0.12), &MESH, colour_tint(style->unranked, 0.75)};
}

Paint works_paint(const Style *style) {
    return (Paint){style->works, NULL, 0};
}

Pen water_pen(const Style *style) {
    return (Pen){style->water, 1.0, DASH_LONG};
}

void water_draw(const Document *document, double left, double right, double y, double mark_x) {
    Colour colour = document->style->water;
    canvas_line(document->canvas, (Point){left, y}, (Point){right, y}, water_pen(document->style));
    canvas_polygon(document->canvas, (Point[]){{mark_x, y}, {mark_x - 3.2, y - 5.2}, {mark_x + 3.2, y - 5.2}},
                   3, WHITE, (Pen){colour, 0.9, DASH_NONE});
}

Box label_draw(const Document *document, Point at, Align align, Type type, const char *text) {
    double width = canvas_text_width(document->canvas, text, type) + 5.0, height = type.size + 2.5;
    Box patch = {at.x - width * (double)align / 2.0, at.y - height / 2.0, width, height};
    canvas_round_box(document->canvas, patch, 1.5, WHITE, NO_PEN);
    canvas_text(document->canvas, box_centre(patch), ALIGN_CENTRE, type, text);
    return patch;
}

static const double CHIP_SIZE = 7.5;

static void draw_chip(const Flow *flow, const Cell *cell, Box box) {
    Point centre = box_centre(box);
    canvas_round_box(flow->canvas,
                     (Box){centre.x - cell->art_width / 2.0, centre.y - 5.5, cell->art_width, 11.0}, 2.0,
                     *(const Colour *)cell->data, NO_PEN);
    canvas_text(flow->canvas, centre, ALIGN_CENTRE, (Type){CHIP_SIZE, cell->ink, true}, cell->text);
}

void chip_cell(const Document *document, Tabular *table, const char *text, Colour colour) {
    Cell *cell = tabular_cell(table, text);
    cell->art = draw_chip;
    cell->data = arena_copy(document->arena, &colour, sizeof colour);
    cell->ink = style_ink_on(document->style, colour);
    cell->art_width = fmax(22.0, canvas_text_width(document->canvas, text, (Type){CHIP_SIZE, 0, true}) + 7.0);
}

void rank_cell(const Document *document, Tabular *table, Rank best, Rank worst) {
    chip_cell(document, table, say_ranks(document, best, worst), document->style->ranks[worst]);
}

void verdict_cell(const Document *document, Tabular *table, const Verdict *verdict) {
    if (verdict_ranked(verdict))
        rank_cell(document, table, verdict->best.rank, verdict->worst.rank);
    else
        chip_cell(document, table, say_of(document, "status", status_id(verdict->status)),
                  document->style->unranked);
}
