#include "report/site_drawings/plan_model.h"

#include "base/number.h"
#include "report/document/phrases.h"
#include "report/site_drawings/label_room.h"

#include <stdlib.h>

enum { MOST_NAMED = 6, SPACINGS_SAMPLED = 101 };

/* Half the side of a large house lot. */
static const double LARGEST_DISC_M = 9.0;

Point plan_point_of(Offset offset) {
    return (Point){offset.east_m, -offset.north_m};
}

const char *section_letter(size_t section) {
    static const char *const LETTERS[MAX_CROSS_SECTIONS] = {"X", "Y", "Z"}; /* A to C are ranks */
    return LETTERS[section];
}

static Box box_joined(Box a, Box b) {
    double left = fmin(a.x, b.x), top = fmin(a.y, b.y);
    return (Box){left, top, fmax(a.x + a.width, b.x + b.width) - left,
                 fmax(a.y + a.height, b.y + b.height) - top};
}

typedef struct {
    PlanModel *model;
    size_t index;
} Walk;

static void add_lot(const SummaryRow *row, void *context) {
    Walk *walk = context;
    PlanModel *model = walk->model;
    size_t index = walk->index++;
    if (index >= model->subdivision->lot_count || !known(model->subdivision->lots[index].centre.east_m))
        return;
    const SubdivisionLot *laid = &model->subdivision->lots[index];
    Point *corners = ARENA_NEW(model->arena, Point, laid->corner_count), centre = plan_point_of(laid->centre);
    PlanLot lot = {.index = index,
                   .id = arena_text(model->arena, row->text[COLUMN_LOT_ID]),
                   .sign = lot_look_sign(lot_look_of(row), model->words, model->arena),
                   .report = arena_text(model->arena, row->text[COLUMN_REPORT]),
                   .look = lot_look_of(row),
                   .corners = corners,
                   .corner_count = laid->corner_count,
                   .bounds = box_around(centre, 0.0, 0.0)};
    for (size_t i = 0; i < laid->corner_count; i++) {
        corners[i] = plan_point_of(laid->corners[i]);
        lot.bounds = box_joined(lot.bounds, box_around(corners[i], 0.0, 0.0));
    }
    lot.anchor = lot.corner_count ? outline_roomiest(corners, lot.corner_count, centre) : centre;
    model->lots[model->lot_count++] = lot;
}

static int by_value(const void *a, const void *b) {
    return ORDER(*(const double *)a, *(const double *)b);
}

/* From the lower quartile of the distances to the nearest lot that is not at the very same place. */
static double disc_radius_m(const PlanModel *model) {
    double spacings[SPACINGS_SAMPLED];
    size_t count = MIN(model->lot_count, SPACINGS_SAMPLED);
    for (size_t i = 0; i < count; i++) {
        Point from = model->lots[i * model->lot_count / count].anchor;
        spacings[i] = INFINITY;
        for (const PlanLot *lot = model->lots; lot < model->lots + model->lot_count; lot++) {
            double apart_m = hypot(lot->anchor.x - from.x, lot->anchor.y - from.y);
            spacings[i] = apart_m > 1.0 ? fmin(spacings[i], apart_m) : spacings[i];
        }
    }
    qsort(spacings, count, sizeof *spacings, by_value);
    return fmin(0.48 * spacings[count / 4], LARGEST_DISC_M);
}

/* A disc goes over any outline, which would hide it. */
static int in_drawing_order(const void *a, const void *b) {
    const PlanLot *one = a, *other = b;
    int order = ORDER(!one->corner_count, !other->corner_count);
    order = order ? order : ORDER(lot_look_severity(one->look), lot_look_severity(other->look));
    return order ? order : ORDER(other->index, one->index);
}

static void add_holes(PlanModel *model) {
    const DrillingPlan *drilling = &model->subdivision->drilling;
    model->holes = ARENA_NEW(model->arena, PlanHole, drilling->hole_count);
    model->reach_m = drilling->reach_m;
    for (size_t i = 0; i < drilling->hole_count; i++)
        if (known(drilling->holes[i].at.east_m))
            model->holes[model->hole_count++] =
                (PlanHole){drilling->holes[i].name, plan_point_of(drilling->holes[i].at)};
}

static void find_bounds(PlanModel *model) {
    model->bounds = (Box){NAN, NAN, NAN, NAN};
    for (PlanLot *lot = model->lots; lot < model->lots + model->lot_count; lot++) {
        if (!lot->corner_count)
            lot->bounds = box_inset(lot->bounds, -model->disc_m);
        model->bounds = box_joined(model->bounds, lot->bounds);
    }
    const SiteBorings *site = &model->subdivision->borings;
    for (size_t i = 0; i < site->count; i++)
        model->bounds = box_joined(model->bounds, box_around(plan_point_of(site->borings[i].at), 0.0, 0.0));
    for (size_t i = 0; i < model->hole_count; i++)
        model->bounds = box_joined(model->bounds, box_around(model->holes[i].at, 0.0, 0.0));
}

const PlanModel *plan_model_of(const Rows *rows, const Words *words, const Style *style, Arena *arena) {
    const Subdivision *subdivision = rows->subdivision;
    if (!subdivision || subdivision->kind != SUBDIVISION_WHOLE)
        return NULL;
    PlanModel *model = ARENA_NEW(arena, PlanModel, 1);
    *model = (PlanModel){subdivision, words, style, arena,
                         .lots = ARENA_NEW(arena, PlanLot, subdivision->lot_count)};
    rows->each_lot(rows, add_lot, &(Walk){model, 0});
    if (model->lot_count == 0)
        return NULL;
    model->disc_m = disc_radius_m(model);
    qsort(model->lots, model->lot_count, sizeof *model->lots, in_drawing_order);
    add_holes(model);
    find_bounds(model);
    return model;
}

Mark boring_mark(const Style *style, bool at_lot_centre) {
    return at_lot_centre ? (Mark){MARK_CIRCLE, 5.0, WHITE, style->theme.ink}
                         : (Mark){MARK_CIRCLE, 5.5, style->theme.ink, WHITE};
}

Mark planned_hole_mark(const Style *style) {
    return (Mark){MARK_DIAMOND, 6.0, style->works, WHITE};
}

Pen reach_pen(const Style *style) {
    return (Pen){style->works, 0.7, DASH_DOTS};
}

Pen section_pen(const Style *style) {
    return (Pen){style->theme.ink, 0.7, DASH_LONG};
}

/* The places of the keys after those of the groups. */
enum {
    KEY_RANGE = GROUP_COUNT,
    KEY_PROVISIONAL,
    KEY_FLOW,
    KEY_BORING,
    KEY_CENTRED,
    KEY_HOLE,
    KEY_REACH,
    KEY_LINE
};
G_STATIC_ASSERT(KEY_LINE + 1 == PLAN_KEY_COUNT);

static Key look_key(const PlanModel *model, LotLook look, const char *key) {
    return (Key){words_fill(model->words, model->arena, key, "sign",
                            lot_look_sign(look, model->words, model->arena), NULL),
                 .paint = lot_look_paint(look, model->style)};
}

/* Each kind of doubt is explained by the most severe lot that has it. */
static void add_lot_keys(const PlanModel *model, Key *keys) {
    const PlanLot *examples[PLAN_KEY_COUNT] = {0};
    for (const PlanLot *lot = model->lots; lot < model->lots + model->lot_count; lot++) {
        bool ranked = lot->look.group < RANK_COUNT;
        examples[lot->look.group] = lot;
        examples[KEY_RANGE] = ranked && (int)lot->look.best != lot->look.group ? lot : examples[KEY_RANGE];
        examples[KEY_PROVISIONAL] = ranked && lot->look.provisional ? lot : examples[KEY_PROVISIONAL];
        examples[KEY_FLOW] = lot->look.lateral_flow ? lot : examples[KEY_FLOW];
    }
    for (int group = 0; group < RANK_COUNT; group++)
        keys[group] = (Key){rank_id((Rank)group),
                            .paint = lot_look_paint((LotLook){group, .best = (Rank)group}, model->style)};
    if (examples[GROUP_UNDETERMINED])
        keys[GROUP_UNDETERMINED] =
            look_key(model, (LotLook){.group = GROUP_UNDETERMINED}, "site_key.undetermined");
    if (examples[GROUP_ERROR])
        keys[GROUP_ERROR] = look_key(model, (LotLook){.group = GROUP_ERROR}, "site_key.error");
    if (examples[KEY_RANGE])
        keys[KEY_RANGE] = look_key(
            model, (LotLook){examples[KEY_RANGE]->look.group, .best = examples[KEY_RANGE]->look.best},
            "site_key.range");
    if (examples[KEY_PROVISIONAL])
        keys[KEY_PROVISIONAL] = look_key(model, examples[KEY_PROVISIONAL]->look, "site_key.provisional");
    if (examples[KEY_FLOW])
        keys[KEY_FLOW] = look_key(model, examples[KEY_FLOW]->look, "site_key.lateral_flow");
}

void plan_model_keys(const PlanModel *model, Key keys[PLAN_KEY_COUNT]) {
    const Words *words = model->words;
    const SiteBorings *site = &model->subdivision->borings;
    for (int i = 0; i < PLAN_KEY_COUNT; i++)
        keys[i] = (Key){0};
    add_lot_keys(model, keys);
    for (size_t i = 0; i < site->count; i++) {
        bool centred = site->borings[i].at_lot_centre;
        keys[centred ? KEY_CENTRED : KEY_BORING] =
            (Key){words_get(words, centred ? "site_key.boring_at_centre" : "site_key.boring"),
                  .mark = boring_mark(model->style, centred)};
    }
    if (model->hole_count > 0) {
        keys[KEY_HOLE] = (Key){words_get(words, "site_key.hole"), .mark = planned_hole_mark(model->style)};
        keys[KEY_REACH] = (Key){words_fill(words, model->arena, "site_key.reach", "reach",
                                           number_short(model->arena, model->reach_m), NULL),
                                .pen = reach_pen(model->style)};
    }
    if (site->section_count > 0 && site->sections[0].line.count > 1)
        keys[KEY_LINE] = (Key){words_get(words, "site_key.section"), .pen = section_pen(model->style)};
}

static const char *with_names(const PlanModel *model, const char *notes, const char *key,
                              const char *const *names, size_t count) {
    const char *list = "";
    for (size_t i = 0; i < MIN(count, MOST_NAMED + 1); i++)
        list = phrase_listed(model->words, model->arena, list, i < MOST_NAMED ? names[i] : "…");
    return count == 0 ? notes
                      : phrase_continued(model->words, model->arena, notes,
                                         words_fill(model->words, model->arena, key, "count",
                                                    number_grouped(model->arena, (double)count), "names",
                                                    list, NULL));
}

const char *plan_model_notes(const PlanModel *model) {
    const Subdivision *subdivision = model->subdivision;
    const Words *words = model->words;
    const char **unplaced = ARENA_NEW(model->arena, const char *, subdivision->lot_count);
    size_t count = 0;
    for (size_t i = 0; i < subdivision->lot_count; i++)
        if (!known(subdivision->lots[i].centre.east_m))
            unplaced[count++] = subdivision->lots[i].lot->id;
    const char *notes = position_known(subdivision->origin) ? "" : words_get(words, "site_plan.local");
    if (!model->lots[model->lot_count - 1].corner_count)
        notes = phrase_continued(words, model->arena, notes, words_get(words, "site_plan.discs"));
    notes = with_names(model, notes, "site_plan.lots_undrawn", unplaced, count);
    const SiteBorings *site = &subdivision->borings;
    notes = with_names(model, notes, "site_plan.borings_undrawn", site->undrawn, site->undrawn_count);
    for (size_t i = 0; i < site->count; i++)
        if (site->borings[i].record->credit)
            return phrase_continued(words, model->arena, notes,
                                    words_of(words, "credit", site->borings[i].record->credit));
    return notes;
}
