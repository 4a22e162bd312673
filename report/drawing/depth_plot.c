#include "report/drawing/depth_plot.h"

#include "report/drawing/strata.h"

static const double COLUMN_WIDTH = 26.0, NAMES_WIDTH = 116.0, GAP = 7.0, NAME_HEIGHT = 8.6;
static const double ONE_PLOT_M = 25.0, N_LIMIT = 50.0;

typedef struct {
    Document *document;
    const Evaluation *evaluation;
    const Profile *profile;
    Box area; /* of all panels */
    Axis depth;
    double mark_size;
} Plot;

static Chart panel(const Plot *plot, double x, double width, Axis axis) {
    return (Chart){{x, plot->area.y, width, plot->area.height}, axis, plot->depth};
}

static bool shows(const Plot *plot, double depth_m) {
    return depth_m >= plot->depth.from && depth_m <= plot->depth.to;
}

typedef struct {
    const Band *band;
    double middle, thickness, y; /* in points */
} Name;

/* Drops the names of the thinnest layers until the rest fit, and moves those apart. Returns their number. */
static size_t place_names(Name *names, size_t count, Box area) {
    for (; (double)count * NAME_HEIGHT > area.height; count--) {
        size_t thinnest = 0;
        for (size_t i = 1; i < count; i++)
            thinnest = names[i].thickness < names[thinnest].thickness ? i : thinnest;
        for (size_t i = thinnest; i + 1 < count; i++)
            names[i] = names[i + 1];
    }
    double limit = area.y - NAME_HEIGHT / 2.0;
    for (size_t i = 0; i < count; i++)
        limit = names[i].y = fmax(names[i].middle, limit + NAME_HEIGHT);
    limit = area.y + area.height + NAME_HEIGHT / 2.0;
    for (size_t i = count; i-- > 0;)
        limit = names[i].y = fmin(names[i].y, limit - NAME_HEIGHT);
    return count;
}

static void draw_names(const Plot *plot, const Chart *column, Bands soils) {
    Document *document = plot->document;
    Name *names = ARENA_NEW(document->arena, Name, soils.count);
    size_t count = 0;
    for (size_t i = 0; i < soils.count; i++) {
        Box box = chart_box(column, 0.0, 1.0, soils.bands[i].top_m, soils.bands[i].bottom_m);
        if (box.height > 0.0)
            names[count++] = (Name){&soils.bands[i], box_centre(box).y, box.height, 0.0};
    }
    count = place_names(names, count, plot->area);
    double x = column->plot.x + column->plot.width;
    for (size_t i = 0; i < count; i++) {
        canvas_line(document->canvas, (Point){x, names[i].middle}, (Point){x + 13.0, names[i].y},
                    (Pen){document->style->theme.muted, 0.3, DASH_NONE});
        paragraph_fit(document->canvas, document->arena, slice_name(document, names[i].band->slice),
                      flow_type(&document->flow, 6.8),
                      (Box){x + 15.0, names[i].y - NAME_HEIGHT / 2.0, NAMES_WIDTH - 18.0, NAME_HEIGHT},
                      ALIGN_LEFT);
    }
}

/* Returns the x at which the next panel starts. */
static double draw_column(const Plot *plot) {
    Document *document = plot->document;
    Chart column = panel(plot, plot->area.x, COLUMN_WIDTH, (Axis){0.0, 1.0, 0.0, NULL});
    Bands soils = soil_bands(document->arena, plot->profile, true);
    bands_paint_soil(document, &column, soils, 1.0);
    chart_frame(&document->flow, &column, LABEL_LEFT | LABEL_ABOVE);
    canvas_text(document->canvas, (Point){column.plot.x + COLUMN_WIDTH + 15.0, column.plot.y - 17.5},
                ALIGN_LEFT, flow_type(&document->flow, SIZE_SMALL), say(document, "ground.soil"));
    draw_names(plot, &column, soils);
    if (shows(plot, plot->profile->water_m))
        water_draw(document, column.plot.x, column.plot.x + COLUMN_WIDTH,
                   chart_y(&column, plot->profile->water_m), column.plot.x + COLUMN_WIDTH / 2.0);
    return column.plot.x + COLUMN_WIDTH + NAMES_WIDTH;
}

static Paint faint(Paint paint) {
    return (Paint){colour_tint(paint.fill, 0.4), paint.hatch, colour_tint(paint.ink, 0.4)};
}

static void begin_panel(const Plot *plot, const Chart *chart) {
    Document *document = plot->document;
    const Safety *safety = plot->evaluation->outcomes[SCENARIO_MEDIUM].safety;
    bands_paint(document, chart, liquefied_bands(document->arena, plot->profile, safety),
                faint(liquefied_paint(document->style)));
    bands_paint(document, chart, unknown_bands(document->arena, plot->profile, safety),
                unknown_paint(document->style));
    chart_grid(&document->flow, chart);
    chart_frame(&document->flow, chart, LABEL_ABOVE);
    if (shows(plot, plot->profile->water_m))
        canvas_line(document->canvas, chart_point(chart, chart->x.from, plot->profile->water_m),
                    chart_point(chart, chart->x.to, plot->profile->water_m), water_pen(document->style));
}

static Pen thin_pen(Colour colour, Dash dash) {
    return (Pen){colour, 0.6, dash};
}

static Key n_key(const Plot *plot) {
    Colour ink = plot->document->style->theme.ink;
    return (Key){say(plot->document, "ground.n"), .pen = thin_pen(ink, DASH_NONE),
                 .mark = {MARK_CIRCLE, plot->mark_size, ink, 0}};
}

static Key limit_key(const Plot *plot) {
    return (Key){say(plot->document, "ground.limit_n"),
                 .mark = {MARK_TRIANGLE, plot->mark_size, WHITE, plot->document->style->alarm}};
}

static Key fines_key(const Plot *plot, bool assumed) {
    Colour colour = plot->document->style->works;
    return (Key){say(plot->document, assumed ? "ground.fines_assumed" : "ground.fines_tested"),
                 .mark = {MARK_DIAMOND, plot->mark_size, assumed ? WHITE : colour, colour}};
}

static Key fl_key(const Plot *plot, size_t scenario) {
    const Document *document = plot->document;
    bool medium = scenario == SCENARIO_MEDIUM;
    Colour colour = medium ? document->style->alarm : document->style->theme.accent;
    return (Key){
        say_with(document, "ground.fl_of", "scenario",
                 say_scenario(document, plot->evaluation->outcomes[scenario].scenario)),
        .pen = thin_pen(colour, medium ? DASH_NONE : DASH_DOTS),
        .mark = {medium ? MARK_CIRCLE : MARK_SQUARE, plot->mark_size, medium ? colour : WHITE, colour}};
}

/* One value for each slice. The line breaks at a NAN; a slice with an infinite value is passed over. */
static void draw_series(const Plot *plot, const Chart *chart, const double *values, Key key) {
    Canvas *canvas = plot->document->canvas;
    Point *points = ARENA_NEW(plot->document->arena, Point, plot->profile->count);
    size_t count = 0, first = 0;
    for (size_t i = 0; i < plot->profile->count; i++) {
        double depth_m = plot->profile->slices[i].depth_m;
        if (isfinite(values[i]) && shows(plot, depth_m)) {
            points[count++] = chart_point(chart, values[i], depth_m);
        } else if (isnan(values[i])) {
            canvas_polyline(canvas, points + first, count - first, key.pen);
            first = count;
        }
    }
    canvas_polyline(canvas, points + first, count - first, key.pen);
    for (size_t i = 0; i < count; i++)
        mark_draw(canvas, points[i], key.mark);
}

static double *new_series(const Plot *plot) {
    return ARENA_NEW(plot->document->arena, double, plot->profile->count);
}

static void draw_n(const Plot *plot, double x, double width) {
    double *n = new_series(plot), *limit = new_series(plot), most = 0.0;
    for (size_t i = 0; i < plot->profile->count; i++) {
        const Slice *slice = &plot->profile->slices[i];
        n[i] = slice->holds_test || !known(slice->n.value) ? slice->n.value : INFINITY;
        bool shown = slice->holds_test && shows(plot, slice->depth_m);
        limit[i] =
            shown ? evaluation_limit_n(plot->evaluation, plot->document->result->basis, SCENARIO_MEDIUM, i)
                  : NAN;
        most = shown ? fmax(most, fmax(n[i], limit[i])) : most;
    }
    Chart chart =
        panel(plot, x, width, axis_to(CLAMP(most, 20.0, N_LIMIT), 5, say(plot->document, "ground.n")));
    begin_panel(plot, &chart);
    draw_series(plot, &chart, limit, limit_key(plot));
    draw_series(plot, &chart, n, n_key(plot));
}

static void draw_fines(const Plot *plot, double x, double width) {
    Chart chart = panel(plot, x, width, (Axis){0.0, 100.0, 50.0, say(plot->document, "ground.fines_axis")});
    begin_panel(plot, &chart);
    for (size_t i = 0; i < plot->profile->count; i++) {
        const Slice *slice = &plot->profile->slices[i];
        bool assumed = slice->fc_pct.origin == ORIGIN_ASSUMED;
        if (known(slice->fc_pct.value) && shows(plot, slice->depth_m) &&
            (assumed ? slice->role == ROLE_ASSESSED : slice->holds_test || slice->role == ROLE_ASSESSED))
            mark_draw(plot->document->canvas, chart_point(&chart, slice->fc_pct.value, slice->depth_m),
                      fines_key(plot, assumed).mark);
    }
}

static void draw_fl(const Plot *plot, double x, double width) {
    Document *document = plot->document;
    Chart chart = panel(plot, x, width, (Axis){0.0, 2.0, 0.5, say(document, "ground.fl_axis")});
    canvas_box(document->canvas, chart_box(&chart, 0.0, 1.0, 0.0, ASSESSED_DEPTH_M),
               document->style->theme.tint, NO_PEN);
    begin_panel(plot, &chart);
    canvas_line(document->canvas, chart_point(&chart, 1.0, 0.0), chart_point(&chart, 1.0, ASSESSED_DEPTH_M),
                (Pen){document->style->theme.ink, 0.8, DASH_NONE});
    for (size_t scenario = SCENARIO_LARGE + 1; scenario-- > 0;) {
        double *fl = new_series(plot);
        for (size_t i = 0; i < plot->profile->count; i++)
            fl[i] = plot->evaluation->outcomes[scenario].safety[i].fl;
        draw_series(plot, &chart, fl, fl_key(plot, scenario));
    }
}

static void draw_legend(const Plot *plot) {
    Document *document = plot->document;
    const Verdict *verdict = evaluation_verdict(plot->evaluation);
    bool gaps = verdict->unknown_m > 0.0 || verdict->plasticity_open_m > 0.0;
    const Key keys[] = {
        n_key(plot),
        limit_key(plot),
        fines_key(plot, false),
        fines_key(plot, true),
        fl_key(plot, SCENARIO_MEDIUM),
        fl_key(plot, SCENARIO_LARGE),
        {say_with(document, "ground.water", "depth", say_metres(document, plot->profile->water_m, 2)),
         .pen = water_pen(document->style)},
        {say(document, "ground.liquefies"), .paint = faint(liquefied_paint(document->style))},
        {gaps ? say(document, "front.key_unknown") : NULL, .paint = unknown_paint(document->style)}};
    flow_space(&document->flow, 2.0);
    flow_legend(&document->flow, keys, COUNT_OF(keys));
}

static void take_area(Plot *plot, double height, double from_m, double to_m) {
    Box box = flow_take(&plot->document->flow, height);
    plot->area = (Box){box.x + CHART_MARGIN, box.y + CHART_MARGIN + 2.0, box.width - CHART_MARGIN - 3.0,
                       box.height - CHART_MARGIN - 6.0};
    plot->depth =
        (Axis){from_m, to_m, round_step((to_m - from_m) / 13.0), say(plot->document, "ground.depth_axis")};
}

static Plot plot_of(Document *document, const Evaluation *evaluation) {
    return (Plot){.document = document,
                  .evaluation = evaluation,
                  .profile = &evaluation->profile,
                  .mark_size = evaluation->site.survey->kind == SURVEY_SWS ? 2.8 : 3.8};
}

static double bottom_of_m(const Profile *profile) {
    return ceil(profile->slices[profile->count - 1].bottom_m);
}

void depth_plot_draw(Document *document, const Evaluation *evaluation) {
    Plot plot = plot_of(document, evaluation);
    double bottom_m = bottom_of_m(plot.profile);
    take_area(&plot, DEPTH_PLOT_HEIGHT - 40.0, 0.0, bottom_m <= ONE_PLOT_M ? bottom_m : ASSESSED_DEPTH_M);
    double x = draw_column(&plot), width = plot.area.x + plot.area.width - x;
    double wide = (width - 2.0 * GAP) * 0.39, narrow = width - 2.0 * (wide + GAP);
    draw_n(&plot, x, wide);
    draw_fines(&plot, x + wide + GAP, narrow);
    draw_fl(&plot, x + width - wide, wide);
    draw_legend(&plot);
}

void depth_plot_draw_deep(Document *document, const Evaluation *evaluation) {
    Plot plot = plot_of(document, evaluation);
    double bottom_m = bottom_of_m(plot.profile);
    if (bottom_m <= ONE_PLOT_M)
        return;
    double height = CLAMP(30.0 + 7.0 * (bottom_m - ASSESSED_DEPTH_M), 100.0, 215.0);
    flow_heading(&document->flow, say(document, "heading.deep_ground"), height);
    take_area(&plot, height, ASSESSED_DEPTH_M, bottom_m);
    plot.depth.step = round_step((bottom_m - ASSESSED_DEPTH_M) * 20.0 / plot.area.height);
    double x = draw_column(&plot);
    draw_n(&plot, x, plot.area.x + plot.area.width - x);
}
