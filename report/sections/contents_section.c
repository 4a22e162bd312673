/* The head of the engineer's pages: the contents, the report's number, and the boxes to sign in. */
#include "report/sections/section.h"

static const double CONTENTS_WIDTH = 235.0, ENTRY_HEIGHT = 12.5;
static const double LABEL_HEIGHT = 14.0, SEAL_HEIGHT = 46.0, DATE_HEIGHT = 15.0;

/* Each section but this one has an entry. The chapters' pages are not known yet, so the room stays empty. */
static void reserve_entries(Document *document) {
    const Contents *contents = document->subject;
    size_t count = 0;
    for (size_t i = 0; i < contents->count; i++)
        count += contents->sections[i] != &CONTENTS_SECTION &&
                 section_applies(contents->sections[i], document->result);
    flow_heading(&document->flow, say(document, "heading.contents"), 0.0);
    document->contents_box = flow_take(&document->flow, ENTRY_HEIGHT * (double)count);
    document->contents_page = canvas_page_count(document->canvas) - 1;
}

void contents_section_fill(Document *document) {
    const Flow *flow = &document->flow;
    Box box = document->contents_box;
    if (box.height == 0.0)
        return;
    canvas_turn_to(flow->canvas, document->contents_page);
    box.height /= (double)document->entry_count;
    Type type = flow_type(flow, 8.0);
    for (const Entry *entry = document->entries; entry < document->entries + document->entry_count; entry++) {
        double y = box_centre(box).y, right = box.x + box.width;
        canvas_text(flow->canvas, (Point){box.x + 8.0, y}, ALIGN_CENTRE, type, entry->number);
        paragraph_fit(flow->canvas, flow->arena, entry->title, type,
                      (Box){box.x + 18.0, box.y, box.width - 42.0, box.height}, ALIGN_LEFT);
        canvas_text(flow->canvas, (Point){right - 3.0, y}, ALIGN_RIGHT, type,
                    say_count(document, entry->page + 1));
        box.y += box.height;
        canvas_line(flow->canvas, (Point){box.x, box.y}, (Point){right, box.y}, flow_rule(flow));
    }
}

static void draw_box(Document *document, Box box, const char *key) {
    const Flow *flow = &document->flow;
    Box label = {box.x, box.y, box.width, LABEL_HEIGHT};
    Box date = {box.x, box.y + box.height - DATE_HEIGHT, box.width, DATE_HEIGHT};
    canvas_box(flow->canvas, label, flow->theme->tint, flow_rule(flow));
    canvas_box(flow->canvas, date, 0, flow_rule(flow));
    canvas_box(flow->canvas, box, 0, (Pen){flow->theme->muted, 0.6, DASH_NONE});
    paragraph_fit(flow->canvas, flow->arena, say(document, key), flow_type(flow, 8.0), box_inset(label, 1.0),
                  ALIGN_CENTRE);
    paragraph_fit(flow->canvas, flow->arena, say(document, "signing.date"), flow_muted(flow, SIZE_LABEL),
                  box_inset(date, 3.0), ALIGN_LEFT);
}

static void draw_signing(Document *document) {
    static const char *const KEYS[] = {"signing.prepared", "signing.checked", "signing.approved"};
    Flow *flow = &document->flow;
    flow_heading(flow, say_report_number(document), 0.0);
    Box box = flow_take(flow, LABEL_HEIGHT + SEAL_HEIGHT + DATE_HEIGHT);
    size_t count = COUNT_OF(KEYS);
    box.width /= (double)count;
    for (size_t i = 0; i < count; i++)
        draw_box(document, (Box){box.x + box.width * (double)i, box.y, box.width, box.height}, KEYS[i]);
    flow_space(flow, 4.0);
    flow_text(flow, flow_type(flow, SIZE_SMALL), say(document, "unconfirmed.not_read"));
    if (document->unconfirmed.count > 0)
        flow_text(flow, flow_type(flow, SIZE_SMALL),
                  say_with(document, "signing.marks", "marks",
                           say_range(document, say_mark(document, 0),
                                     say_mark(document, document->unconfirmed.count - 1)),
                           "chapter", say(document, "heading.unconfirmed")));
}

static void draw(Document *document) {
    flow_space(&document->flow, 18.0);
    document_columns(document, reserve_entries, CONTENTS_WIDTH, draw_signing);
}

const Section CONTENTS_SECTION = {"contents", result_was_read, draw, NULL};
