#include "report/pdf/chart.h"

#include "base/number.h"

#include <math.h>

double round_step(double value) {
    double power = pow(10.0, floor(log10(value))), leading = value / power - 1e-9;
    return power * (leading <= 1.0 ? 1.0 : leading <= 2.0 ? 2.0 : leading <= 5.0 ? 5.0 : 10.0);
}

Axis axis_to(double most, int steps, const char *title) {
    most = most > 0.0 ? most : 1.0;
    double step = round_step(most / steps);
    return (Axis){0.0, ceil(most / step - 1e-9) * step, step, title};
}

Axis axis_reversed(Axis axis) {
    return (Axis){axis.to, axis.from, axis.step, axis.title};
}

static double share_of(Axis axis, double value) {
    return fmin(1.0, fmax(0.0, (value - axis.from) / (axis.to - axis.from)));
}

double chart_x(const Chart *chart, double x) {
    return chart->plot.x + chart->plot.width * share_of(chart->x, x);
}

double chart_y(const Chart *chart, double y) {
    return chart->plot.y + chart->plot.height * share_of(chart->y, y);
}

Point chart_point(const Chart *chart, double x, double y) {
    return (Point){chart_x(chart, x), chart_y(chart, y)};
}

Box chart_box(const Chart *chart, double x1, double x2, double y1, double y2) {
    Point a = chart_point(chart, x1, y1), b = chart_point(chart, x2, y2);
    return (Box){fmin(a.x, b.x), fmin(a.y, b.y), fabs(b.x - a.x), fabs(b.y - a.y)};
}

/* The value of an axis's nth tick, from the least; NAN past the last. */
static double tick(Axis axis, int index) {
    double value = (ceil(fmin(axis.from, axis.to) / axis.step - 1e-9) + index) * axis.step;
    return axis.step > 0.0 && value <= fmax(axis.from, axis.to) + 1e-9 ? value : NAN;
}

void chart_grid(const Flow *flow, const Chart *chart) {
    Pen pen = {flow->theme->rule, 0.25, DASH_NONE};
    for (int i = 0; !isnan(tick(chart->x, i)); i++)
        canvas_line(flow->canvas, chart_point(chart, tick(chart->x, i), chart->y.from),
                    chart_point(chart, tick(chart->x, i), chart->y.to), pen);
    for (int i = 0; !isnan(tick(chart->y, i)); i++)
        canvas_line(flow->canvas, chart_point(chart, chart->x.from, tick(chart->y, i)),
                    chart_point(chart, chart->x.to, tick(chart->y, i)), pen);
}

/* `side` is 1 below the plot and −1 above it. */
static void label_x(const Flow *flow, const Chart *chart, double edge, double side) {
    Type type = flow_muted(flow, SIZE_LABEL);
    Box plot = chart->plot;
    double free_from = -INFINITY;
    for (int i = 0; !isnan(tick(chart->x, i)); i++) {
        const char *text = number_short(flow->arena, tick(chart->x, i));
        double width = canvas_text_width(flow->canvas, text, type);
        /* The end labels stay within the plot's width, clear of a neighbouring chart. */
        double x =
            CLAMP(chart_x(chart, tick(chart->x, i)) - width / 2.0, plot.x - 1.5, plot.x + plot.width - width);
        if (x < free_from)
            continue;
        canvas_text(flow->canvas, (Point){x, edge + 6.5 * side}, ALIGN_LEFT, type, text);
        free_from = x + width + 2.0;
    }
    if (chart->x.title)
        paragraph_fit(flow->canvas, flow->arena, chart->x.title, flow_type(flow, SIZE_SMALL),
                      (Box){plot.x, edge + 17.5 * side - 5.0, plot.width, 10.0}, ALIGN_CENTRE);
}

void chart_frame(const Flow *flow, const Chart *chart, int labels) {
    Box plot = chart->plot;
    canvas_box(flow->canvas, plot, 0, (Pen){flow->theme->muted, 0.5, DASH_NONE});
    if (labels & LABEL_BELOW)
        label_x(flow, chart, plot.y + plot.height, 1.0);
    if (labels & LABEL_ABOVE)
        label_x(flow, chart, plot.y, -1.0);
    if (!(labels & LABEL_LEFT))
        return;
    for (int i = 0; !isnan(tick(chart->y, i)); i++)
        canvas_text(flow->canvas, (Point){plot.x - 3.0, chart_y(chart, tick(chart->y, i))}, ALIGN_RIGHT,
                    flow_muted(flow, SIZE_LABEL), number_short(flow->arena, tick(chart->y, i)));
    if (chart->y.title) {
        bool shared = labels & LABEL_ABOVE;
        Box box = {plot.x - CHART_MARGIN, plot.y - (shared ? 25.0 : 14.5),
                   CHART_MARGIN + (shared ? -2.0 : plot.width), shared ? 20.0 : 10.0};
        paragraph_fit(flow->canvas, flow->arena, chart->y.title,
                      flow_type(flow, shared ? SIZE_LABEL : SIZE_SMALL), box,
                      shared ? ALIGN_RIGHT : ALIGN_LEFT);
    }
}

void mark_draw(Canvas *canvas, Point centre, Mark mark) {
    static const double EDGE = 0.7;
    Pen pen = {mark.edge, EDGE, DASH_NONE};
    double x = centre.x, y = centre.y, r = mark.size / 2.0;
    switch (mark.shape) {
    case MARK_CIRCLE:
        canvas_dot(canvas, centre, mark.size + EDGE, mark.edge);
        canvas_dot(canvas, centre, mark.size - (mark.edge ? EDGE : 0.0), mark.fill);
        break;
    case MARK_SQUARE:
        canvas_box(canvas, (Box){x - 0.9 * r, y - 0.9 * r, 1.8 * r, 1.8 * r}, mark.fill, pen);
        break;
    case MARK_TRIANGLE:
        canvas_polygon(canvas,
                       (Point[]){{x, y - 1.2 * r}, {x + 1.15 * r, y + 0.8 * r}, {x - 1.15 * r, y + 0.8 * r}},
                       3, mark.fill, pen);
        break;
    case MARK_DIAMOND:
        r *= 1.25;
        canvas_polygon(canvas, (Point[]){{x, y - r}, {x + r, y}, {x, y + r}, {x - r, y}}, 4, mark.fill, pen);
        break;
    case MARK_NONE:
        break;
    }
}

void paint_box(Canvas *canvas, Box box, Paint paint) {
    if (!(box.width > 0.0 && box.height > 0.0))
        return;
    canvas_box(canvas, box, paint.fill, NO_PEN);
    canvas_hatch(canvas, box, paint.hatch, paint.ink);
}

void flow_legend(Flow *flow, const Key *keys, size_t count) {
    static const double SWATCH = 15.0, GAP = 4.0, BETWEEN = 11.0, ROW = 12.5;
    Type type = flow_type(flow, SIZE_SMALL);
    Box row = {0};
    double x = INFINITY;
    flow_space(flow, 3.0);
    for (const Key *key = keys; key < keys + count; key++) {
        if (!key->text)
            continue;
        double width = fmin(canvas_text_width(flow->canvas, key->text, type), flow->width - SWATCH - GAP);
        if (x + SWATCH + GAP + width > flow->left + flow->width) {
            row = flow_take(flow, ROW);
            x = row.x;
        }
        Box swatch = {x, row.y + 2.0, SWATCH, ROW - 4.0};
        Point middle = box_centre(swatch);
        paint_box(flow->canvas, swatch, key->paint);
        if (key->paint.fill || key->paint.hatch)
            canvas_box(flow->canvas, swatch, 0, (Pen){flow->theme->muted, 0.3, DASH_NONE});
        canvas_line(flow->canvas, (Point){x, middle.y}, (Point){x + SWATCH, middle.y}, key->pen);
        mark_draw(flow->canvas, middle, key->mark);
        paragraph_fit(flow->canvas, flow->arena, key->text, type, (Box){x + SWATCH + GAP, row.y, width, ROW},
                      ALIGN_LEFT);
        x += SWATCH + GAP + width + BETWEEN;
    }
}
