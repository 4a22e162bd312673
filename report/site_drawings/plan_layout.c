#include "report/site_drawings/plan_layout.h"

#include "base/number.h"
#include "report/site_drawings/label_room.h"

/* In points. */
static const double BORDER = 17.0, LEAST_DISC = 2.0, MARK_CLEAR = 3.5;
static const double TYPE_SIZES[] = {9.0, 8.0, 7.0, 6.2, 5.5};
static const double EASY_TYPE_SIZE = 7.0, LEAST_SPAN_M = 20.0;

/* More labels than this that stand outside their lots, or push lots' labels away, would hide the plan. */
enum { MOST_INTRUDING = 30, DISC_CORNERS = 20 };

/* A lot on the page. */
typedef struct {
    const PlanLot *lot;
    Point *corners, anchor;
    size_t count;
    bool labelled;
} Placed;

typedef struct {
    const PlanModel *model;
    const PlanView *view;
    Sketch *sketch, *front; /* the labels that go over all lines are added last */
    LabelRoom room;
    Placed *lots;
    size_t lot_count, unlabelled;
    size_t first_size; /* in TYPE_SIZES */
} Draft;

PlanView plan_view_of(const PlanModel *model, Box box, const Canvas *canvas) {
    Box inner = box_inset(box, fmin(BORDER, box.height / 10.0));
    return (PlanView){box, box_centre(model->bounds),
                      fmin(inner.width / fmax(model->bounds.width, LEAST_SPAN_M),
                           inner.height / fmax(model->bounds.height, LEAST_SPAN_M)),
                      .canvas = canvas};
}

Point plan_view_point(const PlanView *view, Point in_model) {
    Point middle = box_centre(view->box);
    return (Point){middle.x + (in_model.x - view->centre.x) * view->points_per_m,
                   middle.y + (in_model.y - view->centre.y) * view->points_per_m};
}

static bool is_in_view(const PlanView *view, Box in_model, double margin) {
    Point corner = plan_view_point(view, (Point){in_model.x, in_model.y});
    Box box = box_inset(view->box, -margin);
    return corner.x <= box.x + box.width && corner.x + in_model.width * view->points_per_m >= box.x &&
           corner.y <= box.y + box.height && corner.y + in_model.height * view->points_per_m >= box.y;
}

static double text_width(const PlanView *view, const char *text, Type type) {
    if (view->canvas)
        return canvas_text_width(view->canvas, text, type);
    double ems = 0.0;
    for (gunichar character; *text;)
        if ((character = text_next(&text)))
            ems += g_unichar_iswide_cjk(character) ? 1.0 : g_unichar_isupper(character) ? 0.74 : 0.62;
    return ems * type.size;
}

static Box text_box(const PlanView *view, Point centre, const char *text, Type type) {
    return box_around(centre, text_width(view, text, type) + 1.0, type.size);
}

static Placed place_lot(const PlanModel *model, const PlanView *view, const PlanLot *lot, Arena *arena) {
    size_t count = lot->corner_count ? lot->corner_count : DISC_CORNERS;
    Placed placed = {lot, ARENA_NEW(arena, Point, count), plan_view_point(view, lot->anchor), count, false};
    double radius = fmax(model->disc_m * view->points_per_m, LEAST_DISC);
    for (size_t i = 0; i < count; i++) {
        double angle = 2.0 * PI * (double)i / DISC_CORNERS;
        placed.corners[i] = lot->corner_count ? plan_view_point(view, lot->corners[i])
                                              : (Point){placed.anchor.x + radius * cos(angle),
                                                        placed.anchor.y + radius * sin(angle)};
    }
    return placed;
}

/* A lot's number over its rank; either may stand alone. */
typedef struct {
    Box id, sign;
    Type type;
} Label;

static Type bold(Type type) {
    type.bold = true;
    return type;
}

/* The lines are `gap` apart, so that a boring's mark may stand between them. */
static Label label_at(const PlanView *view, const Placed *placed, double size, Point shift, double gap) {
    Type type = {.size = size};
    double x = placed->anchor.x + shift.x, y = placed->anchor.y + shift.y, half = (size + gap) / 2.0;
    return (Label){text_box(view, (Point){x, y - half}, placed->lot->id, type),
                   text_box(view, (Point){x, y + half}, placed->lot->sign, bold(type)), type};
}

static bool lot_holds(const Placed *placed, Label label) {
    return outline_holds_box(placed->corners, placed->count, label.id) &&
           outline_holds_box(placed->corners, placed->count, label.sign);
}

static bool most_hold_labels(const PlanModel *model, const PlanView *view, double size, double gap,
                             double share) {
    g_autoptr(Arena) arena = arena_new();
    size_t held = 0;
    for (const PlanLot *lot = model->lots; lot < model->lots + model->lot_count; lot++) {
        Placed placed = place_lot(model, view, lot, arena);
        held += lot_holds(&placed, label_at(view, &placed, size, (Point){0}, gap)) ? 1 : 0;
    }
    return (double)held >= share * (double)model->lot_count;
}

double plan_legible_scale(const PlanModel *model, PlanView view, double most) {
    while (view.points_per_m < most &&
           !most_hold_labels(model, &view, EASY_TYPE_SIZE, 2.0 * MARK_CLEAR, 0.95))
        view.points_per_m = fmin(view.points_per_m * 1.15, most);
    return view.points_per_m;
}

static bool is_at_edge(const Draft *draft, Point at) {
    return draft->view->is_part && !label_room_is_free(&draft->room, box_around(at, 40.0, 40.0), 0);
}

static void draw_lots(Draft *draft) {
    const PlanModel *model = draft->model;
    double edge = CLAMP(model->disc_m * draft->view->points_per_m / 25.0, 0.15, 0.6);
    for (const PlanLot *lot = model->lots; lot < model->lots + model->lot_count; lot++) {
        if (!is_in_view(draft->view, lot->bounds, 0.0))
            continue;
        Placed placed = draft->lots[draft->lot_count++] = place_lot(model, draft->view, lot, model->arena);
        sketch_add(draft->sketch,
                   (SketchItem){SKETCH_POLYGON, placed.corners, placed.count,
                                .paint = lot_look_paint(lot->look, model->style),
                                .pen = {model->style->theme.ink, edge, DASH_NONE}, .subject = lot});
    }
}

static void reserve_lot_labels(Draft *draft) {
    while (draft->first_size + 1 < COUNT_OF(TYPE_SIZES) &&
           !most_hold_labels(draft->model, draft->view, TYPE_SIZES[draft->first_size], 4.0, 0.8))
        draft->first_size++;
    for (const Placed *placed = draft->lots; placed < draft->lots + draft->lot_count; placed++) {
        Label label = label_at(draft->view, placed, TYPE_SIZES[draft->first_size], (Point){0}, 1.0);
        label_room_claim(&draft->room, label.id, ROOM_WANTED);
        label_room_claim(&draft->room, label.sign, ROOM_WANTED);
    }
}

static void put_patch(Draft *draft, Box box, Type type, const char *text) {
    sketch_box(draft->front, box, (Paint){.fill = WHITE}, (Pen){type.colour, 0.25, DASH_NONE});
    sketch_text(draft->front, box_centre(box), type, text);
    label_room_claim(&draft->room, box_inset(box, -0.5), ROOM_TAKEN);
}

/* Names a point, with a leader if the name has to stand off. `insist` lets it push a lot's label away. */
static bool name_point(Draft *draft, Point at, Type type, const char *text, bool insist) {
    Box box = {0.0, 0.0, text_width(draft->view, text, type) + 3.0, type.size + 1.5};
    if (!label_room_beside(&draft->room, at, MARK_CLEAR, ROOM_TAKEN | ROOM_WANTED, &box) &&
        !(insist && label_room_beside(&draft->room, at, MARK_CLEAR, ROOM_TAKEN, &box)))
        return false;
    Point nearest = {CLAMP(at.x, box.x, box.x + box.width), CLAMP(at.y, box.y, box.y + box.height)};
    sketch_line(draft->sketch, at, nearest, (Pen){type.colour, 0.5, DASH_NONE});
    put_patch(draft, box, type, text);
    return true;
}

static void draw_scale(Draft *draft) {
    const PlanModel *model = draft->model;
    const PlanView *view = draft->view;
    Type type = {SIZE_LABEL, model->style->theme.ink, false};
    double length_m = round_step(28.0 / view->points_per_m), length = length_m * view->points_per_m;
    double x = view->box.x + 6.0, y = view->box.y + view->box.height - 5.0;
    const char *text = words_fill(model->words, model->arena, "phrase.metres", "value",
                                  number_short(model->arena, length_m), NULL);
    double width = text_width(view, text, type);
    Box patch = {x - 3.0, y - 7.0, length + width + 10.0, 10.0};
    sketch_box(draft->front, patch, (Paint){.fill = WHITE}, NO_PEN);
    sketch_add(draft->front,
               (SketchItem){SKETCH_LINE,
                            (Point[]){{x, y - 3.0}, {x, y}, {x + length, y}, {x + length, y - 3.0}}, 4,
                            .pen = {type.colour, 0.8, DASH_NONE}});
    sketch_text(draft->front, (Point){x + length + 4.0 + width / 2.0, y - 2.0}, type, text);
    label_room_claim(&draft->room, patch, ROOM_TAKEN);
}

static void draw_north(Draft *draft) {
    Colour ink = draft->model->style->theme.ink;
    double x = draft->view->box.x + draft->view->box.width - 9.0, y = draft->view->box.y + 13.0;
    Box patch = {x - 6.0, y - 10.0, 12.0, 25.0};
    sketch_box(draft->front, patch, (Paint){.fill = WHITE}, NO_PEN);
    sketch_add(draft->front,
               (SketchItem){SKETCH_POLYGON,
                            (Point[]){{x, y}, {x + 4.0, y + 13.0}, {x, y + 10.0}, {x - 4.0, y + 13.0}}, 4,
                            .paint = {.fill = ink}});
    sketch_text(draft->front, (Point){x, y - 5.0}, (Type){SIZE_LABEL, ink, false},
                words_get(draft->model->words, "site.north"));
    label_room_claim(&draft->room, patch, ROOM_TAKEN);
}

static Point boring_point(const Draft *draft, size_t boring) {
    return plan_view_point(draft->view, plan_point_of(draft->model->subdivision->borings.borings[boring].at));
}

static void draw_lines(Draft *draft) {
    const PlanModel *model = draft->model;
    double radius = model->reach_m * draft->view->points_per_m;
    for (const PlanHole *hole = model->holes; hole < model->holes + model->hole_count; hole++) {
        Point at = plan_view_point(draft->view, hole->at);
        if (is_in_view(draft->view, box_around(hole->at, 0.0, 0.0), radius))
            sketch_add(draft->sketch,
                       (SketchItem){SKETCH_CIRCLE, &at, 1, radius, .pen = reach_pen(model->style)});
    }
    const SiteBorings *site = &model->subdivision->borings;
    for (const CrossSection *section = site->sections; section < site->sections + site->section_count;
         section++) {
        Point points[SECTION_MAX_POINTS];
        for (size_t i = 0; i < section->line.count; i++)
            points[i] = boring_point(draft, section->line.points[i]);
        if (section->line.count > 1)
            sketch_add(draft->sketch, (SketchItem){SKETCH_LINE, points, section->line.count,
                                                   .pen = section_pen(model->style)});
    }
}

/* A boring or a planned hole. */
typedef struct {
    Point at;
    Mark mark;
    Colour ink;
    const char *name;
    bool ends_section;
} Spot;

/* The name of a boring, after the letters of the sections that begin or end at it. */
static Spot boring_spot(const Draft *draft, size_t boring) {
    const PlanModel *model = draft->model;
    const SiteBorings *site = &model->subdivision->borings;
    Spot spot = {boring_point(draft, boring), boring_mark(model->style, site->borings[boring].at_lot_centre),
                 model->style->theme.ink, site->borings[boring].name, false};
    for (size_t i = site->section_count; i-- > 0;) {
        const SectionLine *line = &site->sections[i].line;
        bool first = line->points[0] == boring;
        if (line->count > 1 && (first || line->points[line->count - 1] == boring)) {
            spot.name =
                arena_printf(model->arena, "[%s%s] %s", section_letter(i), first ? "" : "'", spot.name);
            spot.ends_section = true;
        }
    }
    return spot;
}

static void draw_spots(Draft *draft) {
    const PlanModel *model = draft->model;
    size_t all = model->hole_count + model->subdivision->borings.count, count = 0;
    Spot *spots = ARENA_NEW(model->arena, Spot, all);
    for (size_t i = 0; i < all; i++) {
        Spot spot = i < model->hole_count ? (Spot){plan_view_point(draft->view, model->holes[i].at),
                                                   planned_hole_mark(model->style), model->style->works,
                                                   model->holes[i].name, false}
                                          : boring_spot(draft, i - model->hole_count);
        if (label_room_is_free(&draft->room, box_around(spot.at, 0.0, 0.0), 0))
            spots[count++] = spot;
    }
    /* Where every lot has a boring, the marks must leave its colour to be seen. */
    double largest =
        count > MOST_INTRUDING ? fmax(1.5, 0.7 * model->disc_m * draft->view->points_per_m) : INFINITY;
    for (Spot *spot = spots; spot < spots + count; spot++) {
        spot->mark.size =
            fmin(spot->mark.size, spot->mark.shape == MARK_CIRCLE ? largest : fmax(largest, 4.5));
        sketch_mark(draft->front, spot->at, spot->mark);
        label_room_claim(&draft->room, box_around(spot->at, spot->mark.size, spot->mark.size), ROOM_TAKEN);
    }
    for (int ends = 1; ends >= 0; ends--)
        for (const Spot *spot = spots; spot < spots + count; spot++)
            if (spot->ends_section == ends && !name_point(draft, spot->at, (Type){6.0, spot->ink, true},
                                                          spot->name, ends || count <= MOST_INTRUDING))
                draft->unlabelled++;
}

static bool may_stand(const Draft *draft, const Placed *placed, Box box) {
    return label_room_is_free(&draft->room, box, ROOM_TAKEN) &&
           outline_holds_box(placed->corners, placed->count, box);
}

/* On the lot's own colour, so that no line or hatching crosses it. */
static void write_in_lot(Draft *draft, const Placed *placed, Box box, Type type, const char *text) {
    Colour fill = lot_look_paint(placed->lot->look, draft->model->style).fill;
    type.colour = style_ink_on(draft->model->style, fill);
    sketch_box(draft->sketch, box, (Paint){.fill = fill}, NO_PEN);
    sketch_text(draft->sketch, box_centre(box), type, text);
    label_room_claim(&draft->room, box, ROOM_TAKEN);
}

static bool label_inside(Draft *draft, const Placed *placed) {
    /* In type sizes, with the gap between the lines. */
    static const struct {
        Point shift;
        double gap;
    } PLACES[] = {{{0, 0}, 0.1},    {{0, 0}, 0.9},    {{0, 0}, 1.4},   {{0, -0.5}, 0},   {{0, 0.5}, 0},
                  {{-0.7, 0}, 0.1}, {{0.7, 0}, 0.1},  {{0, -1.0}, 0},  {{0, 1.0}, 0},    {{0, -1.6}, 0},
                  {{0, 1.6}, 0},    {{-1.5, 0}, 0.1}, {{1.5, 0}, 0.1}, {{0, -0.5}, 1.2}, {{0, 0.5}, 1.2}};
    for (const double *size = TYPE_SIZES + draft->first_size; size < TYPE_SIZES + COUNT_OF(TYPE_SIZES);
         size++)
        for (size_t i = 0; i < COUNT_OF(PLACES); i++) {
            Label label = label_at(draft->view, placed, *size,
                                   (Point){PLACES[i].shift.x * *size, PLACES[i].shift.y * *size},
                                   PLACES[i].gap * *size);
            if (may_stand(draft, placed, label.id) && may_stand(draft, placed, label.sign)) {
                write_in_lot(draft, placed, label.id, label.type, placed->lot->id);
                write_in_lot(draft, placed, label.sign, bold(label.type), placed->lot->sign);
                return true;
            }
        }
    return false;
}

static void label_rank_alone(Draft *draft, const Placed *placed) {
    Type type = {TYPE_SIZES[COUNT_OF(TYPE_SIZES) - 1], 0, true};
    Box box = box_inset(text_box(draft->view, placed->anchor, placed->lot->sign, type), 0.5);
    if (may_stand(draft, placed, box))
        write_in_lot(draft, placed, box, type, placed->lot->sign);
}

/* The most severe choose first. */
static void label_lots(Draft *draft) {
    size_t left = 0;
    for (Placed *placed = draft->lots + draft->lot_count; placed-- > draft->lots;) {
        placed->labelled = label_inside(draft, placed) || is_at_edge(draft, placed->anchor);
        left += placed->labelled ? 0 : 1;
    }
    Type type = {6.0, draft->model->style->theme.muted, false};
    for (Placed *placed = draft->lots + draft->lot_count; placed-- > draft->lots;) {
        if (placed->labelled)
            continue;
        const char *text = arena_printf(draft->model->arena, "%s: %s", placed->lot->id, placed->lot->sign);
        if (left <= MOST_INTRUDING && name_point(draft, placed->anchor, type, text, true))
            continue;
        label_rank_alone(draft, placed);
        draft->unlabelled++;
    }
}

Sketch *plan_layout(const PlanModel *model, const PlanView *view, size_t *unlabelled) {
    g_autoptr(Arena) scratch = arena_new();
    g_autoptr(Sketch) front = sketch_new(model->arena, view->box);
    Draft draft = {model,
                   view,
                   sketch_new(model->arena, view->box),
                   front,
                   label_room_new(scratch, view->box),
                   .lots = ARENA_NEW(scratch, Placed, model->lot_count)};
    draw_lots(&draft);
    draw_scale(&draft);
    if (position_known(model->subdivision->origin))
        draw_north(&draft);
    reserve_lot_labels(&draft);
    draw_lines(&draft);
    draw_spots(&draft);
    label_lots(&draft);
    g_array_append_vals(draft.sketch->shapes, front->shapes->data, front->shapes->len);
    *unlabelled = draft.unlabelled;
    return draft.sketch;
}
