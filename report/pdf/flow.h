/* A column of text and figures that runs down the page and on to the next. */
#pragma once

#include "report/pdf/paragraph.h"

typedef struct {
    Colour ink, muted, rule, tint, accent;
} Theme;

#define SIZE_BODY 9.0
#define SIZE_SMALL 7.5
#define SIZE_LABEL 6.5

typedef struct {
    Canvas *canvas;
    Arena *arena;
    const Theme *theme;
    double left, width;
    double top, bottom; /* `bottom` is INFINITY where the flow must not break */
    double y;
    double shrink; /* the share by which its types are smaller than asked; usually 0 */
} Flow;

Type flow_type(const Flow *flow, double size);
Type flow_bold(const Flow *flow, double size);
Type flow_muted(const Flow *flow, double size);
Pen flow_rule(const Flow *flow);

/* Starts a new page, unless this one is still empty. */
void flow_break(Flow *flow);

/* Makes sure that `height` fits on the page; true if that took a new one. */
bool flow_need(Flow *flow, double height);

/* Room for a figure, the whole width. */
Box flow_take(Flow *flow, double height);

/* White space, except at the top of a page. */
void flow_space(Flow *flow, double height);

/* A paragraph, which may break over pages. */
void flow_text(Flow *flow, Type type, const char *text);

/* One with a mark before it and a hanging indent. */
void flow_bullet(Flow *flow, Type type, const char *text);

/* A sub-heading, kept on the same page as the first `following` points of what it heads. */
void flow_heading(Flow *flow, const char *text, double following);

/* Small print under a figure or a table. */
void flow_note(Flow *flow, const char *text);
