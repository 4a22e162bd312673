#include "report/site_drawings/sketch.h"

Sketch *sketch_new(Arena *arena, Box box) {
    Sketch *sketch = g_new(Sketch, 1);
    *sketch = (Sketch){arena, box, g_array_new(FALSE, FALSE, sizeof(SketchItem))};
    return sketch;
}

void sketch_free(Sketch *sketch) {
    g_array_unref(sketch->shapes);
    g_free(sketch);
}

void sketch_add(Sketch *sketch, SketchItem shape) {
    shape.points = arena_copy(sketch->arena, shape.points, shape.count * sizeof(Point));
    g_array_append_val(sketch->shapes, shape);
}

void sketch_line(Sketch *sketch, Point from, Point to, Pen pen) {
    sketch_add(sketch, (SketchItem){SKETCH_LINE, (Point[]){from, to}, 2, .pen = pen});
}

void sketch_box(Sketch *sketch, Box box, Paint paint, Pen pen) {
    double right = box.x + box.width, bottom = box.y + box.height;
    const Point corners[] = {{box.x, box.y}, {right, box.y}, {right, bottom}, {box.x, bottom}};
    sketch_add(sketch, (SketchItem){SKETCH_POLYGON, corners, 4, .paint = paint, .pen = pen});
}

void sketch_text(Sketch *sketch, Point centre, Type type, const char *text) {
    sketch_add(sketch, (SketchItem){SKETCH_TEXT, &centre, 1, .text = text, .type = type});
}

void sketch_mark(Sketch *sketch, Point centre, Mark mark) {
    Paint paint = {.fill = mark.fill};
    Pen pen = {mark.edge, 0.7, DASH_NONE};
    double x = centre.x, y = centre.y, r = mark.size * 0.625;
    const Point corners[] = {{x, y - r}, {x + r, y}, {x, y + r}, {x - r, y}};
    sketch_add(sketch,
               mark.shape == MARK_CIRCLE
                   ? (SketchItem){SKETCH_CIRCLE, &centre, 1, mark.size / 2.0, .paint = paint, .pen = pen}
                   : (SketchItem){SKETCH_POLYGON, corners, 4, .paint = paint, .pen = pen});
}

static void draw_shape(const SketchItem *shape, Canvas *canvas) {
    Point at = shape->points[0];
    double r = shape->radius;
    switch (shape->kind) {
    case SKETCH_POLYGON:
        canvas_polygon(canvas, shape->points, shape->count, shape->paint.fill,
                       shape->paint.hatch ? NO_PEN : shape->pen);
        canvas_hatch_polygon(canvas, shape->points, shape->count, shape->paint.hatch, shape->paint.ink);
        canvas_polygon(canvas, shape->points, shape->count, 0, shape->paint.hatch ? shape->pen : NO_PEN);
        break;
    case SKETCH_LINE:
        canvas_polyline(canvas, shape->points, shape->count, shape->pen);
        break;
    case SKETCH_CIRCLE:
        canvas_round_box(canvas, (Box){at.x - r, at.y - r, 2.0 * r, 2.0 * r}, r, shape->paint.fill,
                         shape->pen);
        break;
    case SKETCH_TEXT:
        canvas_text(canvas, at, ALIGN_CENTRE, shape->type, shape->text);
        break;
    }
}

void sketch_draw(const Sketch *sketch, Canvas *canvas) {
    canvas_clip(canvas, sketch->box);
    for (guint i = 0; i < sketch->shapes->len; i++)
        draw_shape(&g_array_index(sketch->shapes, SketchItem, i), canvas);
    canvas_unclip(canvas);
}
