#include "report/drawing/works.h"

#include "report/drawing/cutaway.h"

enum { MOST_COLUMNS_DRAWN = 2500 };

/* How far the works reach beyond the footprint. */
static double overhang_m(const Option *option) {
    const Layout *layout = &option->layout;
    if (option->method->shape != SHAPE_COLUMNS)
        return known_or(option->margin_m, 0.0);
    return option->diameter_m / 2.0 +
           (layout->outer_row ? fmax(layout->spacing_x_m, layout->spacing_y_m) : 0.0);
}

/* A dimension line, level or upright, with its length written below it or to its right. */
static void draw_dimension(const Document *document, Point from, Point to, double length_m) {
    Pen pen = {document->style->theme.muted, 0.5, DASH_NONE};
    bool level = from.y == to.y;
    canvas_line(document->canvas, from, to, pen);
    for (const Point *end = (Point[]){from, to}, *stop = end + 2; end < stop; end++)
        canvas_line(document->canvas, (Point){end->x - 2.0, end->y + 2.0},
                    (Point){end->x + 2.0, end->y - 2.0}, pen);
    Point at = {(from.x + to.x) / 2.0 + (level ? 0.0 : 2.0), (from.y + to.y) / 2.0 + (level ? 7.0 : 0.0)};
    label_draw(document, at, level ? ALIGN_CENTRE : ALIGN_LEFT, flow_type(&document->flow, SIZE_LABEL),
               say_metres(document, length_m, 2));
}

static void draw_columns_in_plan(const Document *document, const Option *option, Box footprint,
                                 double scale) {
    const Layout *layout = &option->layout;
    for (int row = 0; row < layout->rows; row++)
        for (int column = 0; column < layout_row_length(layout, row); column++) {
            PlanPoint point = layout_point(layout, row, column);
            canvas_dot(document->canvas,
                       (Point){footprint.x + point.x_m * scale, footprint.y + point.y_m * scale},
                       fmax(option->diameter_m * scale, MIN(3.0, option->pitch_m * scale / 2.0)),
                       document->style->works);
        }
}

static void draw_plan(Document *document, Box box, const Option *option) {
    const House *house = &document->result->lot->house;
    const Style *style = document->style;
    double over_m = overhang_m(option);
    Box room = {box.x, box.y + 2.0, box.width - 48.0, box.height - 26.0};
    double scale =
        fmin(room.width / (house->width_m + 2.0 * over_m), room.height / (house->length_m + 2.0 * over_m));
    Box footprint = {0.0, 0.0, house->width_m * scale, house->length_m * scale};
    footprint.x = box_centre(room).x - footprint.width / 2.0;
    footprint.y = box_centre(room).y - footprint.height / 2.0;
    Box whole = box_inset(footprint, -over_m * scale);

    Shape shape = option->method->shape;
    bool dense = shape == SHAPE_COLUMNS && layout_count(&option->layout) > MOST_COLUMNS_DRAWN;
    bool covered = shape == SHAPE_BLOCK || dense;
    canvas_box(document->canvas, whole, covered ? colour_tint(style->works, 0.45) : 0,
               (Pen){shape == SHAPE_WALL ? style->works : 0, 2.2, DASH_NONE});
    canvas_box(document->canvas, footprint, covered ? 0 : style->theme.tint,
               (Pen){style->theme.ink, 0.8, DASH_NONE});
    if (shape == SHAPE_COLUMNS && !dense)
        draw_columns_in_plan(document, option, footprint, scale);

    double below = whole.y + whole.height + 8.0, beside = whole.x + whole.width + 8.0;
    draw_dimension(document, (Point){footprint.x, below}, (Point){footprint.x + footprint.width, below},
                   house->width_m);
    draw_dimension(document, (Point){beside, footprint.y}, (Point){beside, footprint.y + footprint.height},
                   house->length_m);
}

static void draw_section(Document *document, Box box, const Option *option) {
    const House *house = &document->result->lot->house;
    double over_m = overhang_m(option), scale = box.width * 0.48 / (house->width_m + 2.0 * over_m);
    Cutaway cutaway = {&document->result->governing->evaluation, SCENARIO_MEDIUM,
                       axis_to(fmax(8.0, option->depth_m * 1.2), 5, NULL).to, house->width_m * scale, false};
    Chart chart = cutaway_draw(document, box, &cutaway);
    Box under = {box_centre(chart.plot).x - cutaway.house_width / 2.0, chart.plot.y, cutaway.house_width,
                 chart_y(&chart, option->depth_m) - chart.plot.y};
    Box whole = {under.x - over_m * scale, under.y, under.width + 2.0 * over_m * scale, under.height};

    Colour colour = document->style->works;
    Shape shape = option->method->shape;
    if (shape == SHAPE_BLOCK || option->layout.columns * option->layout.columns > MOST_COLUMNS_DRAWN) {
        canvas_box(document->canvas, whole, colour, NO_PEN);
    } else if (shape == SHAPE_WALL) {
        canvas_box(document->canvas, (Box){whole.x - 1.1, whole.y, 2.2, whole.height}, colour, NO_PEN);
        canvas_box(document->canvas, (Box){whole.x + whole.width - 1.1, whole.y, 2.2, whole.height}, colour,
                   NO_PEN);
    } else {
        double width = fmax(option->diameter_m * scale, MIN(1.8, option->pitch_m * scale / 2.0));
        for (int column = 0; column < option->layout.columns; column++) {
            double x = under.x + layout_point(&option->layout, 0, column).x_m * scale;
            canvas_box(document->canvas, (Box){x - width / 2.0, under.y, width, under.height}, colour,
                       NO_PEN);
        }
    }
    cutaway_finish(document, &chart, &cutaway);
    double beside = whole.x + whole.width + 6.0;
    draw_dimension(document, (Point){beside, whole.y}, (Point){beside, whole.y + whole.height},
                   option->depth_m);
}

void works_draw(Document *document, const Option *option) {
    Flow *flow = &document->flow;
    Box box = flow_take(flow, WORKS_DRAWING_HEIGHT);
    double plan_width = box.width * 0.42, section_x = box.x + plan_width + COLUMN_GAP;
    canvas_text(flow->canvas, (Point){box.x, box.y + 6.0}, ALIGN_LEFT, flow_bold(flow, 8.5),
                say(document, "heading.plan"));
    canvas_text(flow->canvas, (Point){section_x, box.y + 6.0}, ALIGN_LEFT, flow_bold(flow, 8.5),
                say(document, "heading.section"));
    draw_plan(document, (Box){box.x, box.y + 16.0, plan_width, box.height - 16.0}, option);
    draw_section(document, (Box){section_x, box.y + 8.0, box.x + box.width - section_x, box.height - 8.0},
                 option);

    bool gaps = evaluation_verdict(&document->result->governing->evaluation)->unknown_m > 0.0;
    const Key keys[] = {
        {say_of(document, "method", option->method->id), .paint = works_paint(document->style)},
        {say(document, "ground.liquefies"), .paint = liquefied_paint(document->style)},
        {gaps ? say(document, "front.key_unknown") : NULL, .paint = unknown_paint(document->style)},
        {say(document, "site.water"), .pen = water_pen(document->style)}};
    flow_legend(flow, keys, COUNT_OF(keys));
}
