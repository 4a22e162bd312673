/* hazard.pdf: on each page one layer, with all that is needed to read it in a column at its side. */
#include "report/map/map_frame.h"

static const double SIDE_WIDTH = 286.0, SIDE_GAP = 24.0, SWATCH = 24.0, ROW = 16.0;
enum { MOST_FAR_LISTED = 3, MOST_NOTE_LINES = 5 };

typedef struct {
    const MapModel *map_model;
    size_t layer;
} Leaf;

/* The column must stay on its page, so a user's text is cut short. */
static void put_lines(Flow *flow, Type type, const char *text, size_t most) {
    if (!*text)
        return;
    Paragraph paragraph = paragraph_set(flow->canvas, flow->arena, text, type, flow->width, most);
    paragraph_draw(flow->canvas, &paragraph, flow_take(flow, paragraph_height(&paragraph)), ALIGN_LEFT);
}

static void draw_title(Document *document, const Leaf *leaf) {
    Flow *flow = &document->flow;
    put_lines(flow, (Type){20.0, flow->theme->accent, true}, say(document, "map.title"), 1);
    put_lines(flow, flow_type(flow, 11.0), document->resources->report_options.title, 2);
    canvas_box(flow->canvas, (Box){flow->left, flow->y + 3.0, flow->width, 1.6}, flow->theme->accent, NO_PEN);
    flow->y += 10.0;
    put_lines(flow, flow_bold(flow, 12.5), map_model_title(leaf->map_model, leaf->layer), 2);
    put_lines(flow, flow_muted(flow, 8.0), map_model_shaking(leaf->map_model, layer_scenario(leaf->layer)),
              2);
}

static void draw_swatch(const Document *document, Box box, Evidence evidence, int level) {
    const Leaf *leaf = document->subject;
    paint_box(document->canvas, box, evidence_paint(document->style, leaf->layer, evidence, level));
    canvas_box(document->canvas, box, 0,
               evidence == EVIDENCE_SURVEYED ? surveyed_pen(document->style) : flow_rule(&document->flow));
}

static void draw_levels(Document *document, const Leaf *leaf) {
    static const double COLUMN = 44.0;
    Flow *flow = &document->flow;
    Box head = flow_take(flow, 12.0);
    double name_width = layer_measure(leaf->layer) == MEASURE_RANK ? 22.0 : 80.0,
           left = head.x + 2.0 * COLUMN + 4.0;
    for (int i = 0; i < 2; i++)
        paragraph_fit(flow->canvas, flow->arena,
                      say_of(document, "map_evidence", evidence_id((Evidence)(EVIDENCE_SURVEYED - i))),
                      flow_type(flow, SIZE_SMALL), (Box){head.x + i * COLUMN, head.y, COLUMN, head.height},
                      ALIGN_CENTRE);
    for (int level = layer_level_count(leaf->layer); level-- > 0;) {
        Box row = flow_take(flow, ROW + 3.0);
        for (int i = 0; i < 2; i++)
            draw_swatch(document,
                        (Box){row.x + i * COLUMN + (COLUMN - SWATCH) / 2.0, row.y + 1.5, SWATCH, ROW},
                        (Evidence)(EVIDENCE_SURVEYED - i), level);
        paragraph_fit(flow->canvas, flow->arena, map_model_level(leaf->map_model, leaf->layer, level),
                      flow_bold(flow, SIZE_BODY), (Box){left, row.y, name_width, row.height}, ALIGN_LEFT);
        paragraph_fit(flow->canvas, flow->arena, map_model_meaning(leaf->map_model, leaf->layer, level),
                      flow_type(flow, 8.0),
                      (Box){left + name_width, row.y, row.x + row.width - left - name_width, row.height},
                      ALIGN_LEFT);
    }
}

static void draw_grades(Document *document) {
    Flow *flow = &document->flow;
    Box row = flow_take(flow, ROW + 14.0);
    double width = row.width / GRADE_COUNT;
    for (int i = 0; i < GRADE_COUNT; i++) {
        Grade grade = (Grade)(GRADE_VERY_HIGH - i);
        draw_swatch(document, (Box){row.x + i * width, row.y + 2.0, width, ROW - 3.0}, EVIDENCE_LANDFORM,
                    (int)grade);
        paragraph_fit(flow->canvas, flow->arena, say_of(document, "grade", grade_id(grade)),
                      flow_type(flow, SIZE_SMALL), (Box){row.x + i * width, row.y + ROW, width, 12.0},
                      ALIGN_CENTRE);
    }
}

static void explain(Document *document, const Leaf *leaf, Evidence evidence) {
    flow_space(&document->flow, 3.0);
    flow_text(&document->flow, flow_type(&document->flow, 8.0),
              map_model_evidence(leaf->map_model, leaf->layer, evidence));
}

static void draw_legend(Document *document, const Leaf *leaf) {
    Flow *flow = &document->flow;
    flow_heading(flow, say(document, "map.legend"), 0.0);
    draw_levels(document, leaf);
    explain(document, leaf, EVIDENCE_SURVEYED);
    explain(document, leaf, EVIDENCE_ESTIMATED);
    if (leaf->map_model->hazard.counts[leaf->layer][EVIDENCE_LANDFORM] > 0) {
        explain(document, leaf, EVIDENCE_LANDFORM);
        draw_grades(document);
    }
    flow_space(flow, 5.0);
    Box row = flow_take(flow, ROW + 8.0);
    draw_swatch(document, (Box){row.x + 10.0, row.y + 4.0, SWATCH, ROW}, EVIDENCE_NONE, 0);
    paragraph_fit(flow->canvas, flow->arena, map_model_evidence(leaf->map_model, leaf->layer, EVIDENCE_NONE),
                  flow_bold(flow, 8.0),
                  (Box){row.x + SWATCH + 20.0, row.y, row.width - SWATCH - 20.0, row.height}, ALIGN_LEFT);
    Key keys[] = {{say(document, "map.hole"), .mark = hole_mark(document->style, true)},
                  {say(document, "map.open_hole"), .mark = hole_mark(document->style, false)}};
    if (map_shows_holes(leaf->map_model))
        flow_legend(flow, keys, COUNT_OF(keys));
}

static void draw_warning(Document *document) {
    const Leaf *leaf = document->subject;
    flow_text(&document->flow, (Type){8.5, document->style->alarm, true},
              map_model_warning(leaf->map_model, leaf->layer));
}

static void draw_sources(Document *document, const MapModel *map_model, bool based) {
    const ReportOptions *report_options = &document->resources->report_options;
    Flow *flow = &document->flow;
    Type type = flow_muted(flow, SIZE_SMALL);
    flow_heading(flow, say(document, "map.data"), 0.0);
    for (const char **note = map_model_notes(map_model, MOST_FAR_LISTED); *note; note++)
        put_lines(flow, type, *note, MOST_NOTE_LINES);
    for (const char **credit = map_model->credits; *credit; credit++)
        put_lines(flow, type, *credit, MOST_NOTE_LINES);
    put_lines(flow, type, based ? say(document, "credit.base_map") : "", 0);
    flow_space(flow, 4.0);
    put_lines(flow, flow_bold(flow, 8.0), report_options->company, 1);
    put_lines(flow, type, say_with(document, "page.date", "date", report_options->date), 1);
}

static void draw_side(Document *document, const Leaf *leaf, bool based) {
    Flow *flow = &document->flow;
    draw_title(document, leaf);
    draw_legend(document, leaf);
    flow_heading(flow, say(document, "map.accuracy_heading"), 0.0);
    if (*map_model_warning(leaf->map_model, leaf->layer)) {
        document_panel(document, draw_warning, 0, document->style->alarm);
        flow_space(flow, 4.0);
    }
    flow_text(flow, flow_type(flow, 8.0), map_model_accuracy(leaf->map_model, leaf->layer));
    flow_space(flow, 4.0);
    flow_text(flow, flow_bold(flow, 8.0), say(document, "map.caution"));
    draw_sources(document, leaf->map_model, based);
}

GBytes *map_model_pdf(const MapModel *map_model, Problems *problems) {
    Document *document = document_begin(map_model->resources, PAPER_A3_LANDSCAPE);
    Flow page = document->flow;
    Box room = {page.left, page.top, page.width - SIDE_WIDTH - SIDE_GAP, page.bottom - page.top};
    Leaf leaf = {map_model, 0};
    document->subject = &leaf;
    document->notice = say(document, "map.notice");
    for (; leaf.layer < map_model->hazard.layer_count; leaf.layer++) {
        if (leaf.layer > 0)
            canvas_add_page(document->canvas);
        canvas_bookmark(document->canvas, map_model_title(map_model, leaf.layer), 0.0);
        document->flow = (Flow){page.canvas, page.arena, page.theme, page.left + page.width - SIDE_WIDTH,
                                SIDE_WIDTH,  page.top,   INFINITY,   page.top,
                                0.0};
        draw_side(document, &leaf, map_frame_draw(document, map_model, leaf.layer, room));
    }
    document->flow = page;
    return document_end(document, say(document, "map.title"), map_model->resources->report_options.title,
                        (Place){.file = "hazard.pdf"}, problems);
}
