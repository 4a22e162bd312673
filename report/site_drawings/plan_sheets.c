#include "report/site_drawings/plan_sheets.h"

#include "report/document/phrases.h"
#include "report/drawing/base_map.h"
#include "report/site_drawings/label_room.h"
#include "report/site_drawings/plan_layout.h"

/* In points. Neighbouring sheets share a strip, so that each lot's label is whole on one of them. */
static const double SHEET_HEIGHT = 540.0, KEY_PLAN_HEIGHT = 70.0, SHARED_STRIP = 50.0, LEAST_TILE = 110.0;
static const double LARGEST_POINTS_PER_M = 12.0;

enum { MOST_SHEETS = 40 };

bool subdivision_has_plan(const Rows *rows) {
    const Subdivision *subdivision = rows->subdivision;
    return subdivision && subdivision->kind == SUBDIVISION_WHOLE && known(subdivision->span_m);
}

static bool draw_base_map(Document *document, const PlanModel *model, const PlanView *view) {
    Position origin = model->subdivision->origin;
    if (!position_known(origin))
        return false;
    Position centre =
        extent_widened((Extent){origin, origin}, (Offset){view->centre.x, -view->centre.y}).north_east;
    Offset half = {view->box.width / view->points_per_m / 2.0, view->box.height / view->points_per_m / 2.0};
    return base_map_draw(document, view->box, extent_widened((Extent){centre, centre}, half), LEAST_TILE);
}

static void draw_frame(const Document *document, Box box) {
    canvas_box(document->canvas, box, 0, (Pen){document->style->theme.muted, 0.5, DASH_NONE});
}

/* With its legend, and after any `notes` a sentence by `crowded_key` if labels were left out. */
static void draw_view(Document *document, const PlanModel *model, const PlanView *view, const char *notes,
                      const char *crowded_key) {
    size_t unlabelled = 0;
    bool based = draw_base_map(document, model, view);
    g_autoptr(Sketch) sketch = plan_layout(model, view, &unlabelled);
    sketch_draw(sketch, document->canvas);
    draw_frame(document, view->box);
    Key keys[PLAN_KEY_COUNT];
    plan_model_keys(model, keys);
    flow_legend(&document->flow, keys, PLAN_KEY_COUNT);
    if (unlabelled > 0)
        notes = phrase_continued(document->words, document->arena, say(document, crowded_key), notes);
    if (*notes)
        flow_note(&document->flow, notes);
    if (based)
        flow_note(&document->flow, say(document, "credit.base_map"));
}

void subdivision_plan_draw(Document *document, const Rows *rows, double height) {
    g_autoptr(Arena) arena = arena_new();
    const PlanModel *model = plan_model_of(rows, document->words, document->style, arena);
    if (!model)
        return;
    PlanView view = plan_view_of(model, flow_take(&document->flow, height), document->canvas);
    draw_view(document, model, &view, plan_model_notes(model), "site_plan.see_sheets");
}

/* The site cut into equal parts. */
typedef struct {
    Box bounds;
    size_t across, down;
    double points_per_m;
    size_t *used; /* the parts that hold something, row by row */
    size_t used_count;
} Sheets;

static size_t step_at(double from_edge, double length, size_t steps) {
    return (size_t)fmin(fmax(floor(from_edge / length * (double)steps), 0.0), (double)steps - 1.0);
}

static size_t part_at(const Sheets *sheets, Point at) {
    return step_at(at.y - sheets->bounds.y, sheets->bounds.height, sheets->down) * sheets->across +
           step_at(at.x - sheets->bounds.x, sheets->bounds.width, sheets->across);
}

static Box part_box(const Sheets *sheets, size_t part) {
    size_t row = part / sheets->across, column = part % sheets->across;
    double width = sheets->bounds.width / (double)sheets->across,
           height = sheets->bounds.height / (double)sheets->down;
    return (Box){sheets->bounds.x + width * (double)column, sheets->bounds.y + height * (double)row, width,
                 height};
}

/* The scale is then raised as far as the same number of parts allows. */
static Sheets sheets_at(const PlanModel *model, Box sheet, double points_per_m) {
    Box bounds = model->bounds, inner = box_inset(sheet, SHARED_STRIP / 2.0);
    Sheets sheets = {bounds, (size_t)fmax(1.0, ceil(bounds.width * points_per_m / inner.width)),
                     .down = (size_t)fmax(1.0, ceil(bounds.height * points_per_m / inner.height))};
    Box part = part_box(&sheets, 0);
    sheets.points_per_m =
        fmin(fmin(inner.width / part.width, inner.height / part.height), LARGEST_POINTS_PER_M);
    size_t parts = sheets.across * sheets.down;
    bool *holds = ARENA_NEW(model->arena, bool, parts);
    for (size_t i = 0; i < model->lot_count; i++)
        holds[part_at(&sheets, model->lots[i].anchor)] = true;
    for (size_t i = 0; i < model->hole_count; i++)
        holds[part_at(&sheets, model->holes[i].at)] = true;
    for (size_t i = 0; i < model->subdivision->borings.count; i++)
        holds[part_at(&sheets, plan_point_of(model->subdivision->borings.borings[i].at))] = true;
    sheets.used = ARENA_NEW(model->arena, size_t, parts);
    for (size_t i = 0; i < parts; i++)
        if (holds[i])
            sheets.used[sheets.used_count++] = i;
    return sheets;
}

static void draw_key_plan(Document *document, const PlanModel *model, const Sheets *sheets, size_t sheet) {
    PlanView view = plan_view_of(model, flow_take(&document->flow, KEY_PLAN_HEIGHT), document->canvas);
    const Theme *theme = &document->style->theme;
    for (size_t i = 0; i < sheets->used_count; i++) {
        Box part = part_box(sheets, sheets->used[i]);
        Box box = box_around(plan_view_point(&view, box_centre(part)), part.width * view.points_per_m,
                             part.height * view.points_per_m);
        canvas_box(document->canvas, box, i == sheet ? theme->accent : theme->tint,
                   (Pen){theme->muted, 0.4, DASH_NONE});
        canvas_text(document->canvas, box_centre(box), ALIGN_CENTRE,
                    (Type){SIZE_LABEL, i == sheet ? WHITE : theme->ink, false}, say_count(document, i + 1));
    }
}

void subdivision_sheets_draw(Document *document, const Rows *rows, double plan_height) {
    g_autoptr(Arena) arena = arena_new();
    const PlanModel *model = plan_model_of(rows, document->words, document->style, arena);
    if (!model)
        return;
    Flow *flow = &document->flow;
    PlanView whole = plan_view_of(model, (Box){flow->left, 0.0, flow->width, plan_height}, document->canvas);
    size_t unlabelled = 0;
    sketch_free(plan_layout(model, &whole, &unlabelled));
    if (unlabelled == 0)
        return;
    Box sheet = {0.0, 0.0, flow->width, SHEET_HEIGHT};
    double scale = plan_legible_scale(model, whole, LARGEST_POINTS_PER_M);
    Sheets sheets = sheets_at(model, sheet, scale);
    while (sheets.used_count > MOST_SHEETS)
        sheets = sheets_at(model, sheet, scale *= 0.9);
    for (size_t i = 0; i < sheets.used_count; i++) {
        Box part = part_box(&sheets, sheets.used[i]);
        flow_break(flow);
        flow_heading(flow,
                     say_with(document, "site_plan.sheet", "sheet", say_count(document, i + 1), "sheets",
                              say_count(document, sheets.used_count)),
                     0.0);
        if (sheets.used_count > 1)
            draw_key_plan(document, model, &sheets, i);
        PlanView view = {
            flow_take(flow, fmin(SHEET_HEIGHT, part.height * sheets.points_per_m + 2.0 * SHARED_STRIP)),
            box_centre(part), sheets.points_per_m, document->canvas, .is_part = true};
        draw_view(document, model, &view, "", "site_plan.still_crowded");
    }
}
