#include "report/summary/overview.h"

#include "report/site_drawings/cross_sections.h"
#include "report/site_drawings/plan_sheets.h"
#include "report/summary/job_budget.h"
#include "report/summary/lot_plan.h"
#include "report/summary/no_site.h"
#include "report/summary/plans_table.h"
#include "report/summary/rank_counts.h"
#include "report/summary/site_answer.h"
#include "report/summary/site_surveys.h"
#include "report/summary/summary_lists.h"

/* A heading takes this much more on a page than when its block is measured by itself. */
static const double HEADING_SPACE = 12.0;
static const double LEAST_PLAN_HEIGHT = 160.0, MOST_PLAN_HEIGHT = 400.0;

enum { MOST_ROWS = 24 };

static void draw_separate_lots(Document *document) {
    const SummarySubject *summary = summary_of(document);
    summary_intro_draw(document);
    if (summary->rows->subdivision)
        document_text(document, no_site_reason(summary->rows->subdivision, document->words, document->arena));
    rank_counts_draw(document);
    if (summary->totals->placed > 0) {
        flow_heading(&document->flow, say(document, "overview.plan"), LOT_PLAN_HEIGHT);
        lot_plan_draw(document, summary->totals, summary->rows);
    }
    job_budget_draw(document);
    attention_list_draw(document);
    survey_list_draw(document);
    problem_list_draw(document);
}

static void draw_site_plan(Document *document) {
    const SummarySubject *summary = summary_of(document);
    flow_heading(&document->flow, say(document, "overview.plan"), summary->plan_height);
    subdivision_plan_draw(document, summary->rows, summary->plan_height);
}

/* The plan takes what is left of the page. Its notes are longest when it is smallest. */
static void fit_site_plan(Document *document, SummarySubject *summary) {
    const Flow *flow = &document->flow;
    summary->plan_height = LEAST_PLAN_HEIGHT;
    double spare = flow->bottom - flow->y - HEADING_SPACE - document_measure(document, draw_site_plan);
    summary->plan_height = CLAMP(LEAST_PLAN_HEIGHT + floor(spare), LEAST_PLAN_HEIGHT, MOST_PLAN_HEIGHT);
}

static void draw_site_costs(Document *document) {
    plans_table_draw(document);
    site_surveys_draw(document);
}

/* The list of holes is cut until one page holds it all. */
static void fit_site_costs(Document *document, SummarySubject *summary) {
    const Flow *flow = &document->flow;
    summary->most_rows = MOST_ROWS;
    while (summary->most_rows > 1 &&
           document_measure(document, draw_site_costs) + HEADING_SPACE > flow->bottom - flow->top)
        summary->most_rows--;
}

static void draw_site(Document *document, SummarySubject *summary) {
    site_answer_draw(document);
    summary_intro_draw(document);
    rank_counts_draw(document);
    if (subdivision_has_plan(summary->rows)) {
        fit_site_plan(document, summary);
        draw_site_plan(document);
    }
    fit_site_costs(document, summary);
    document_keep(document, draw_site_costs);
    if (canvas_page_count(document->canvas) > 1)
        flow_break(&document->flow);
    cross_sections_draw(document, summary->rows);
    attention_list_draw(document);
    problem_list_draw(document);
    subdivision_sheets_draw(document, summary->rows, summary->plan_height);
}

void overview_draw(Document *document, const Basis *basis, const Rows *rows) {
    g_autoptr(JobTotals) totals = job_totals_of(rows);
    SummarySubject summary = {.basis = basis, .rows = rows, .totals = totals};
    document->subject = &summary;
    document_title_block(document, say(document, "overview.title"));
    if (summary_site(document))
        draw_site(document, &summary);
    else
        draw_separate_lots(document);
    document->subject = NULL;
}
