#include "report/drawing/soundings.h"

#include "report/drawing/paints.h"

enum { PER_ROW = 5 };
static const double GAP = 11.0, WIDEST = 170.0;

static Paint sinking_paint(const Style *style) {
    return (Paint){style->alarm, NULL, 0};
}

static Paint turning_paint(const Style *style) {
    return (Paint){colour_tint(style->theme.accent, 0.4), NULL, 0};
}

static void draw_sounding(Document *document, const Survey *survey, Box box, Axis depth, bool first) {
    double split = box.width * 0.3;
    Chart load = {{box.x, box.y, split, box.height}, {0.0, 1.0, 1.0, say(document, "ground.wsw")}, depth};
    Chart turns = {{box.x + split + 7.0, box.y, box.width - split - 7.0, box.height},
                   {0.0, 200.0, 100.0, say(document, "ground.nsw")},
                   depth};
    chart_grid(&document->flow, &load);
    chart_grid(&document->flow, &turns);
    for (size_t i = 0; i < survey->test_count; i++) {
        const Test *step = &survey->tests[i];
        const Layer *layer = survey_layer_at(survey, step->depth_m);
        if (!layer || !known(step->wsw_kn) || !known(step->nsw))
            continue;
        Paint paint = step->nsw > 0.0 ? turning_paint(document->style) : sinking_paint(document->style);
        paint_box(document->canvas,
                  chart_box(&load, 0.0, fmax(step->wsw_kn, 0.04), layer->top_m, layer->bottom_m), paint);
        paint_box(document->canvas, chart_box(&turns, 0.0, step->nsw, layer->top_m, layer->bottom_m), paint);
    }
    Box below = chart_box(&load, 0.0, 1.0, survey_bottom_m(survey), depth.to);
    below.width = box.width;
    paint_box(document->canvas, below, unknown_paint(document->style));
    chart_frame(&document->flow, &load, LABEL_ABOVE | (first ? LABEL_LEFT : 0));
    chart_frame(&document->flow, &turns, LABEL_ABOVE);
}

void soundings_draw(Document *document) {
    const LotResult *result = document->result;
    Flow *flow = &document->flow;
    size_t count = 0, drawn = 0;
    double deepest_m = 0.0;
    for (size_t i = 0; i < result->finding_count; i++)
        if (result->findings[i].record->survey.kind == SURVEY_SWS) {
            count++;
            deepest_m = fmax(deepest_m, survey_bottom_m(&result->findings[i].record->survey));
        }
    Axis depth = axis_to(deepest_m, 8, say(document, "ground.depth_axis"));
    double pitch = fmin(WIDEST, (flow->width - CHART_MARGIN + GAP) / (double)CLAMP(count, 1, PER_ROW));
    Box row = {0};
    for (size_t i = 0; i < result->finding_count; i++) {
        const Record *record = result->findings[i].record;
        if (record->survey.kind != SURVEY_SWS)
            continue;
        size_t place = drawn++ % PER_ROW;
        if (place == 0)
            row = flow_take(flow, SOUNDINGS_HEIGHT);
        double x = row.x + CHART_MARGIN + (double)place * pitch, top = 14.0 + CHART_MARGIN;
        paragraph_fit(flow->canvas, flow->arena, say_survey(document, &result->findings[i]),
                      flow_bold(flow, 8.0), (Box){x, row.y, pitch - GAP, 12.0}, ALIGN_CENTRE);
        draw_sounding(document, &record->survey, (Box){x, row.y + top, pitch - GAP, row.height - top - 6.0},
                      depth, place == 0);
    }
    const Key keys[] = {{say(document, "ground.sinks"), .paint = sinking_paint(document->style)},
                        {say(document, "ground.turns"), .paint = turning_paint(document->style)},
                        {say(document, "ground.below_sounding"), .paint = unknown_paint(document->style)}};
    flow_legend(flow, keys, COUNT_OF(keys));
}
