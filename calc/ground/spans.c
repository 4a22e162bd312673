#include "calc/ground/spans.h"

size_t spans_capacity(const Survey *survey) {
    return survey->layer_count + 2 * survey->test_count;
}

static size_t add(Span *spans, size_t count, Span span) {
    if (span.bottom_m <= span.top_m)
        return count;
    spans[count] = span;
    return count + 1;
}

static const Test *within_reach(const Test *test, double depth_m, double reach_m) {
    return test && round_mm(fabs(test->depth_m - depth_m)) <= reach_m ? test : NULL;
}

/* `next` is the index of the first test below the layer. */
static const Test *neighbouring_test(const Survey *survey, const Layer *layer, size_t next, double reach_m) {
    double middle_m = (layer->top_m + layer->bottom_m) / 2.0;
    const Test *above = within_reach(next > 0 ? &survey->tests[next - 1] : NULL, middle_m, reach_m);
    const Test *below =
        within_reach(next < survey->test_count ? &survey->tests[next] : NULL, middle_m, reach_m);
    if (!above || !below)
        return above ? above : below;
    return !known(above->n) || above->n <= below->n ? above : below;
}

size_t spans_build(const Survey *survey, double reach_m, Span *spans) {
    const Test *tests = survey->tests;
    size_t count = 0, next = 0;
    for (size_t i = 0; i < survey->layer_count; i++) {
        const Layer *layer = &survey->layers[i];
        size_t first = next;
        while (next < survey->test_count && tests[next].depth_m < layer->bottom_m)
            next++;
        if (first == next) {
            const Test *borrowed = neighbouring_test(survey, layer, next, reach_m);
            count = add(spans, count, (Span){layer->top_m, layer->bottom_m, layer, borrowed});
            continue;
        }
        double cursor_m = layer->top_m;
        for (size_t t = first; t < next; t++) {
            double limit_m = t + 1 < next ? (tests[t].depth_m + tests[t + 1].depth_m) / 2.0 : layer->bottom_m;
            double top_m = fmax(cursor_m, round_mm(tests[t].depth_m - reach_m));
            double bottom_m = round_mm(fmin(limit_m, tests[t].depth_m + reach_m));
            count = add(spans, count, (Span){cursor_m, top_m, layer, NULL});
            count = add(spans, count, (Span){top_m, bottom_m, layer, &tests[t]});
            cursor_m = bottom_m;
        }
        count = add(spans, count, (Span){cursor_m, layer->bottom_m, layer, NULL});
    }
    return count;
}
