/* The inside of a canvas, shared by canvas.c, shapes.c and text.c alone: the content stream being written,
 * and the graphics state that it has reached, so that no operator is repeated. */
#pragma once

#include "report/pdf/canvas.h"

typedef struct {
    Colour fill;
    Pen pen;
    bool round_caps;
    int font_slot;
    double font_size;
    bool in_text;
    long text_x, text_y; /* the last line's start, in tenths of a point */
} Graphics;

/* The characters of one font that its common subset lacks, in order of first use. */
typedef struct {
    GArray *characters;
    GHashTable *codes;
} Extras;

struct Canvas {
    Arena *arena;
    const Fonts *fonts;
    PdfContent pdf_content;
    GString *out; /* the current page */
    guint page;
    bool muted;
    Graphics state, before_clip;
    Extras extras[2]; /* regular, bold */
    GString *missing;
};

/* A number and a space, to `decimals` at most. */
void stream_number(GString *out, double value, int decimals);
void stream_colour(GString *out, Colour colour);
void stream_fill(Canvas *canvas, Colour colour);
void stream_end_text(Canvas *canvas);
