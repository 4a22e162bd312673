/* A plot area with two linear axes, and the symbols and legends that go with it. */
#pragma once

#include "report/pdf/flow.h"

/* `from` lies at the left or at the top, so a depth axis runs from 0 and a height axis to 0. */
typedef struct {
    double from, to, step;
    const char *title; /* may be NULL */
} Axis;

typedef struct {
    Box plot;
    Axis x, y;
} Chart;

/* The least of 1, 2, 5, 10, 20 … (or a tenth, and so on) that is at least `value`. */
double round_step(double value);

/* From 0 to a round number at or above `most`, in no more than `steps` steps. */
Axis axis_to(double most, int steps, const char *title);
Axis axis_reversed(Axis axis);

/* Values beyond an axis are held at its end. */
double chart_x(const Chart *chart, double x);
double chart_y(const Chart *chart, double y);
Point chart_point(const Chart *chart, double x, double y);
Box chart_box(const Chart *chart, double x1, double x2, double y1, double y2);

/* Grid lines, to go under the data. */
void chart_grid(const Flow *flow, const Chart *chart);

/* The frame, and the numbers and titles of the chosen axes. They take up to CHART_MARGIN outside the plot;
 * the y title stands above its axis, so that nothing has to be read sideways. */
enum { LABEL_LEFT = 1, LABEL_BELOW = 2, LABEL_ABOVE = 4 };
#define CHART_MARGIN 24.0
void chart_frame(const Flow *flow, const Chart *chart, int labels);

typedef enum { MARK_NONE, MARK_CIRCLE, MARK_SQUARE, MARK_TRIANGLE, MARK_DIAMOND } MarkShape;

typedef struct {
    MarkShape shape;
    double size;
    Colour fill, edge;
} Mark;

void mark_draw(Canvas *canvas, Point centre, Mark mark);

/* An area's colour and its hatching, which is what survives a grey copy. */
typedef struct {
    Colour fill;
    const Hatch *hatch;
    Colour ink;
} Paint;

void paint_box(Canvas *canvas, Box box, Paint paint);

/* One entry of a legend: an area, a line, a mark, or a line with a mark. */
typedef struct {
    const char *text;
    Paint paint;
    Pen pen;
    Mark mark;
} Key;

/* The keys in rows across the flow. One without text is left out. */
void flow_legend(Flow *flow, const Key *keys, size_t count);
