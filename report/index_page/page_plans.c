/* The plans for a whole site, compared. */
#include "report/index_page/page_parts.h"
#include "report/summary/plan_phrases.h"

static const MarkupHeading HEADINGS[PLAN_CELLS] = {
    {"plans.plan", false},      {"plans.at_target", true}, {"plans.cost", true},      {"plans.short", true},
    {"plans.short_cost", true}, {"plans.still_c", true},   {"plans.settlement", true}};

static void write_plan(const IndexPage *page, const ComparedPlan *plan) {
    PlanLine line = plan_line(page->words, page->arena, plan);
    const double orders[PLAN_CELLS] = {NAN,
                                       (double)plan->standings[LOT_AT_TARGET],
                                       range_middle(plan->yen),
                                       (double)plan->standings[LOT_SHORT],
                                       range_middle(tally_yen(plan->short_works)),
                                       (double)plan->ranks[RANK_C],
                                       plan->settlement_cm.high};
    g_string_append(page->out, "<tr>");
    markup_cell(page->out, line.cells[0]);
    for (size_t i = 1; i < PLAN_CELLS; i++)
        markup_number_cell(page->out, line.cells[i], orders[i]);
    g_string_append(page->out, "</tr>\n");
}

void page_plans_write(const IndexPage *page) {
    const Subdivision *site = page->rows->subdivision;
    if (site->kind != SUBDIVISION_WHOLE)
        return;
    page_heading(page, "plans.heading");
    markup_element(page->out, "p", "id=\"verdict\"", plans_verdict(page->words, page->arena, site));
    if (plans_any_shown(&site->plans)) {
        markup_open_table(page->out, "plans", page->words, HEADINGS, PLAN_CELLS);
        for (size_t i = 0; i < site->plans.count; i++)
            if (plan_is_shown(&site->plans.plans[i]))
                write_plan(page, &site->plans.plans[i]);
        markup_close_table(page->out);
    }
    page_note(page, plans_note(page->words, page->arena, &site->plans, true));
}
