#include "report/drawing/floor_drawings.h"

#include "report/drawing/paints.h"

static const double LABEL_RISE = 8.5, PADDING = 15.0;
static const double MAP_COORDINATES_M = 100.0;

typedef struct {
    Document *document;
    const Settlement *settlement;
    Chart chart;
    Point origin_m; /* not zero for map coordinates, which are too long for an axis */
} FloorPlan;

static Point place(const FloorPlan *plan, FloorPoint point) {
    return chart_point(&plan->chart, point.x_m - plan->origin_m.x, point.y_m - plan->origin_m.y);
}

/* Both axes have one scale. */
static FloorPlan plan_in(Document *document, const Settlement *settlement, Box room) {
    FloorExtent extent = floor_extent(&settlement->floor, 0.0);
    Range x = extent.x_m, y = extent.y_m;
    Point origin = {fabs(x.low) > MAP_COORDINATES_M ? floor(x.low) : 0.0,
                    fabs(y.low) > MAP_COORDINATES_M ? floor(y.low) : 0.0};
    double scale = fmin((room.width - 2.0 * PADDING) / (x.high - x.low),
                        (room.height - 2.0 * PADDING) / (y.high - y.low));
    Point middle = {range_middle(x) - origin.x, range_middle(y) - origin.y};
    Point half = {room.width / scale / 2.0, room.height / scale / 2.0};
    double step = round_step(25.0 / scale);
    Chart chart = {room,
                   {middle.x - half.x, middle.x + half.x, step, "x (m)"},
                   {middle.y + half.y, middle.y - half.y, step, "y (m)"}};
    return (FloorPlan){document, settlement, chart, origin};
}

static void draw_lines(const FloorPlan *plan) {
    const FloorLines *lines = &plan->settlement->lines;
    for (const FloorLine *line = lines->lines; line < lines->lines + lines->count; line++) {
        Point *points = ARENA_NEW(plan->document->arena, Point, line->count);
        for (size_t step = 0; step < line->count; step++)
            points[step] = place(plan, plan->settlement->floor.points[floor_line_index(lines, line, step)]);
        canvas_polyline(plan->document->canvas, points, line->count,
                        (Pen){plan->document->style->theme.muted, 0.6, DASH_NONE});
    }
}

static Pen arrow_pen(const Style *style) {
    return (Pen){colour_tint(style->theme.accent, 0.55), 2.0, DASH_NONE};
}

static void draw_arrow(const FloorPlan *plan) {
    const Settlement *settlement = plan->settlement;
    Point way = {-settlement->plane.slope_x / settlement->overall_per_mille,
                 settlement->plane.slope_y / settlement->overall_per_mille};
    Point centre = place(plan, settlement->plane.centre);
    double reach = fmin(plan->chart.plot.width, plan->chart.plot.height) * 0.25;
    Point neck = {centre.x + way.x * reach, centre.y + way.y * reach};
    Point head[] = {{neck.x + way.x * 8.0, neck.y + way.y * 8.0},
                    {neck.x - way.y * 4.0, neck.y + way.x * 4.0},
                    {neck.x + way.y * 4.0, neck.y - way.x * 4.0}};
    Pen pen = arrow_pen(plan->document->style);
    canvas_line(plan->document->canvas, (Point){centre.x - way.x * reach, centre.y - way.y * reach}, neck,
                pen);
    canvas_polygon(plan->document->canvas, head, COUNT_OF(head), pen.colour, NO_PEN);
}

/* The lower the point, the darker its mark. */
static Mark mark_of(const Style *style, double share) {
    return (Mark){MARK_CIRCLE, 6.5, colour_tint(style->alarm, share), style->theme.ink};
}

/* A label that would cover an earlier one is left to the table of points. */
static void draw_label(const FloorPlan *plan, size_t index, Point *taken, size_t *taken_count) {
    const Settlement *settlement = plan->settlement;
    Point at = place(plan, settlement->floor.points[index]);
    for (size_t i = 0; i < *taken_count; i++)
        if (fabs(taken[i].x - at.x) < 22.0 && fabs(taken[i].y - at.y) < 2.0 * LABEL_RISE)
            return;
    taken[(*taken_count)++] = at;
    double lift_mm = settlement_lift_mm(settlement, index);
    Type type = flow_type(&plan->document->flow, SIZE_SMALL);
    type.bold = lift_mm == settlement->differential_mm;
    label_draw(plan->document, (Point){at.x, at.y - LABEL_RISE}, ALIGN_CENTRE, type,
               say_number(plan->document, -lift_mm, 0));
}

static void draw_points(const FloorPlan *plan) {
    const Settlement *settlement = plan->settlement;
    size_t count = settlement->floor.count, taken_count = 0;
    for (size_t i = 0; i < count; i++)
        mark_draw(plan->document->canvas, place(plan, settlement->floor.points[i]),
                  mark_of(plan->document->style,
                          settlement_lift_mm(settlement, i) / fmax(25.0, settlement->differential_mm)));
    Point taken[FLOOR_MAX_POINTS];
    for (size_t i = 0; i < count; i++)
        if (settlement_lift_mm(settlement, i) == 0.0 ||
            settlement_lift_mm(settlement, i) == settlement->differential_mm)
            draw_label(plan, i, taken, &taken_count);
    for (size_t i = 0; i < count; i++)
        draw_label(plan, i, taken, &taken_count);
}

void floor_plan_draw(Document *document, const Settlement *settlement, double height) {
    Flow *flow = &document->flow;
    Box box = flow_take(flow, height);
    Box room = {box.x + CHART_MARGIN, box.y + 14.0, box.width - CHART_MARGIN - 2.0,
                box.height - CHART_MARGIN - 14.0};
    FloorPlan plan = plan_in(document, settlement, room);
    bool slopes = settlement->overall_per_mille >= 1.0;
    draw_lines(&plan);
    if (slopes)
        draw_arrow(&plan);
    draw_points(&plan);
    chart_frame(flow, &plan.chart, LABEL_LEFT | LABEL_BELOW);
    const Key keys[] = {
        {say(document, "repair.key_point"), .mark = mark_of(document->style, 0.6)},
        {slopes ? say(document, "repair.key_slope") : NULL, .pen = arrow_pen(document->style)}};
    flow_legend(flow, keys, COUNT_OF(keys));
}
