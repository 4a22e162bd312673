#include "report/drawing/rank_charts.h"

#include "report/drawing/paints.h"

static const double PLOT_HEIGHT = 112.0, H1_AXIS_M = 10.0;

static const Outcome *outcome_of(const Document *document, size_t scenario) {
    return &document->result->governing->evaluation.outcomes[scenario];
}

static Chart begin_chart(Document *document, const char *title_key, Axis x, Axis y) {
    Flow *flow = &document->flow;
    paragraph_fit(flow->canvas, flow->arena, say(document, title_key), flow_bold(flow, 8.5),
                  flow_take(flow, 14.0), ALIGN_LEFT);
    Box box = flow_take(flow, PLOT_HEIGHT + 16.0 + CHART_MARGIN);
    return (Chart){{box.x + CHART_MARGIN, box.y + 16.0, box.width - CHART_MARGIN - 5.0, PLOT_HEIGHT}, x, y};
}

static Mark lot_mark(const Document *document, size_t scenario, bool worst) {
    Colour ink = document->style->theme.ink;
    /* The square is the larger, so that it shows behind a circle at the same place. */
    bool medium = scenario == SCENARIO_MEDIUM;
    return (Mark){medium ? MARK_CIRCLE : MARK_SQUARE, medium ? 7.0 : 9.5, worst ? WHITE : ink,
                  worst ? ink : WHITE};
}

/* The known ground, joined to where the lot would lie if all its gaps liquefied. */
static void mark_lot(const Document *document, size_t scenario, Point known_at, Point worst_at) {
    if (hypot(known_at.x - worst_at.x, known_at.y - worst_at.y) > 1.0) {
        canvas_line(document->canvas, known_at, worst_at, (Pen){document->style->theme.ink, 0.7, DASH_DOTS});
        mark_draw(document->canvas, worst_at, lot_mark(document, scenario, true));
    }
    mark_draw(document->canvas, known_at, lot_mark(document, scenario, false));
}

static void draw_zone(const Document *document, Box box, Rank rank) {
    canvas_box(document->canvas, box,
               colour_tint(document->style->ranks[rank], rank == RANK_A || rank == RANK_C ? 0.35 : 0.6),
               (Pen){document->style->theme.muted, 0.5, DASH_NONE});
    canvas_text(document->canvas, (Point){box.x + box.width - 4.0, box.y + 7.5}, ALIGN_RIGHT,
                (Type){8.5, document->style->theme.muted, true}, rank_id(rank));
}

static void rank_chart(Document *document, const char *title_key, const char *axis_key, double limit,
                       Range index) {
    const Verdict *verdict = &outcome_of(document, SCENARIO_MEDIUM)->verdict;
    Chart chart =
        begin_chart(document, title_key,
                    axis_to(CLAMP(index.low * 1.15, 4.0 * limit, 10.0 * limit), 6, say(document, axis_key)),
                    (Axis){0.0, H1_AXIS_M, 1.0, say(document, "judgement.h1_axis")});
    draw_zone(document, chart_box(&chart, 0.0, limit, 0.0, 3.0), RANK_B3);
    draw_zone(document, chart_box(&chart, limit, chart.x.to, 0.0, 3.0), RANK_C);
    draw_zone(document, chart_box(&chart, 0.0, limit, 3.0, 5.0), RANK_B1);
    draw_zone(document, chart_box(&chart, limit, chart.x.to, 3.0, 5.0), RANK_B2);
    draw_zone(document, chart_box(&chart, 0.0, chart.x.to, 5.0, H1_AXIS_M), RANK_A);
    chart_frame(&document->flow, &chart, LABEL_LEFT | LABEL_BELOW);
    mark_lot(document, SCENARIO_MEDIUM, chart_point(&chart, index.low, verdict->best.h1_m),
             chart_point(&chart, index.high, verdict->worst.h1_m));
}

void rank_chart_pl(Document *document) {
    const Verdict *verdict = &outcome_of(document, SCENARIO_MEDIUM)->verdict;
    rank_chart(document, "heading.pl_chart", "judgement.pl_axis", 5.0,
               (Range){verdict->best.pl, verdict->worst.pl});
}

void rank_chart_dcy(Document *document) {
    const Verdict *verdict = &outcome_of(document, SCENARIO_MEDIUM)->verdict;
    rank_chart(document, "heading.dcy_chart", "judgement.dcy_axis",
               fmax(1.0, document->result->basis->rules.dcy_limit_cm),
               (Range){verdict->best.dcy_cm, verdict->worst.dcy_cm});
}

/* A boundary of surface damage, scaled on both axes, with the side that it cuts off in `fill`. A filled one
 * runs on to the top of the chart, as it does in the judgement. Returns its upper end. */
static Point draw_boundary(const Document *document, const Chart *chart, SurfaceCurve which, double scale,
                           Colour fill, Pen pen) {
    const Curve *curve = &document->result->basis->rules.surface_h1_m[which];
    Point points[CURVE_MAX_POINTS + 3] = {chart_point(chart, 0.0, 0.0)};
    size_t count = 1;
    for (size_t i = 0; i < curve->count && curve->x[i] * scale < chart->y.from; i++)
        points[count++] = chart_point(chart, curve->y[i] * scale, curve->x[i] * scale);
    if (fill)
        points[count++] = chart_point(chart, curve_at(curve, chart->y.from / scale) * scale, chart->y.from);
    points[count] = chart_point(chart, 0.0, chart->y.from);
    canvas_polygon(document->canvas, points, count + 1, fill, NO_PEN);
    canvas_polyline(document->canvas, points, count, pen);
    return points[count - 1];
}

static void label_at(const Document *document, Point at, Align align, const char *key) {
    canvas_text(document->canvas, at, align, flow_muted(&document->flow, SIZE_LABEL), say(document, key));
}

static Chart begin_thickness_chart(Document *document, const char *title_key, double h1_m, double h2_m) {
    return begin_chart(document, title_key, (Axis){0.0, h1_m, 1.0, say(document, "judgement.h1_axis")},
                       axis_reversed(axis_to(h2_m, 5, say(document, "judgement.h2_axis"))));
}

void surface_chart(Document *document) {
    const Style *style = document->style;
    Chart chart = begin_thickness_chart(document, "heading.surface_chart", H1_AXIS_M,
                                        fmax(10.0, outcome_of(document, SCENARIO_LARGE)->verdict.best.h2_m));
    canvas_box(document->canvas, chart_box(&chart, 0.0, LARGE_H1_LIMIT_M, 0.0, chart.y.from),
               colour_tint(style->liquefied, 0.12), NO_PEN);
    Pen bound = {style->theme.ink, 0.9, DASH_NONE}, reference = {style->theme.muted, 0.6, DASH_LONG};
    Point end =
        draw_boundary(document, &chart, CURVE_200_GAL, 1.0, colour_tint(style->liquefied, 0.4), bound);
    label_at(document, (Point){end.x + 3.0, end.y + 7.0}, ALIGN_LEFT, "judgement.curve_200");
    end = draw_boundary(document, &chart, CURVE_300_GAL, 1.0, 0, reference);
    label_at(document, (Point){end.x - 3.0, end.y + 4.0}, ALIGN_RIGHT, "judgement.curve_300");
    end = draw_boundary(document, &chart, CURVE_450_GAL, 1.0, 0, reference);
    label_at(document, (Point){chart_x(&chart, H1_AXIS_M) - 2.0, end.y - 6.0}, ALIGN_RIGHT,
             "judgement.curve_450");
    end = chart_point(&chart, LARGE_H1_LIMIT_M, chart.y.from);
    canvas_line(document->canvas, chart_point(&chart, LARGE_H1_LIMIT_M, 0.0), end, bound);
    label_at(document, (Point){end.x + 3.0, end.y + 7.0}, ALIGN_LEFT, "judgement.curve_large");
    chart_frame(&document->flow, &chart, LABEL_LEFT | LABEL_BELOW);
    for (size_t scenario = SCENARIO_LARGE + 1; scenario-- > 0;) {
        const Verdict *verdict = &outcome_of(document, scenario)->verdict;
        mark_lot(document, scenario, chart_point(&chart, verdict->best.h1_m, verdict->best.h2_m),
                 chart_point(&chart, verdict->worst.h1_m, verdict->worst.h2_m));
    }
}

void small_building_chart(Document *document) {
    const Style *style = document->style;
    Chart chart =
        begin_thickness_chart(document, "heading.small_chart", SMALL_CHART_DEPTH_M, SMALL_CHART_DEPTH_M);
    Pen bound = {style->theme.ink, 0.7, DASH_NONE};
    Point outer =
        draw_boundary(document, &chart, CURVE_200_GAL, 1.0, colour_tint(style->liquefied, 0.15), bound);
    Point inner = draw_boundary(document, &chart, CURVE_200_GAL, SMALL_CHART_SCALE,
                                colour_tint(style->liquefied, 0.4), bound);
    double y = chart.plot.y + 8.0;
    label_at(document, (Point){(chart.plot.x + inner.x) / 2.0, y}, ALIGN_CENTRE, "small_effect.large");
    label_at(document, (Point){(inner.x + outer.x) / 2.0, y}, ALIGN_CENTRE, "small_effect.medium");
    label_at(document, (Point){(outer.x + chart_x(&chart, SMALL_CHART_DEPTH_M)) / 2.0, y}, ALIGN_CENTRE,
             "small_effect.small");
    chart_frame(&document->flow, &chart, LABEL_LEFT | LABEL_BELOW);
    SmallChart lot = document->result->governing->evaluation.small_chart;
    mark_draw(document->canvas, chart_point(&chart, lot.h1_m, lot.h2_m),
              lot_mark(document, SCENARIO_MEDIUM, false));
}

void rank_charts_legend(Document *document) {
    const Verdict *verdict = &outcome_of(document, SCENARIO_MEDIUM)->verdict;
    bool gaps = verdict_has_gaps(verdict);
    const Key keys[] = {
        {say(document, "scenario.medium"), .mark = lot_mark(document, SCENARIO_MEDIUM, false)},
        {say(document, "scenario.large"), .mark = lot_mark(document, SCENARIO_LARGE, false)},
        {gaps ? say(document, "judgement.key_worst") : NULL,
         .mark = lot_mark(document, SCENARIO_MEDIUM, true)}};
    flow_legend(&document->flow, keys, COUNT_OF(keys));
}
