/* Text broken into lines: English at spaces, Japanese anywhere that 禁則 allows, and a word too long for the
 * line wherever it must be. A newline always breaks. */
#pragma once

#include "report/pdf/canvas.h"

typedef struct {
    const char *text;
    size_t length;
    double width;
} Line;

typedef struct {
    Line *lines;
    size_t count; /* at least 1 */
    Type type;
    double leading; /* from one line to the next */
    double width;   /* of the widest line */
} Paragraph;

/* The lines point into `text`. What exceeds `max_lines` is cut with "…"; 0 is no limit. */
Paragraph paragraph_set(const Canvas *canvas, Arena *arena, const char *text, Type type, double width,
                        size_t max_lines);

double paragraph_height(const Paragraph *paragraph);

/* Within the box's width, and centred in its height. */
void paragraph_draw(Canvas *canvas, const Paragraph *paragraph, Box box, Align align);

/* Sets text in a box: in smaller type if it must, down to three quarters, and then cut short. */
void paragraph_fit(Canvas *canvas, Arena *arena, const char *text, Type type, Box box, Align align);

/* The width of the widest piece that no line may break. */
double paragraph_least_width(const Canvas *canvas, const char *text, Type type);
