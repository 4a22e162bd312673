#include "report/summary/lot_plan.h"

#include "report/drawing/site_plan.h"
#include "report/summary/row_phrases.h"

#include <stdlib.h>

enum { MOST_LABELLED = 40 };

typedef struct {
    Point at;
    int weight; /* 0 for an empty spot */
    int group;
    const char *id;
} Spot;

typedef struct {
    Document *document;
    Extent fence, extent;
    size_t strays;
    SitePlan plan;
    Spot *spots;
    size_t across, down;
    double pitch;
    bool labelled;
} Plotter;

Colour group_colour(const Style *style, int group) {
    return group < RANK_COUNT ? style->ranks[group] : style->unranked;
}

const char *group_name(const Document *document, int group) {
    return group_text(document->words, group);
}

static Mark group_mark(const Style *style, int group, double size) {
    static const MarkShape SHAPES[GROUP_COUNT] = {MARK_CIRCLE,   MARK_CIRCLE,  MARK_SQUARE, MARK_TRIANGLE,
                                                  MARK_TRIANGLE, MARK_DIAMOND, MARK_DIAMOND};
    return (Mark){SHAPES[group], size, group == GROUP_UNDETERMINED ? WHITE : group_colour(style, group),
                  size > 4.0 || (group != RANK_A && group != RANK_C) ? style->theme.muted : 0};
}

static int by_value(const void *a, const void *b) {
    double first = *(const double *)a, second = *(const double *)b;
    return (first > second) - (first < second);
}

/* A mistyped position must not shrink all the others to a dot: the plan ends well beyond the middle 80 %. */
static Range fence_of(double *degrees, size_t count) {
    qsort(degrees, count, sizeof *degrees, by_value);
    double low = degrees[count / 10], high = degrees[count - 1 - count / 10];
    double slack = 3.0 * (high - low) + 0.01;
    return (Range){low - slack, high + slack};
}

static void widen(const SummaryRow *row, void *context) {
    Plotter *plotter = context;
    if (extent_holds(plotter->fence, row_position(row)))
        extent_add(&plotter->extent, row_position(row));
    else
        plotter->strays++;
}

static void place(const SummaryRow *row, void *context) {
    /* A lot that could not be judged hides any but a C, never the other way round. */
    static const int WEIGHTS[GROUP_COUNT] = {1, 2, 3, 4, 7, 5, 6};
    Plotter *plotter = context;
    if (!extent_holds(plotter->fence, row_position(row)))
        return;
    Point at = site_plan_point(&plotter->plan, row_position(row));
    double across = CLAMP((at.x - plotter->plan.box.x) / plotter->pitch, 0.0, (double)plotter->across - 1.0);
    double down = CLAMP((at.y - plotter->plan.box.y) / plotter->pitch, 0.0, (double)plotter->down - 1.0);
    Spot *spot = &plotter->spots[(size_t)down * plotter->across + (size_t)across];
    int group = row_group(row);
    if (WEIGHTS[group] > spot->weight)
        *spot =
            (Spot){at, WEIGHTS[group], group,
                   plotter->labelled ? arena_text(plotter->document->arena, row->text[COLUMN_LOT_ID]) : NULL};
}

static void draw_spots(Plotter *plotter, double size) {
    const Spot *end = plotter->spots + plotter->across * plotter->down;
    for (int weight = 1; weight <= GROUP_COUNT; weight++)
        for (const Spot *spot = plotter->spots; spot < end; spot++)
            if (spot->weight == weight)
                site_plan_mark(&plotter->plan, plotter->document, spot->at,
                               group_mark(plotter->document->style, spot->group, size));
    for (const Spot *spot = plotter->spots; spot < end; spot++)
        if (spot->id)
            site_plan_label(&plotter->plan, plotter->document, spot->at, spot->id);
}

void lot_plan_draw(Document *document, const JobTotals *job_totals, const Rows *rows) {
    double lats[MOST_SAMPLED], lons[MOST_SAMPLED];
    for (size_t i = 0; i < job_totals->sampled; i++) {
        lats[i] = job_totals->sample[i].lat;
        lons[i] = job_totals->sample[i].lon;
    }
    Range lat = fence_of(lats, job_totals->sampled), lon = fence_of(lons, job_totals->sampled);
    Plotter plotter = {.document = document,
                       .fence = {{lat.low, lon.low}, {lat.high, lon.high}},
                       .extent = EXTENT_EMPTY,
                       .labelled = job_totals->placed <= MOST_LABELLED};
    rows->each_lot(rows, widen, &plotter);

    Box box = flow_take(&document->flow, LOT_PLAN_HEIGHT);
    double size = plotter.labelled ? 9.0 : job_totals->placed <= 500 ? 5.0 : 3.5;
    plotter.pitch = size * 0.8;
    plotter.across = (size_t)ceil(box.width / plotter.pitch);
    plotter.down = (size_t)ceil(box.height / plotter.pitch);
    plotter.spots = ARENA_NEW(document->arena, Spot, plotter.across * plotter.down);
    site_plan_begin(&plotter.plan, document, box, plotter.extent);
    rows->each_lot(rows, place, &plotter);
    draw_spots(&plotter, size);

    Key keys[GROUP_COUNT];
    for (int group = 0; group < GROUP_COUNT; group++)
        keys[group] = (Key){group_name(document, group), .mark = group_mark(document->style, group, 7.0)};
    flow_legend(&document->flow, keys, GROUP_COUNT);
    flow_note(&document->flow, say(document, "overview.plan_note"));
    if (plotter.plan.based)
        flow_note(&document->flow, say(document, "credit.base_map"));
    if (plotter.strays > 0)
        flow_note(&document->flow,
                  say_with(document, "overview.not_on_plan", "count", say_count(document, plotter.strays)));
}
