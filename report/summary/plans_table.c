#include "report/summary/plans_table.h"

#include "report/summary/plan_phrases.h"

static void add_plan(const Document *document, Tabular *table, const ComparedPlan *plan, bool cheapest) {
    PlanLine line = plan_line(document->words, document->arena, plan);
    for (size_t i = 0; i < PLAN_CELLS; i++)
        tabular_cell(table, line.cells[i])->bold = cheapest;
    if (cheapest)
        tabular_shade_row(table, document->style->theme.tint);
}

static void draw_table(Document *document, const ComparedPlans *plans) {
    Tabular *table = document_table(document, "Lrrrrcr", "plans", "plan", "at_target", "cost", "short",
                                    "short_cost", "still_c", "settlement", NULL);
    tabular_set_size(table, SIZE_SMALL);
    for (const ComparedPlan *plan = plans->plans; plan < plans->plans + plans->count; plan++)
        if (plan_is_shown(plan))
            add_plan(document, table, plan, plan == plans->cheapest);
    tabular_draw(table);
}

void plans_table_draw(Document *document) {
    const Subdivision *site = summary_site(document);
    flow_heading(&document->flow, say(document, "plans.heading"), 0.0);
    if (plans_any_shown(&site->plans))
        draw_table(document, &site->plans);
    else
        document_text(document, plans_verdict(document->words, document->arena, site));
    flow_note(&document->flow, plans_note(document->words, document->arena, &site->plans, true));
}
