#include "report/summary/rank_counts.h"

#include "report/summary/lot_plan.h"
#include "report/summary/row_phrases.h"

void summary_intro_draw(Document *document) {
    const Basis *basis = summary_of(document)->basis;
    const JobTotals *job_totals = summary_of(document)->totals;
    document_text(document, overview_intro(document->words, document->arena, basis, job_totals->lots));
    if (job_totals->changed > 0)
        document_text(document, say_with(document, "overview.changed", "count",
                                         say_count(document, job_totals->changed)));
}

void rank_counts_draw(Document *document) {
    const JobTotals *job_totals = summary_of(document)->totals;
    Flow *flow = &document->flow;
    flow_heading(flow, say(document, "overview.counts"), 70.0);
    size_t ranges = 0;
    for (int group = 0; group < GROUP_COUNT; group++)
        ranges += job_totals->ranges[group];
    Box row = flow_take(flow, ranges > 0 ? 62.0 : 50.0);
    double pitch = (row.width + 5.0) / GROUP_COUNT;
    for (int group = 0; group < GROUP_COUNT; group++) {
        Box box = {row.x + group * pitch, row.y, pitch - 5.0, row.height},
            head = {box.x, box.y, box.width, 17.0};
        Colour colour = group_colour(document->style, group);
        canvas_box(flow->canvas, box, 0, (Pen){colour, 0.8, DASH_NONE});
        canvas_box(flow->canvas, head, colour, NO_PEN);
        paragraph_fit(flow->canvas, flow->arena, group_name(document, group),
                      (Type){group < RANK_COUNT ? 11.0 : 9.0, style_ink_on(document->style, colour), true},
                      box_inset(head, 1.5), ALIGN_CENTRE);
        paragraph_fit(flow->canvas, flow->arena, say_count(document, job_totals->groups[group]),
                      flow_bold(flow, job_totals->lots < 10000 ? 17.0 : 12.0),
                      (Box){box.x + 2.0, box.y + 22.0, box.width - 4.0, 22.0}, ALIGN_CENTRE);
        if (job_totals->ranges[group] > 0)
            paragraph_fit(flow->canvas, flow->arena,
                          say_with(document, "overview.of_which_ranges", "count",
                                   say_count(document, job_totals->ranges[group])),
                          flow_muted(flow, 7.0), (Box){box.x + 2.0, box.y + 47.0, box.width - 4.0, 10.0},
                          ALIGN_CENTRE);
    }
    flow_note(flow, say(document, "overview.counts_note"));
}
