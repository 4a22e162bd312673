#include "report/pdf/flow.h"

Type flow_type(const Flow *flow, double size) {
    return (Type){size * (1.0 - flow->shrink), flow->theme->ink, false};
}

Type flow_bold(const Flow *flow, double size) {
    return (Type){size * (1.0 - flow->shrink), flow->theme->ink, true};
}

Type flow_muted(const Flow *flow, double size) {
    return (Type){size * (1.0 - flow->shrink), flow->theme->muted, false};
}

Pen flow_rule(const Flow *flow) {
    return (Pen){flow->theme->rule, 0.4, DASH_NONE};
}

static bool at_top(const Flow *flow) {
    return flow->y == flow->top;
}

void flow_break(Flow *flow) {
    if (at_top(flow))
        return;
    canvas_add_page(flow->canvas);
    flow->y = flow->top;
}

bool flow_need(Flow *flow, double height) {
    if (flow->y + height <= flow->bottom + 0.01 || at_top(flow))
        return false;
    flow_break(flow);
    return true;
}

Box flow_take(Flow *flow, double height) {
    flow_need(flow, height);
    flow->y += height;
    return (Box){flow->left, flow->y - height, flow->width, height};
}

void flow_space(Flow *flow, double height) {
    flow->y += at_top(flow) ? 0.0 : height;
}

static void put_lines(Flow *flow, Type type, const char *text, double indent) {
    Paragraph paragraph = paragraph_set(flow->canvas, flow->arena, text, type, flow->width - indent, 0);
    for (size_t i = 0; i < paragraph.count; i++) {
        /* Neither the first line nor the last stands alone on a page. */
        size_t left = paragraph.count - i;
        if (i == 0 || left == 2)
            flow_need(flow, paragraph.leading * (double)(left <= 3 ? left : 2));
        Box box = flow_take(flow, paragraph.leading);
        Point at = {box.x + indent, box_centre(box).y};
        if (i == 0 && indent > 0.0)
            canvas_dot(flow->canvas, (Point){box.x + indent / 3.0, at.y}, type.size * 0.3,
                       flow->theme->accent);
        canvas_text_n(flow->canvas, at, type, paragraph.lines[i].text, paragraph.lines[i].length);
    }
}

void flow_text(Flow *flow, Type type, const char *text) {
    put_lines(flow, type, text, 0.0);
}

void flow_bullet(Flow *flow, Type type, const char *text) {
    put_lines(flow, type, text, type.size * 1.1);
    flow->y += type.size * 0.15;
}

void flow_heading(Flow *flow, const char *text, double following) {
    Type type = {10.0, flow->theme->accent, true};
    Paragraph paragraph = paragraph_set(flow->canvas, flow->arena, text, type, flow->width - 8.0, 3);
    flow_space(flow, 12.0);
    flow_need(flow, paragraph_height(&paragraph) + 4.0 + following);
    Box box = flow_take(flow, paragraph_height(&paragraph));
    canvas_box(flow->canvas, (Box){box.x, box.y + 2.5, 2.5, box.height - 5.0}, type.colour, NO_PEN);
    paragraph_draw(flow->canvas, &paragraph, (Box){box.x + 8.0, box.y, box.width - 8.0, box.height},
                   ALIGN_LEFT);
    flow->y += 4.0;
}

void flow_note(Flow *flow, const char *text) {
    flow_space(flow, 3.0);
    flow_text(flow, flow_muted(flow, SIZE_SMALL), text);
}
