#include "report/drawing/site_plan.h"

#include "report/drawing/base_map.h"

static const double LEAST_SPAN_M = 40.0, BORDER = 28.0;

/* A base map needs some streets around the lot to be of use. Tiles no smaller than this keep the file small.
 */
static const double LEAST_MAPPED_SPAN_M = 100.0, LEAST_TILE = 110.0;

static void take(SitePlan *plan, Box box) {
    if (plan->taken_count < COUNT_OF(plan->taken))
        plan->taken[plan->taken_count++] = box;
}

static void draw_ground(const SitePlan *plan, const Document *document, double step) {
    Box box = plan->box;
    Pen pen = {WHITE, 0.7, DASH_NONE};
    canvas_box(document->canvas, box, document->style->theme.tint, NO_PEN);
    for (int i = 0; 10.0 + i * step < box.width; i++)
        canvas_line(document->canvas, (Point){box.x + 10.0 + i * step, box.y},
                    (Point){box.x + 10.0 + i * step, box.y + box.height}, pen);
    for (int i = 0; 8.0 + i * step < box.height; i++)
        canvas_line(document->canvas, (Point){box.x, box.y + box.height - 8.0 - i * step},
                    (Point){box.x + box.width, box.y + box.height - 8.0 - i * step}, pen);
}

static void draw_scale(SitePlan *plan, const Document *document, double length_m) {
    double x = plan->box.x + 10.0, y = plan->box.y + plan->box.height - 8.0,
           length = length_m * plan->points_per_m;
    canvas_polyline(document->canvas, (Point[]){{x, y - 3.0}, {x, y}, {x + length, y}, {x + length, y - 3.0}},
                    4, (Pen){document->style->theme.ink, 0.8, DASH_NONE});
    bool long_way = length_m >= 1000.0;
    const char *text = say_with(document, long_way ? "phrase.kilometres" : "phrase.metres", "value",
                                number_short(document->arena, long_way ? length_m / 1000.0 : length_m));
    Type type = flow_type(&document->flow, SIZE_LABEL);
    canvas_text(document->canvas, (Point){x + length + 4.0, y - 2.0}, ALIGN_LEFT, type, text);
    take(plan, (Box){x, y - 7.0, length + 6.0 + canvas_text_width(document->canvas, text, type), 12.0});
}

static void draw_north(SitePlan *plan, const Document *document) {
    double x = plan->box.x + plan->box.width - 12.0, y = plan->box.y + 14.0;
    canvas_polygon(document->canvas,
                   (Point[]){{x, y}, {x + 4.0, y + 13.0}, {x, y + 10.0}, {x - 4.0, y + 13.0}}, 4,
                   document->style->theme.ink, NO_PEN);
    canvas_text(document->canvas, (Point){x, y - 5.5}, ALIGN_CENTRE, flow_type(&document->flow, SIZE_LABEL),
                say(document, "site.north"));
    take(plan, (Box){x - 7.0, y - 11.0, 14.0, 26.0});
}

static double scale_to_fit(Box box, Extent extent, double least_span_m) {
    Offset span = position_offset(extent.south_west, extent.north_east);
    return fmin((box.width - 2.0 * BORDER) / fmax(span.east_m, least_span_m),
                (box.height - 2.0 * BORDER) / fmax(span.north_m, least_span_m));
}

void site_plan_begin(SitePlan *plan, Document *document, Box box, Extent extent) {
    plan->box = box;
    plan->centre = extent_centre(extent);
    plan->taken_count = 0;
    double scale = scale_to_fit(box, extent, LEAST_MAPPED_SPAN_M);
    Offset half = {box.width / scale / 2.0, box.height / scale / 2.0};
    plan->based =
        base_map_draw(document, box, extent_widened((Extent){plan->centre, plan->centre}, half), LEAST_TILE);
    plan->points_per_m = plan->based ? scale : scale_to_fit(box, extent, LEAST_SPAN_M);
    double step_m = round_step(25.0 / plan->points_per_m);
    if (!plan->based)
        draw_ground(plan, document, step_m * plan->points_per_m);
    canvas_box(document->canvas, box, 0, (Pen){document->style->theme.muted, 0.5, DASH_NONE});
    draw_scale(plan, document, step_m);
    draw_north(plan, document);
}

Point site_plan_point(const SitePlan *plan, Position position) {
    Offset offset = position_offset(plan->centre, position);
    Point centre = box_centre(plan->box);
    return (Point){centre.x + offset.east_m * plan->points_per_m,
                   centre.y - offset.north_m * plan->points_per_m};
}

void site_plan_mark(SitePlan *plan, const Document *document, Point at, Mark mark) {
    mark_draw(document->canvas, at, mark);
    take(plan, (Box){at.x - mark.size / 2.0, at.y - mark.size / 2.0, mark.size, mark.size});
}

static bool is_free(const SitePlan *plan, Box box) {
    Box frame = box_inset(plan->box, 2.0);
    bool free = plan->taken_count < COUNT_OF(plan->taken) && box.x >= frame.x && box.y >= frame.y &&
                box.x + box.width <= frame.x + frame.width && box.y + box.height <= frame.y + frame.height;
    for (size_t i = 0; i < plan->taken_count && free; i++) {
        Box other = plan->taken[i];
        free = box.x >= other.x + other.width || other.x >= box.x + box.width ||
               box.y >= other.y + other.height || other.y >= box.y + box.height;
    }
    return free;
}

void site_plan_label(SitePlan *plan, const Document *document, Point at, const char *text) {
    static const Point SIDES[] = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}, {1, 1}, {-1, 1}, {1, -1}, {-1, -1}};
    Type type = flow_type(&document->flow, 7.0);
    double width = canvas_text_width(document->canvas, text, type) + 2.0, height = 9.0;
    for (size_t i = 0; i < COUNT_OF(SIDES); i++) {
        Point centre = {at.x + SIDES[i].x * (width / 2.0 + 7.0), at.y + SIDES[i].y * (height / 2.0 + 7.0)};
        Box box = {centre.x - width / 2.0, centre.y - height / 2.0, width, height};
        if (is_free(plan, box)) {
            canvas_text(document->canvas, centre, ALIGN_CENTRE, type, text);
            take(plan, box);
            return;
        }
    }
}
