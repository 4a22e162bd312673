#include "report/map/map_frame.h"

#include "report/drawing/paints.h"

/* In points. */
static const double LEAST_OUTLINED = 3.0, LEAST_LETTERED = 14.0, LEAST_TILE = 60.0;
static const double LEFT_ROOM = 34.0, FOOT_ROOM = 42.0, NORTH_ROOM = 16.0;
enum { MOST_DOTS = 5000 };

typedef struct {
    Document *document;
    const Hazard *hazard;
    size_t layer;
    Box box;
    Extent extent;
    double points_per_m;
} MapFrame;

Pen surveyed_pen(const Style *style) {
    return (Pen){style->theme.ink, 0.45, DASH_NONE};
}

Mark hole_mark(const Style *style, bool judged) {
    return judged ? (Mark){MARK_CIRCLE, 1.8, WHITE, style->theme.ink}
                  : (Mark){MARK_TRIANGLE, 2.8, WHITE, style->theme.ink};
}

bool map_shows_holes(const MapModel *map_model) {
    size_t shown = 0;
    for (size_t i = 0; i < map_model->hazard.uses[HOLE_USED]; i++)
        shown += !map_model->hazard.holes[i].confidential;
    return shown > 0 && shown <= MOST_DOTS;
}

static Box cells_box(const MapFrame *frame, size_t first, size_t count) {
    const MapGrid *grid = &frame->hazard->grid;
    Point from = extent_point(frame->box, frame->extent, grid_point(grid, first, 1.0, 0.0));
    Point to = extent_point(frame->box, frame->extent, grid_point(grid, first, 0.0, (double)count));
    return (Box){from.x, from.y, to.x - from.x, to.y - from.y};
}

/* Like cells in a row are one box, which keeps a prefecture's page small. */
static void draw_cells(const MapFrame *frame) {
    const Hazard *hazard = frame->hazard;
    const Style *style = frame->document->style;
    paint_box(frame->document->canvas, frame->box, evidence_paint(style, frame->layer, EVIDENCE_NONE, 0));
    for (size_t first = 0, end; first < grid_count(&hazard->grid); first = end) {
        CellValue cell_value = hazard_value(hazard, frame->layer, first);
        for (end = first + 1; end % (size_t)hazard->grid.columns != 0; end++) {
            CellValue next = hazard_value(hazard, frame->layer, end);
            if (next.evidence != cell_value.evidence || next.level != cell_value.level)
                break;
        }
        /* The overlap hides the hairlines that a viewer leaves between boxes. */
        if (cell_value.evidence != EVIDENCE_NONE)
            paint_box(frame->document->canvas, box_inset(cells_box(frame, first, end - first), -0.04),
                      evidence_paint(style, frame->layer, (Evidence)cell_value.evidence, cell_value.level));
    }
}

static void outline_surveyed(const MapFrame *frame, bool lettered) {
    const Document *document = frame->document;
    for (size_t cell = 0; cell < grid_count(&frame->hazard->grid); cell++) {
        CellValue cell_value = hazard_value(frame->hazard, frame->layer, cell);
        if (cell_value.evidence != EVIDENCE_SURVEYED)
            continue;
        Box box = cells_box(frame, cell, 1);
        if (box.height >= LEAST_OUTLINED)
            canvas_box(document->canvas, box, 0, surveyed_pen(document->style));
        Colour fill = evidence_paint(document->style, frame->layer, EVIDENCE_SURVEYED, cell_value.level).fill;
        if (lettered && box.height >= LEAST_LETTERED)
            canvas_text(document->canvas, box_centre(box), ALIGN_CENTRE,
                        (Type){fmin(box.height * 0.45, 14.0), style_ink_on(document->style, fill), true},
                        rank_id((Rank)cell_value.level));
    }
}

static void draw_holes(const MapFrame *frame) {
    const Hole *holes = frame->hazard->holes;
    for (int judged = 0; judged <= 1; judged++)
        for (const Hole *hole = holes; hole < holes + frame->hazard->uses[HOLE_USED]; hole++)
            if (!hole->confidential && (hole->readings.level[frame->layer] != NO_LEVEL) == judged)
                mark_draw(frame->document->canvas, extent_point(frame->box, frame->extent, hole->position),
                          hole_mark(frame->document->style, judged));
}

/* Ticks at round degrees along the left or the foot. */
static void draw_graticule(const MapFrame *frame, bool latitude) {
    const Document *document = frame->document;
    Position low = frame->extent.south_west, high = frame->extent.north_east;
    double from = latitude ? low.lat : low.lon, to = latitude ? high.lat : high.lon;
    double step = round_step((to - from) * 80.0 / (latitude ? frame->box.height : frame->box.width));
    int decimals = (int)fmax(0.0, ceil(-log10(step) - 1e-9));
    Pen pen = {document->style->theme.ink, 0.5, DASH_NONE};
    Type type = flow_muted(&document->flow, SIZE_LABEL);
    for (long i = lround(ceil(from / step)); (double)i * step <= to; i++) {
        double degrees = (double)i * step;
        Point at = extent_point(frame->box, frame->extent,
                                latitude ? (Position){degrees, low.lon} : (Position){low.lat, degrees});
        const char *text = arena_printf(document->arena, "%s°%c", say_number(document, degrees, decimals),
                                        latitude ? 'N' : 'E');
        canvas_line(document->canvas, at, latitude ? (Point){at.x - 3.0, at.y} : (Point){at.x, at.y + 3.0},
                    pen);
        canvas_text(document->canvas, latitude ? (Point){at.x - 4.5, at.y} : (Point){at.x, at.y + 9.0},
                    latitude ? ALIGN_RIGHT : ALIGN_CENTRE, type, text);
    }
}

/* Under the frame, where it hides no cell. */
static void draw_scale(const MapFrame *frame) {
    static const double POINT_M = 0.0254 / 72.0;
    enum { PARTS = 4 };
    const Document *document = frame->document;
    Colour ink = document->style->theme.ink;
    double part_m = round_step(24.0 / frame->points_per_m), part = part_m * frame->points_per_m;
    double x = frame->box.x, y = frame->box.y + frame->box.height + 33.0;
    bool long_way = part_m * PARTS >= 2000.0;
    Type type = flow_type(&document->flow, SIZE_SMALL);
    for (int i = 0; i <= PARTS; i++) {
        const char *text = number_short(document->arena, i * part_m / (long_way ? 1000.0 : 1.0));
        double half = canvas_text_width(document->canvas, text, type) / 2.0;
        if (i < PARTS)
            canvas_box(document->canvas, (Box){x + i * part, y, part, 4.0}, i % 2 ? WHITE : ink,
                       (Pen){ink, 0.5, DASH_NONE});
        else
            text = say_with(document, long_way ? "phrase.kilometres" : "phrase.metres", "value", text);
        canvas_text(document->canvas, (Point){x + i * part - half, y - 6.0}, ALIGN_LEFT, type, text);
    }
    double ratio = 1.0 / (frame->points_per_m * POINT_M), unit = pow(10.0, floor(log10(ratio)) - 1.0);
    canvas_text(document->canvas, (Point){x + PARTS * part + 34.0, y + 1.0}, ALIGN_LEFT, type,
                say_with(document, "map.scale", "ratio",
                         number_grouped(document->arena, round(ratio / unit) * unit)));
}

static void draw_north(const MapFrame *frame) {
    const Document *document = frame->document;
    Colour ink = document->style->theme.ink;
    double x = frame->box.x + frame->box.width + NORTH_ROOM - 3.0, y = frame->box.y + 12.0;
    for (int side = -1; side <= 1; side += 2)
        canvas_polygon(document->canvas, (Point[]){{x, y}, {x + side * 6.0, y + 26.0}, {x, y + 20.0}}, 3,
                       side < 0 ? ink : WHITE, (Pen){ink, 0.6, DASH_NONE});
    canvas_text(document->canvas, (Point){x, y - 7.0}, ALIGN_CENTRE, flow_bold(&document->flow, SIZE_BODY),
                say(document, "site.north"));
}

bool map_frame_draw(Document *document, const MapModel *map_model, size_t layer, Box room) {
    MapFrame frame = {document, &map_model->hazard, layer, .extent = grid_extent(&map_model->hazard.grid)};
    room = (Box){room.x + LEFT_ROOM, room.y, room.width - LEFT_ROOM - NORTH_ROOM, room.height - FOOT_ROOM};
    Offset span = position_offset(frame.extent.south_west, frame.extent.north_east);
    frame.points_per_m = fmin(room.width / span.east_m, room.height / span.north_m);
    double width = span.east_m * frame.points_per_m, height = span.north_m * frame.points_per_m;
    frame.box = (Box){box_centre(room).x - width / 2.0, box_centre(room).y - height / 2.0, width, height};
    draw_cells(&frame);
    bool based = base_map_draw(document, frame.box, frame.extent, LEAST_TILE);
    bool dots = map_shows_holes(map_model);
    outline_surveyed(&frame, layer_measure(layer) == MEASURE_RANK && !dots);
    if (dots)
        draw_holes(&frame);
    canvas_box(document->canvas, frame.box, 0, (Pen){document->style->theme.ink, 0.9, DASH_NONE});
    draw_graticule(&frame, true);
    draw_graticule(&frame, false);
    draw_scale(&frame);
    draw_north(&frame);
    return based;
}
