#include "report/index_page/sketch_svg.h"

#include "base/number.h"
#include "report/index_page/markup.h"

typedef struct {
    GString *out;
    const char *id;
    GArray *patterns; /* of Paint: those that are defined so far */
} Svg;

static void put_number(GString *out, const char *name, double value) {
    g_string_append_printf(out, " %s=\"", name);
    number_append(out, value, 2);
    g_string_append_c(out, '"');
}

static void put_colour(GString *out, const char *name, Colour colour) {
    g_string_append_printf(out, " %s=\"", name);
    markup_colour(out, colour);
    g_string_append_c(out, '"');
}

/* Of a hatch's PDF operators, those for straight lines of one width: w, m and l. */
static void put_hatch(GString *out, const Hatch *hatch, Colour ink) {
    g_auto(GStrv) tokens = g_strsplit(hatch->drawing, " ", 0);
    const char *width = "1";
    g_string_append(out, "<path d=\"");
    for (char **token = tokens; *token; token++)
        if (g_str_equal(*token, "w"))
            width = token[-1];
        else if (g_str_equal(*token, "m") || g_str_equal(*token, "l"))
            g_string_append_printf(out, "%c%s %s", g_ascii_toupper(**token), token[-2], token[-1]);
    g_string_append_printf(out, "\" stroke-width=\"%s\"", width);
    put_colour(out, "stroke", ink);
    g_string_append(out, "/>");
}

static guint define_pattern(const Svg *svg, Paint paint) {
    for (guint i = 0; i < svg->patterns->len; i++) {
        Paint other = g_array_index(svg->patterns, Paint, i);
        if (other.fill == paint.fill && other.hatch == paint.hatch && other.ink == paint.ink)
            return i;
    }
    GString *out = svg->out;
    g_string_append_printf(
        out, "<pattern id=\"%s-%u\" patternUnits=\"userSpaceOnUse\" patternTransform=\"scale(1 -1)\"",
        svg->id, svg->patterns->len);
    put_number(out, "width", paint.hatch->width);
    put_number(out, "height", paint.hatch->height);
    g_string_append(out, "><rect");
    put_number(out, "width", paint.hatch->width);
    put_number(out, "height", paint.hatch->height);
    put_colour(out, "fill", paint.fill);
    g_string_append(out, "/>");
    put_hatch(out, paint.hatch, paint.ink);
    g_string_append(out, "</pattern>");
    g_array_append_val(svg->patterns, paint);
    return svg->patterns->len - 1;
}

static void put_pen(GString *out, Pen pen) {
    if (!pen.colour)
        return;
    put_colour(out, "stroke", pen.colour);
    put_number(out, "stroke-width", pen.width);
    if (pen.dash != DASH_NONE)
        g_string_append_printf(out, " stroke-dasharray=\"%s\"", pen.dash == DASH_LONG ? "3.5 2" : "1 1.5");
}

static void put_figure(const Svg *svg, const SketchItem *item) {
    GString *out = svg->out;
    guint pattern = item->paint.hatch ? define_pattern(svg, item->paint) : 0;
    if (item->kind == SKETCH_CIRCLE) {
        g_string_append(out, "<circle");
        put_number(out, "cx", item->points->x);
        put_number(out, "cy", item->points->y);
        put_number(out, "r", item->radius);
    } else {
        g_string_append(out, item->kind == SKETCH_POLYGON ? "<polygon points=\"" : "<polyline points=\"");
        for (size_t i = 0; i < item->count; i++) {
            number_append(out, item->points[i].x, 1);
            g_string_append_c(out, ',');
            number_append(out, item->points[i].y, 1);
            g_string_append_c(out, i + 1 < item->count ? ' ' : '"');
        }
    }
    if (item->paint.hatch)
        g_string_append_printf(out, " fill=\"url(#%s-%u)\"", svg->id, pattern);
    else
        put_colour(out, "fill", item->paint.fill);
    put_pen(out, item->pen);
    g_string_append(out, "/>");
}

static void put_words(GString *out, const SketchItem *item) {
    g_string_append(out, item->type.bold ? "<text class=\"bold\"" : "<text");
    put_number(out, "x", item->points->x);
    put_number(out, "y", item->points->y);
    put_number(out, "font-size", item->type.size);
    put_colour(out, "fill", item->type.colour);
    g_string_append_c(out, '>');
    markup_text(out, item->text);
    g_string_append(out, "</text>");
}

static void put_chosen(const Svg *svg, const SketchItem *item, SvgLink link) {
    if (*link.path)
        markup_open_link(svg->out, link.path);
    g_string_append(svg->out, "<g class=\"subject\">");
    markup_element(svg->out, "title", "", link.title);
    put_figure(svg, item);
    g_string_append(svg->out, *link.path ? "</g></a>\n" : "</g>\n");
}

void sketch_svg(GString *out, const Sketch *sketch, const char *id, SvgLinker link, const void *context) {
    g_autoptr(GArray) patterns = g_array_new(FALSE, FALSE, sizeof(Paint));
    Svg svg = {out, id, patterns};
    const double view[] = {sketch->box.x, sketch->box.y, sketch->box.width, sketch->box.height};
    g_string_append_printf(out, "<svg id=\"%s\" viewBox=\"", id);
    for (size_t i = 0; i < G_N_ELEMENTS(view); i++) {
        number_append(out, view[i], 1);
        g_string_append(out, i + 1 < G_N_ELEMENTS(view) ? " " : "\">");
    }
    for (guint i = 0; i < sketch->shapes->len; i++) {
        const SketchItem *item = &g_array_index(sketch->shapes, SketchItem, i);
        if (item->kind == SKETCH_TEXT)
            put_words(out, item);
        else if (item->subject)
            put_chosen(&svg, item, link(item->subject, context));
        else
            put_figure(&svg, item);
    }
    g_string_append(out, "</svg>");
}
