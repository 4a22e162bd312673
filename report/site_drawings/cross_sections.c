#include "report/site_drawings/cross_sections.h"

#include "report/document/phrases.h"
#include "report/drawing/strata.h"
#include "report/site_drawings/plan_model.h"

/* In points. A log is a strip of soil and, to its right, N over what liquefies. */
static const double SOIL_WIDTH = 13.0, N_WIDTH = 42.0, LOG_GAP = 9.0;
static const double HEAD_HEIGHT = 24.0, PLOT_HEIGHT = 170.0, FOOT_HEIGHT = 24.0, LEGEND_HEIGHT = 75.0;
static const double MOST_N = 50.0;

/* What the legend has to explain. */
typedef struct {
    bool soils[SOIL_CLASS_COUNT];
    bool assumed_water, firm_base;
} Shown;

typedef struct {
    const SiteBoring *boring;
    double left;
    double top_m;  /* on the section's axis, which counts upward */
    double from_m; /* the distance from the boring before */
} Log;

static Pen n_pen(const Style *style) {
    return (Pen){style->theme.ink, 0.6, DASH_NONE};
}

static Mark n_mark(const Style *style) {
    return (Mark){MARK_CIRCLE, 2.2, style->theme.ink, 0};
}

/* At their distances along the line, and then pushed apart where they would overlap. */
static void space_logs(Log *logs, size_t count, Box plot) {
    double pitch = SOIL_WIDTH + N_WIDTH + LOG_GAP, length_m = 0.0, along_m = 0.0;
    double first = plot.x + LOG_GAP, last = plot.x + plot.width - pitch;
    for (size_t i = 0; i < count; i++)
        length_m += logs[i].from_m;
    for (size_t i = 0; i < count; i++) {
        along_m += logs[i].from_m;
        logs[i].left = first + (last - first) * (length_m > 0.0 ? along_m / length_m : 0.5);
        logs[i].left = fmax(logs[i].left, i > 0 ? logs[i - 1].left + pitch : first);
    }
    for (size_t i = count; i-- > 0;)
        logs[i].left = fmin(logs[i].left, i + 1 < count ? logs[i + 1].left - pitch : last);
}

static Axis level_axis(const Log *logs, size_t count, bool by_elevation) {
    if (!by_elevation)
        return (Axis){0.0, ASSESSED_DEPTH_M, 5.0, NULL};
    Range top_m = {NAN, NAN};
    for (size_t i = 0; i < count; i++)
        top_m = range_including(top_m, logs[i].top_m);
    double from = ceil(top_m.high + 0.5), to = floor(top_m.low - ASSESSED_DEPTH_M - 0.5);
    return (Axis){from, to, round_step((from - to) / 9.0), NULL};
}

/* The chart of one log, whose y is depth. */
static Chart log_chart(const Chart *section, const Log *log, bool by_elevation) {
    double top = by_elevation ? chart_y(section, log->top_m) : section->plot.y;
    double height = section->plot.height * ASSESSED_DEPTH_M / fabs(section->y.to - section->y.from);
    return (Chart){{log->left, top, SOIL_WIDTH + N_WIDTH, height},
                   {0.0, MOST_N, 0.0, NULL},
                   {0.0, ASSESSED_DEPTH_M, 0.0, NULL}};
}

/* A test without a count breaks the line. */
static void draw_blows(const Document *document, const Chart *chart, const Survey *survey) {
    for (const Test *test = survey->tests; test < survey->tests + survey->test_count; test++) {
        if (!known(test->n) || test->depth_m > ASSESSED_DEPTH_M)
            continue;
        Point at = chart_point(chart, test->n, test->depth_m);
        if (test > survey->tests && known(test[-1].n))
            canvas_line(document->canvas, chart_point(chart, test[-1].n, test[-1].depth_m), at,
                        n_pen(document->style));
        mark_draw(document->canvas, at, n_mark(document->style));
    }
}

static void draw_n_scale(const Document *document, const Chart *chart) {
    Type type = flow_muted(&document->flow, 5.5);
    double foot = chart->plot.y + chart->plot.height;
    for (int n = 10; n < MOST_N; n += 10)
        canvas_line(document->canvas, chart_point(chart, n, 0.0), chart_point(chart, n, ASSESSED_DEPTH_M),
                    (Pen){document->style->theme.rule, 0.2, DASH_NONE});
    canvas_text(document->canvas, (Point){chart->plot.x, foot + 4.5}, ALIGN_LEFT, type, "0");
    canvas_text(document->canvas, (Point){box_centre(chart->plot).x, foot + 4.5}, ALIGN_CENTRE, type, "N");
    canvas_text(document->canvas, (Point){chart_x(chart, MOST_N), foot + 4.5}, ALIGN_RIGHT, type,
                say_number(document, MOST_N, 0));
}

static void draw_log(const Document *document, Chart whole, const Evaluation *evaluation, Shown *shown) {
    const Profile *profile = &evaluation->profile;
    const Safety *safety = evaluation->outcomes[SCENARIO_MEDIUM].safety;
    Chart soil = whole, blows = whole;
    soil.plot.width = SOIL_WIDTH;
    blows.plot = (Box){whole.plot.x + SOIL_WIDTH, whole.plot.y, N_WIDTH, whole.plot.height};
    canvas_box(document->canvas, whole.plot, WHITE, NO_PEN);
    draw_n_scale(document, &blows);
    Bands soils = soil_bands(document->arena, profile, false);
    bands_paint_soil(document, &soil, soils, 1.0);
    bands_paint(document, &blows, liquefied_bands(document->arena, profile, safety),
                liquefied_paint(document->style));
    bands_paint(document, &blows, unknown_bands(document->arena, profile, safety),
                unknown_paint(document->style));
    for (const Band *band = soils.bands; band < soils.bands + soils.count; band++) {
        shown->soils[band->slice->soil] |= band->slice->layer && band->top_m < ASSESSED_DEPTH_M;
        shown->firm_base |= band->slice->role == ROLE_FIRM_BASE;
    }
    draw_blows(document, &blows, evaluation->site.survey);
    Pen edge = {document->style->theme.muted, 0.4, DASH_NONE};
    canvas_box(document->canvas, soil.plot, 0, edge);
    canvas_box(document->canvas, blows.plot, 0, edge);
}

static bool has_assumed_water(const Log *log) {
    return log->boring->evaluation->site.water_m.origin == ORIGIN_ASSUMED;
}

static Pen assumed_water_pen(const Style *style) {
    return (Pen){style->water, 1.0, DASH_DOTS};
}

/* NAN where the water lies below the drawing. */
static double water_y(const Chart *chart, const Log *log) {
    double water_m = log->boring->evaluation->profile.water_m;
    return water_m <= ASSESSED_DEPTH_M ? chart_y(chart, water_m) : NAN;
}

static void draw_water(const Document *document, const Chart *chart, const Log *log, Shown *shown) {
    double left = chart->plot.x, right = left + chart->plot.width, y = water_y(chart, log);
    shown->assumed_water |= has_assumed_water(log);
    if (known(y) && has_assumed_water(log))
        canvas_line(document->canvas, (Point){left, y}, (Point){right, y},
                    assumed_water_pen(document->style));
    else if (known(y))
        water_draw(document, left, right, y, right - 6.0);
}

/* Only the surface and recorded water are joined: nobody has seen the ground between two borings. */
static void join_logs(const Document *document, const Chart *section, const Log *log, bool by_elevation) {
    Chart before = log_chart(section, log - 1, by_elevation), chart = log_chart(section, log, by_elevation);
    double left = before.plot.x + before.plot.width, right = chart.plot.x;
    if (by_elevation) {
        canvas_line(document->canvas, (Point){left, before.plot.y}, (Point){right, chart.plot.y},
                    (Pen){document->style->theme.ink, 0.8, DASH_NONE});
        Point from = {left, water_y(&before, log - 1)}, to = {right, water_y(&chart, log)};
        if (known(from.y + to.y) && !has_assumed_water(log - 1) && !has_assumed_water(log))
            canvas_line(document->canvas, from, to, (Pen){document->style->water, 0.4, DASH_LONG});
    }
    double y = section->plot.y + section->plot.height + 17.0, from = box_centre(before.plot).x,
           to = box_centre(chart.plot).x;
    canvas_polyline(document->canvas, (Point[]){{from, y - 4.0}, {from, y}, {to, y}, {to, y - 4.0}}, 4,
                    (Pen){document->style->theme.muted, 0.4, DASH_NONE});
    const char *apart = say_metres(document, log->from_m, 0);
    label_draw(document, (Point){(from + to) / 2.0, y}, ALIGN_CENTRE, flow_type(&document->flow, SIZE_LABEL),
               log->boring->at_lot_centre || log[-1].boring->at_lot_centre
                   ? say_with(document, "cross_section.about", "distance", apart)
                   : apart);
}

static void draw_head(const Document *document, const Log *log, double top) {
    const Flow *flow = &document->flow;
    Box box = {log->left - LOG_GAP / 2.0 + 1.0, top, SOIL_WIDTH + N_WIDTH + LOG_GAP - 2.0, 11.0};
    paragraph_fit(flow->canvas, flow->arena, log->boring->name, flow_bold(flow, SIZE_SMALL), box,
                  ALIGN_CENTRE);
    box.y += 10.0;
    paragraph_fit(flow->canvas, flow->arena,
                  known(log->top_m) ? say_with(document, "cross_section.collar", "level",
                                               say_number(document, log->top_m, 2))
                                    : say(document, "cross_section.no_collar"),
                  flow_muted(flow, SIZE_LABEL), box, ALIGN_CENTRE);
}

static void draw_section(Document *document, const SiteBorings *site, size_t index, Shown *shown) {
    const CrossSection *section = &site->sections[index];
    Flow *flow = &document->flow;
    size_t count = section->line.count;
    Log logs[SECTION_MAX_POINTS] = {0};
    for (size_t i = 0; i < count; i++) {
        const SiteBoring *boring = &site->borings[section->line.points[i]];
        Offset before = i > 0 ? logs[i - 1].boring->at : boring->at;
        logs[i] =
            (Log){boring, .top_m = boring->record->elevation_m,
                  .from_m = hypot(boring->at.east_m - before.east_m, boring->at.north_m - before.north_m)};
    }
    const char *title = count > 1 ? say_with(document, "cross_section.title", "letter", section_letter(index))
                                  : say_with(document, "cross_section.one_boring", "name",
                                             site->borings[section->line.points[0]].name);
    double height = HEAD_HEIGHT + PLOT_HEIGHT + FOOT_HEIGHT;
    flow_heading(flow,
                 section->by_elevation ? title : say_with(document, "cross_section.by_depth", "title", title),
                 height + (index + 1 == site->section_count ? LEGEND_HEIGHT : 0.0));
    Box box = flow_take(flow, height);
    Chart chart = {{box.x + CHART_MARGIN, box.y + HEAD_HEIGHT, box.width - CHART_MARGIN, PLOT_HEIGHT},
                   {0.0, 1.0, 0.0, NULL},
                   level_axis(logs, count, section->by_elevation)};
    space_logs(logs, count, chart.plot);
    chart_grid(flow, &chart);
    chart_frame(flow, &chart, LABEL_LEFT);
    paragraph_fit(flow->canvas, flow->arena,
                  say(document, section->by_elevation ? "cross_section.elevation" : "cross_section.depth"),
                  flow_muted(flow, SIZE_LABEL), (Box){box.x, box.y, CHART_MARGIN + 4.0, 20.0}, ALIGN_LEFT);
    for (const Log *log = logs; log < logs + count; log++) {
        Chart own = log_chart(&chart, log, section->by_elevation);
        draw_head(document, log, box.y);
        draw_log(document, own, log->boring->evaluation, shown);
        draw_water(document, &own, log, shown);
        if (log > logs)
            join_logs(document, &chart, log, section->by_elevation);
    }
}

static void draw_legend(Document *document, const Shown *shown) {
    const Style *style = document->style;
    Key keys[SOIL_CLASS_COUNT + 6] = {
        {say(document, "front.key_liquefies"), .paint = liquefied_paint(style)},
        {say(document, "cross_section.key_unknown"), .paint = unknown_paint(style)},
        {say(document, "cross_section.key_water"), .pen = water_pen(style)},
        {shown->assumed_water ? say(document, "cross_section.key_assumed_water") : NULL,
         .pen = assumed_water_pen(style)},
        {say(document, "ground.n"), .pen = n_pen(style), .mark = n_mark(style)},
        {shown->firm_base ? say(document, "cross_section.key_firm_base") : NULL,
         .paint = soil_paint(style, SOIL_UNKNOWN)}};
    for (SoilClass soil = 0; soil < SOIL_CLASS_COUNT; soil++)
        keys[6 + soil] = (Key){shown->soils[soil] ? say_of(document, "soil", soil_class_id(soil)) : NULL,
                               .paint = soil_paint(style, soil)};
    flow_legend(&document->flow, keys, COUNT_OF(keys));
}

void cross_sections_draw(Document *document, const Rows *rows) {
    if (!rows->subdivision || rows->subdivision->borings.section_count == 0)
        return;
    const SiteBorings *site = &rows->subdivision->borings;
    Shown shown = {0};
    bool by_depth = false;
    for (size_t i = 0; i < site->section_count; i++) {
        draw_section(document, site, i, &shown);
        by_depth = by_depth || !site->sections[i].by_elevation;
    }
    draw_legend(document, &shown);
    size_t left_out = 0;
    for (size_t i = 0; i < site->count; i++)
        left_out += site->borings[i].evaluation ? 0 : 1;
    const char *notes = say(document, "cross_section.note");
    if (by_depth)
        notes = phrase_continued(document->words, document->arena, notes,
                                 say(document, "cross_section.depth_note"));
    if (left_out > 0)
        notes = phrase_continued(
            document->words, document->arena, notes,
            say_with(document, "cross_section.left_out", "count", say_count(document, left_out)));
    flow_note(&document->flow, notes);
}
