/* A drawing as a list of shapes, laid out once and then put on a PDF's page or written as SVG. */
#pragma once

#include "report/pdf/chart.h"

typedef enum { SKETCH_POLYGON, SKETCH_LINE, SKETCH_CIRCLE, SKETCH_TEXT } SketchKind;

typedef struct {
    SketchKind kind;
    const Point *points; /* of a circle or a text, its centre */
    size_t count;
    double radius;
    Paint paint; /* a circle has no hatching */
    Pen pen;
    const char *text;
    Type type;
    const void *subject; /* what it stands for, where a reader may choose it; else NULL */
} SketchItem;

/* Shapes may reach beyond the box, and are cut off there. */
typedef struct {
    Arena *arena;
    Box box;
    GArray *shapes; /* of SketchItem, from the back to the front */
} Sketch;

Sketch *sketch_new(Arena *arena, Box box);
void sketch_free(Sketch *sketch);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Sketch, sketch_free)

/* The points are copied. */
void sketch_add(Sketch *sketch, SketchItem shape);
void sketch_line(Sketch *sketch, Point from, Point to, Pen pen);
void sketch_box(Sketch *sketch, Box box, Paint paint, Pen pen);
void sketch_text(Sketch *sketch, Point centre, Type type, const char *text);

/* A circle or a diamond, as mark_draw() makes it. */
void sketch_mark(Sketch *sketch, Point centre, Mark mark);

void sketch_draw(const Sketch *sketch, Canvas *canvas);
