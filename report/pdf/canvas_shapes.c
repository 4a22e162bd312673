/* A canvas's lines, areas and pictures. */
#include "report/pdf/stream.h"

#include <string.h>

static void put_point(Canvas *canvas, Point point, const char *operator) {
    stream_number(canvas->out, point.x, 2);
    stream_number(canvas->out, canvas->pdf_content.paper.height - point.y, 2);
    g_string_append(canvas->out, operator);
}

static void put_box(Canvas *canvas, Box box) {
    put_point(canvas, (Point){box.x, box.y + box.height}, "");
    stream_number(canvas->out, box.width, 2);
    stream_number(canvas->out, box.height, 2);
    g_string_append(canvas->out, "re ");
}

static void set_pen(Canvas *canvas, Pen pen, bool round_caps) {
    static const char *const DASHES[] = {"[]0 d\n", "[3.5 2]0 d\n", "[1 1.5]0 d\n"};
    Graphics *state = &canvas->state;
    if (pen.colour != state->pen.colour) {
        stream_colour(canvas->out, pen.colour);
        g_string_append(canvas->out, "RG\n");
    }
    if (pen.width != state->pen.width) {
        stream_number(canvas->out, pen.width, 2);
        g_string_append(canvas->out, "w\n");
    }
    if (pen.dash != state->pen.dash)
        g_string_append(canvas->out, DASHES[pen.dash]);
    if (round_caps != state->round_caps)
        g_string_append(canvas->out, round_caps ? "1 J\n" : "0 J\n");
    state->pen = pen;
    state->round_caps = round_caps;
}

/* Leaves text mode; false when nothing is to be drawn. */
static bool begin(Canvas *canvas) {
    if (!canvas->muted)
        stream_end_text(canvas);
    return !canvas->muted;
}

/* Sets the colours, and returns the operator that paints a closed path in them; NULL to draw nothing. */
static const char *begin_shape(Canvas *canvas, Colour fill, Pen pen) {
    if (!(fill || pen.colour) || !begin(canvas))
        return NULL;
    if (fill)
        stream_fill(canvas, fill);
    if (pen.colour)
        set_pen(canvas, pen, false);
    return !pen.colour ? "f\n" : fill ? "b\n" : "s\n";
}

static void put_path(Canvas *canvas, const Point *points, size_t count, const char *paint) {
    for (size_t i = 0; i < count; i++)
        put_point(canvas, points[i], i == 0 ? "m " : "l ");
    g_string_append(canvas->out, paint);
}

void canvas_polyline(Canvas *canvas, const Point *points, size_t count, Pen pen) {
    if (count >= 2 && begin_shape(canvas, 0, pen))
        put_path(canvas, points, count, "S\n");
}

void canvas_line(Canvas *canvas, Point from, Point to, Pen pen) {
    canvas_polyline(canvas, (Point[]){from, to}, 2, pen);
}

void canvas_polygon(Canvas *canvas, const Point *points, size_t count, Colour fill, Pen pen) {
    const char *paint = count >= 3 ? begin_shape(canvas, fill, pen) : NULL;
    if (paint)
        put_path(canvas, points, count, paint);
}

void canvas_box(Canvas *canvas, Box box, Colour fill, Pen pen) {
    const char *paint = begin_shape(canvas, fill, pen);
    if (!paint)
        return;
    put_box(canvas, box);
    g_string_append(canvas->out, paint);
}

void canvas_round_box(Canvas *canvas, Box box, double radius, Colour fill, Pen pen) {
    static const double HANDLE = 0.4477; /* from the corner, for a Bézier quarter circle */
    static const Point HEADINGS[] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    const char *paint = begin_shape(canvas, fill, pen);
    if (!paint)
        return;
    double right = box.x + box.width, bottom = box.y + box.height;
    const Point corners[] = {{right, box.y}, {right, bottom}, {box.x, bottom}, {box.x, box.y}};
    for (int i = 0; i < 4; i++) {
        Point at = corners[i], in = HEADINGS[i], out = HEADINGS[(i + 1) % 4];
        put_point(canvas, (Point){at.x - in.x * radius, at.y - in.y * radius}, i == 0 ? "m " : "l ");
        put_point(canvas, (Point){at.x - in.x * radius * HANDLE, at.y - in.y * radius * HANDLE}, "");
        put_point(canvas, (Point){at.x + out.x * radius * HANDLE, at.y + out.y * radius * HANDLE}, "");
        put_point(canvas, (Point){at.x + out.x * radius, at.y + out.y * radius}, "c ");
    }
    g_string_append(canvas->out, paint);
}

/* A line of almost no length with round ends: a quarter of the bytes of a circle. */
void canvas_dot(Canvas *canvas, Point centre, double diameter, Colour colour) {
    if (!colour || !begin(canvas))
        return;
    set_pen(canvas, (Pen){colour, diameter, DASH_NONE}, true);
    put_path(canvas, (Point[]){centre, {centre.x + 0.01, centre.y}}, 2, "S\n");
}

static guint pattern_index(Canvas *canvas, const Hatch *hatch, Colour colour) {
    g_autoptr(GString) content = g_string_sized_new(200);
    stream_colour(content, colour);
    g_string_append(content, "RG 1 J ");
    g_string_append(content, hatch->drawing);
    GArray *patterns = canvas->pdf_content.patterns;
    for (guint i = 0; i < patterns->len; i++)
        if (strcmp(g_array_index(patterns, Pattern, i).content, content->str) == 0)
            return i;

    g_autoptr(GString) entries =
        g_string_new("/Type /Pattern /PatternType 1 /PaintType 1 /TilingType 1 /Resources << >> /XStep ");
    stream_number(entries, hatch->width, 2);
    g_string_append(entries, "/YStep ");
    stream_number(entries, hatch->height, 2);
    g_string_append(entries, "/BBox [0 0 ");
    stream_number(entries, hatch->width, 2);
    stream_number(entries, hatch->height, 2);
    g_string_append_c(entries, ']');
    Pattern pattern = {arena_text(canvas->arena, entries->str), arena_text(canvas->arena, content->str)};
    g_array_append_val(patterns, pattern);
    return patterns->len - 1;
}

static bool begin_hatch(Canvas *canvas, const Hatch *hatch, Colour colour) {
    if (!hatch || !colour || !begin(canvas))
        return false;
    g_string_append(canvas->out, "/Pattern cs/P");
    stream_number(canvas->out, pattern_index(canvas, hatch, colour), 0);
    g_string_append(canvas->out, "scn ");
    canvas->state.fill = 0;
    return true;
}

void canvas_hatch(Canvas *canvas, Box box, const Hatch *hatch, Colour colour) {
    if (!begin_hatch(canvas, hatch, colour))
        return;
    put_box(canvas, box);
    g_string_append(canvas->out, "f\n");
}

void canvas_hatch_polygon(Canvas *canvas, const Point *points, size_t count, const Hatch *hatch,
                          Colour colour) {
    if (count >= 3 && begin_hatch(canvas, hatch, colour))
        put_path(canvas, points, count, "f\n");
}

void canvas_picture(Canvas *canvas, const Picture *picture, Box box) {
    if (!begin(canvas))
        return;
    guint index = canvas->pdf_content.pictures->len;
    if (!g_ptr_array_find(canvas->pdf_content.pictures, picture, &index))
        g_ptr_array_add(canvas->pdf_content.pictures, (void *)picture);
    g_string_append(canvas->out, "q ");
    stream_number(canvas->out, box.width, 2);
    g_string_append(canvas->out, "0 0 ");
    stream_number(canvas->out, box.height, 2);
    put_point(canvas, (Point){box.x, box.y + box.height}, "cm/I");
    stream_number(canvas->out, index, 0);
    g_string_append(canvas->out, "Do Q\n");
}

void canvas_overprint(Canvas *canvas, const Picture *picture, Box box) {
    if (!begin(canvas))
        return;
    g_string_append(canvas->out, "q/Overprint gs ");
    canvas_picture(canvas, picture, box);
    g_string_append(canvas->out, "Q\n");
}

void canvas_clip(Canvas *canvas, Box box) {
    if (!begin(canvas))
        return;
    canvas->before_clip = canvas->state;
    g_string_append(canvas->out, "q ");
    put_box(canvas, box);
    g_string_append(canvas->out, "W n\n");
}

void canvas_unclip(Canvas *canvas) {
    if (!begin(canvas))
        return;
    g_string_append(canvas->out, "Q\n");
    canvas->state = canvas->before_clip;
}
