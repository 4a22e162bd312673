#include "report/drawing/cutaway.h"

#include "calc/countermeasure/depths.h"

static const double HOUSE_HEIGHT = 33.0, AXIS_WIDTH = 17.0;

double cutaway_depth_m(const Evaluation *evaluation) {
    if (!evaluation)
        return ASSESSED_DEPTH_M;
    double hazard_m = depth_of_hazard_m(&evaluation->profile, evaluation->outcomes[SCENARIO_LARGE].safety);
    return hazard_m <= 0.0 || hazard_m > 14.0 ? ASSESSED_DEPTH_M : hazard_m > 9.0 ? 15.0 : 10.0;
}

static void draw_house(const Document *document, Point foot, double width) {
    Canvas *canvas = document->canvas;
    const Theme *theme = &document->style->theme;
    Pen outline = {theme->ink, 0.6, DASH_NONE};
    double left = foot.x - width / 2.0, eaves = foot.y - 20.0;
    canvas_box(canvas, (Box){left, eaves, width, 18.0}, WHITE, outline);
    canvas_box(canvas, (Box){left - 1.0, foot.y - 2.5, width + 2.0, 2.5}, theme->rule, outline);
    double ridge = foot.y - HOUSE_HEIGHT + 2.0, hip = fmin(width / 2.0 + 4.0, 24.0);
    canvas_polygon(canvas,
                   (Point[]){{left - 4.0, eaves},
                             {left - 4.0 + hip, ridge},
                             {left + width + 4.0 - hip, ridge},
                             {left + width + 4.0, eaves}},
                   4, theme->accent, outline);
    int bays = (int)fmax(1.0, floor(width / 15.0));
    for (int bay = 0; bay < bays && width >= 12.0; bay++) {
        double x = left + width * (bay + 0.5) / bays;
        bool door = bay == bays - 1;
        canvas_box(canvas, (Box){x - (door ? 3.0 : 4.0), eaves + 4.5, door ? 6.0 : 8.0, door ? 13.0 : 7.0},
                   colour_tint(door ? theme->accent : document->style->water, 0.25),
                   (Pen){theme->ink, 0.4, DASH_NONE});
    }
}

/* Soft clay that decided the rank does not liquefy, so its label has to show why it matters. */
static void name_soils(Document *document, const Chart *chart, const Cutaway *cutaway) {
    Bands soils = soil_bands(document->arena, &cutaway->evaluation->profile, false);
    Indices indices = evaluation_verdict(cutaway->evaluation)->best;
    for (const Band *band = soils.bands; band < soils.bands + soils.count; band++) {
        Box box = chart_box(chart, 0.0, 1.0, band->top_m, band->bottom_m);
        bool soft = indices.soft_clay_decided && indices.h1_m >= band->top_m && indices.h1_m < band->bottom_m;
        const char *name = slice_class_name(document, band->slice);
        if (box.height >= 9.0)
            label_draw(document, (Point){box.x + 3.0, box_centre(box).y}, ALIGN_LEFT,
                       (Type){SIZE_LABEL, soft ? document->style->alarm : document->style->theme.ink, false},
                       soft ? say_with(document, "front.soft_soil", "soil", name) : name);
    }
}

Chart cutaway_draw(Document *document, Box box, const Cutaway *cutaway) {
    Chart chart = {
        {box.x + AXIS_WIDTH, box.y + HOUSE_HEIGHT, box.width - AXIS_WIDTH, box.height - HOUSE_HEIGHT - 4.0},
        {0.0, 1.0, 0.0, NULL},
        {0.0, cutaway->depth_m, round_step(cutaway->depth_m / 5.0), NULL}};
    draw_house(document, (Point){box_centre(chart.plot).x, chart.plot.y}, cutaway->house_width);
    canvas_text(document->canvas, (Point){box.x, chart.plot.y - 9.5}, ALIGN_LEFT,
                flow_muted(&document->flow, SIZE_LABEL), say(document, "ground.depth_axis"));
    const Evaluation *evaluation = cutaway->evaluation;
    if (!evaluation) {
        paint_box(document->canvas, chart.plot, unknown_paint(document->style));
        label_draw(document, box_centre(chart.plot), ALIGN_CENTRE, flow_type(&document->flow, SIZE_BODY),
                   say(document, "front.never_surveyed"));
        return chart;
    }
    const Profile *profile = &evaluation->profile;
    const Safety *safety = evaluation->outcomes[cutaway->scenario].safety;
    bands_paint_soil(document, &chart, soil_bands(document->arena, profile, false), 0.4);
    bands_paint(document, &chart, liquefied_bands(document->arena, profile, safety),
                liquefied_paint(document->style));
    bands_paint(document, &chart, unknown_bands(document->arena, profile, safety),
                unknown_paint(document->style));
    return chart;
}

void cutaway_finish(Document *document, const Chart *chart, const Cutaway *cutaway) {
    Box plot = chart->plot;
    chart_frame(&document->flow, chart, LABEL_LEFT);
    canvas_line(document->canvas, (Point){plot.x, plot.y}, (Point){plot.x + plot.width, plot.y},
                (Pen){document->style->theme.ink, 1.1, DASH_NONE});
    double water_m = cutaway->evaluation ? cutaway->evaluation->profile.water_m : NAN;
    if (water_m <= cutaway->depth_m)
        water_draw(document, plot.x, plot.x + plot.width, chart_y(chart, water_m),
                   plot.x + plot.width - 12.0);
    if (cutaway->named && cutaway->evaluation)
        name_soils(document, chart, cutaway);
}
