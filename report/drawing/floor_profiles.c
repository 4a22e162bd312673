#include "report/drawing/floor_drawings.h"

#include "report/pdf/chart.h"

static const double HEIGHT = 135.0;
static const double LEAST_DROP_MM = 20.0; /* or a level floor would look as steep as any */

/* One chart, looking along `angle_rad` of the plan. */
typedef struct {
    Document *document;
    const Settlement *settlement;
    double angle_rad, start_m;
    Chart chart;
} View;

static View view_in(Document *document, const Settlement *settlement, Box box, double angle_rad,
                    const char *key) {
    Range along_m = floor_extent(&settlement->floor, angle_rad).x_m;
    Chart chart = {
        {box.x + CHART_MARGIN, box.y + 14.0, box.width - CHART_MARGIN - 6.0,
         box.height - CHART_MARGIN - 14.0},
        axis_to(round_mm(along_m.high - along_m.low), 8, say(document, key)),
        axis_to(fmax(LEAST_DROP_MM, settlement->differential_mm), 5, say(document, "repair.axis_drop"))};
    chart_grid(&document->flow, &chart);
    chart_frame(&document->flow, &chart, LABEL_LEFT | LABEL_BELOW);
    return (View){document, settlement, angle_rad, along_m.low, chart};
}

static Point place(const View *view, FloorPoint point) {
    return chart_point(&view->chart, floor_turned(point, view->angle_rad).x_m - view->start_m,
                       view->settlement->extent.level_mm.high - point.level_mm);
}

static Pen line_pen(const Style *style, bool worst) {
    return worst ? (Pen){style->alarm, 1.5, DASH_NONE} : (Pen){style->theme.muted, 0.6, DASH_NONE};
}

static Pen chord_pen(const Style *style) {
    return (Pen){style->theme.ink, 0.7, DASH_LONG};
}

static Mark point_mark(Colour colour) {
    return (Mark){MARK_CIRCLE, 3.5, colour, 0};
}

static void draw_line(const View *view, const FloorLine *line, bool worst) {
    const Settlement *settlement = view->settlement;
    Canvas *canvas = view->document->canvas;
    Pen pen = line_pen(view->document->style, worst);
    Point *points = ARENA_NEW(view->document->arena, Point, line->count);
    for (size_t step = 0; step < line->count; step++) {
        points[step] =
            place(view, settlement->floor.points[floor_line_index(&settlement->lines, line, step)]);
        mark_draw(canvas, points[step], point_mark(pen.colour));
    }
    canvas_polyline(canvas, points, line->count, pen);
    if (worst && line->count > 2)
        canvas_line(canvas, points[0], points[line->count - 1], chord_pen(view->document->style));
}

static void draw_lines(const View *view, bool rows) {
    const FloorLines *lines = &view->settlement->lines;
    const FloorLine *worst = NULL;
    double steepest = -1.0;
    for (const FloorLine *line = lines->lines; line < lines->lines + lines->count; line++) {
        if (line->is_row != rows)
            continue;
        draw_line(view, line, false);
        double tilt = settlement_along(view->settlement, line).tilt_per_mille;
        if (tilt >= steepest) {
            steepest = tilt;
            worst = line;
        }
    }
    if (worst)
        draw_line(view, worst, true);
}

/* Each point is tied to its place on the plane, so the tie is its residual. */
static void draw_scatter(const View *view) {
    const Settlement *settlement = view->settlement;
    const Style *style = view->document->style;
    for (size_t i = 0; i < settlement->floor.count; i++) {
        FloorPoint point = settlement->floor.points[i], fitted = point;
        fitted.level_mm -= plane_residual_mm(&settlement->plane, point);
        canvas_line(view->document->canvas, place(view, point), place(view, fitted), line_pen(style, false));
        mark_draw(view->document->canvas, place(view, point), point_mark(style->alarm));
    }
}

void floor_profiles_draw(Document *document, const Settlement *settlement) {
    const Style *style = document->style;
    Box left = flow_take(&document->flow, HEIGHT);
    left.width = (left.width - COLUMN_GAP) / 2.0;
    Box right = {left.x + left.width + COLUMN_GAP, left.y, left.width, left.height};
    bool grid = settlement->lines.on_grid;
    double angle_rad =
        grid ? settlement->lines.angle_rad : atan2(-settlement->plane.slope_y, -settlement->plane.slope_x);
    View along =
        view_in(document, settlement, left, angle_rad, grid ? "repair.axis_rows" : "repair.axis_slope");
    View across = view_in(document, settlement, right, angle_rad + PI / 2.0,
                          grid ? "repair.axis_columns" : "repair.axis_across");
    if (grid) {
        draw_lines(&along, true);
        draw_lines(&across, false);
        const Key keys[] = {{say(document, "repair.key_steepest"), .pen = line_pen(style, true)},
                            {say(document, "repair.key_chord"), .pen = chord_pen(style)},
                            {say(document, "repair.key_lines"), .pen = line_pen(style, false)}};
        flow_legend(&document->flow, keys, COUNT_OF(keys));
        return;
    }
    draw_scatter(&along);
    draw_scatter(&across);
    const Key keys[] = {{say(document, "repair.key_measured"), .mark = point_mark(style->alarm)},
                        {say(document, "repair.key_residual"), .pen = line_pen(style, false)}};
    flow_legend(&document->flow, keys, COUNT_OF(keys));
}
