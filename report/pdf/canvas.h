/* The pages of one PDF, and the marks that can be made on them. Lengths are points, from the top left
 * corner of the page. A canvas belongs to one thread. */
#pragma once

#include "base/arena.h"
#include "report/pdf/haru.h"

#define PAPER_A4 ((Paper){595.28, 841.89})
#define PAPER_A3_LANDSCAPE ((Paper){1190.55, 841.89})

typedef struct {
    double x, y;
} Point;

typedef struct {
    double x, y, width, height;
} Box;

/* 0 is no colour at all, so a field that is left out draws nothing. */
typedef guint32 Colour;
#define RGB(hex) ((Colour)(0x1000000U | (hex)))
#define WHITE RGB(0xFFFFFF)

typedef enum { DASH_NONE, DASH_LONG, DASH_DOTS } Dash;

typedef struct {
    Colour colour;
    double width;
    Dash dash;
} Pen;
#define NO_PEN ((Pen){0, 0.0, DASH_NONE})

typedef struct {
    double size;
    Colour colour;
    bool bold;
} Type;

typedef enum { ALIGN_LEFT, ALIGN_CENTRE, ALIGN_RIGHT } Align;

/* A repeating tile, stroked in PDF operators with round caps; y runs upward within it. */
typedef struct {
    double width, height;
    const char *drawing;
} Hatch;

typedef struct {
    Font *regular, *bold;
    double width_scale; /* below 1 condenses all type */
} Fonts;

typedef struct Canvas Canvas;

/* It starts with one empty page. The fonts, and any picture drawn, must outlive it. */
Canvas *canvas_new(const Fonts *fonts, Paper paper);
void canvas_free(Canvas *canvas);

/* NULL when the file cannot be made. */
GBytes *canvas_finish(Canvas *canvas, const PdfInfo *pdf_info);

/* The characters that were drawn as 〓, each once; "" when there were none. */
const char *canvas_missing(const Canvas *canvas);

void canvas_add_page(Canvas *canvas);
guint canvas_page_count(const Canvas *canvas);
void canvas_turn_to(Canvas *canvas, guint page);
void canvas_bookmark(Canvas *canvas, const char *title, double y);

/* A muted canvas draws nothing, so that a layout can be tried for size. Returns the state before. */
bool canvas_mute(Canvas *canvas, bool muted);

void canvas_line(Canvas *canvas, Point from, Point to, Pen pen);
void canvas_polyline(Canvas *canvas, const Point *points, size_t count, Pen pen);
void canvas_polygon(Canvas *canvas, const Point *points, size_t count, Colour fill, Pen pen);
void canvas_box(Canvas *canvas, Box box, Colour fill, Pen pen);
void canvas_round_box(Canvas *canvas, Box box, double radius, Colour fill, Pen pen);
void canvas_dot(Canvas *canvas, Point centre, double diameter, Colour colour);
void canvas_hatch(Canvas *canvas, Box box, const Hatch *hatch, Colour colour);
void canvas_hatch_polygon(Canvas *canvas, const Point *points, size_t count, const Hatch *hatch,
                          Colour colour);
void canvas_picture(Canvas *canvas, const Picture *picture, Box box);

/* The same as if on a transparency: it darkens what is under it and hides nothing. */
void canvas_overprint(Canvas *canvas, const Picture *picture, Box box);

/* Between these two, nothing is drawn outside the box. */
void canvas_clip(Canvas *canvas, Box box);
void canvas_unclip(Canvas *canvas);

/* Takes the next character off UTF-8 text, as it will be drawn: a combining mark joins its base, a control
 * character is a space, and one with no shape of its own is 0. */
gunichar text_next(const char **text);

double canvas_advance(const Canvas *canvas, gunichar character, Type type);
double canvas_text_width(const Canvas *canvas, const char *text, Type type);

/* One line, with `at.y` at half its height. */
void canvas_text(Canvas *canvas, Point at, Align align, Type type, const char *text);

/* The same for `length` bytes, from their left end. */
void canvas_text_n(Canvas *canvas, Point at, Type type, const char *text, size_t length);

static inline Box box_inset(Box box, double by) {
    return (Box){box.x + by, box.y + by, box.width - 2.0 * by, box.height - 2.0 * by};
}

static inline Point box_centre(Box box) {
    return (Point){box.x + box.width / 2.0, box.y + box.height / 2.0};
}

/* The x that text of this alignment is anchored to. */
static inline double box_anchor(Box box, Align align) {
    return box.x + box.width * (double)align / 2.0;
}
