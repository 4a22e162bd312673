#include "report/summary/plans_table.h"

#include "report/document/phrases.h"

static const char *works_label(const Words *words, Arena *arena, const SiteWorks *works) {
    const char *label = "";
    if (works->fill_m > 0.0)
        label = words_fill(words, arena, "plans.fill", "height", number_short(arena, works->fill_m), NULL);
    if (works->lower_water_m > 0.0)
        label = phrase_listed(words, arena, label,
                              words_fill(words, arena, "plans.lowering", "height",
                                         number_short(arena, works->lower_water_m), NULL));
    if (works->method)
        label = phrase_listed(words, arena, label, words_of(words, "method", works->method->id));
    return label;
}

const char *plan_label(const Words *words, Arena *arena, const ComparedPlan *plan) {
    const char *works = works_label(words, arena, &plan->works);
    if (plan->kind == PLAN_USERS)
        return words_fill(words, arena, "plans.users", "name", plan->name, "works",
                          *works ? works : words_get(words, "plans.no_works"), NULL);
    return *works ? works : words_of(words, "plan_name", plan->name);
}

static const Subdivision *site_in(const Document *document) {
    return document->subject;
}

static const char *label_of(const Document *document, const ComparedPlan *plan) {
    return plan_label(document->words, document->arena, plan);
}

/* Rounded up, so that a little never reads as none. */
static const char *say_settlement(const Document *document, Range cm) {
    return known(cm.high) ? say_between(document, ceil(cm.low), ceil(cm.high), 0) : "–";
}

static void continue_with(const Document *document, const char **text, const char *sentence) {
    *text = phrase_continued(document->words, document->arena, *text, sentence);
}

static void continue_with_count(const Document *document, const char **text, const char *key, size_t count) {
    if (count > 0)
        continue_with(document, text, say_with(document, key, "count", say_count(document, count)));
}

static const char *cheapest_text(const Document *document, const ComparedPlan *plan) {
    size_t lots = site_in(document)->lot_count, at_target = plan->standings[LOT_AT_TARGET];
    const char *text =
        say_with(document, at_target == lots ? "plans.cheapest_for_all" : "plans.cheapest_for_most", "plan",
                 label_of(document, plan), "cost", say_about_yen(document, plan->yen), "count",
                 say_count(document, at_target), "lots", say_count(document, lots));
    continue_with(document, &text,
                  say_with(document, "plans.leaves", "medium", say_count(document, plan->ranks[RANK_C]),
                           "large", say_count(document, plan->ranks_large[RANK_C])));
    if (plan->settlement_cm.high > 0.0)
        continue_with(
            document, &text,
            say_with(document, "plans.settles", "cm", say_settlement(document, plan->settlement_cm)));
    if (plan->later_yen.high > 0.0)
        continue_with(document, &text,
                      say_with(document, "plans.later", "cost", say_about_yen(document, plan->later_yen)));
    return text;
}

static const char *verdict_text(const Document *document) {
    const ComparedPlans *plans = &site_in(document)->plans;
    const size_t *standings = plans->plans->standings;
    const char *text = plans->cheapest ? cheapest_text(document, plans->cheapest)
                                       : say(document, standings[LOT_SHORT] > 0       ? "plans.none_gains"
                                                       : standings[LOT_AT_TARGET] > 0 ? "plans.none_needed"
                                                                                      : "plans.none_judged");
    if (standings[LOT_UNJUDGED] < site_in(document)->lot_count)
        continue_with_count(document, &text, "plans.unjudged", standings[LOT_UNJUDGED]);
    continue_with_count(document, &text, "plans.survey_first", plans->survey_first_count);
    return text;
}

static const char *short_price(const Document *document, const ComparedPlan *plan) {
    Tally priced = plan->short_works;
    if (priced.lots == 0)
        return plan->standings[LOT_SHORT] > 0 ? say(document, "plans.unpriced") : "–";
    const char *yen = say_yen(document, priced.yen);
    return priced.lots == plan->standings[LOT_SHORT] ? yen
                                                     : say_with(document, "plans.priced_for", "cost", yen,
                                                                "count", say_count(document, priced.lots));
}

static void add_plan(const Document *document, Tabular *table, const ComparedPlan *plan) {
    bool cheapest = plan == site_in(document)->plans.cheapest;
    const char *const cells[] = {label_of(document, plan),
                                 say_count(document, plan->standings[LOT_AT_TARGET]),
                                 known(plan->yen.low) ? say_yen(document, plan->yen) : "–",
                                 say_count(document, plan->standings[LOT_SHORT]),
                                 short_price(document, plan),
                                 arena_printf(document->arena, "%s / %s",
                                              say_count(document, plan->ranks[RANK_C]),
                                              say_count(document, plan->ranks_large[RANK_C])),
                                 say_settlement(document, plan->settlement_cm)};
    for (size_t i = 0; i < COUNT_OF(cells); i++)
        tabular_cell(table, cells[i])->bold = cheapest;
    if (cheapest)
        tabular_shade_row(table, document->style->theme.tint);
}

static bool is_shown(const ComparedPlan *plan) {
    return plan->gained > 0 || plan->kind == PLAN_USERS ||
           (plan->kind == PLAN_LOT_BY_LOT && plan->standings[LOT_SHORT] > 0);
}

/* Returns the labels of the plans that are left out; NULL where that is all of them, and no table is drawn.
 */
static const char *draw_table(Document *document) {
    const ComparedPlans *plans = &site_in(document)->plans;
    Tabular *table = document_table(document, "Lrrrrcr", "plans", "plan", "at_target", "cost", "short",
                                    "short_cost", "still_c", "settlement", NULL);
    tabular_set_size(table, SIZE_SMALL);
    const char *left_out = "";
    bool any = false;
    for (const ComparedPlan *plan = plans->plans; plan < plans->plans + plans->count; plan++) {
        any = any || is_shown(plan);
        if (is_shown(plan))
            add_plan(document, table, plan);
        else
            left_out = phrase_listed(document->words, document->arena, left_out, label_of(document, plan));
    }
    if (!any)
        return NULL;
    flow_space(&document->flow, 4.0);
    tabular_draw(table);
    return left_out;
}

static void draw_block(Document *document) {
    const ComparedPlans *plans = &site_in(document)->plans;
    flow_heading(&document->flow, say(document, "plans.heading"), 0.0);
    document_text(document, verdict_text(document));
    const char *left_out = draw_table(document), *note = say(document, "plans.target");
    if (left_out) {
        continue_with(document, &note, say(document, "plans.note"));
        if (*left_out)
            continue_with(document, &note, say_with(document, "plans.left_out", "plans", left_out));
        continue_with_count(document, &note, "plans.default_areas", plans->default_areas);
        continue_with_count(document, &note, "plans.assumed_walls", plans->assumed_walls);
    }
    if (plans->listed_fill.lots > 0)
        continue_with(document, &note,
                      say_with(document, "plans.listed_fill", "count",
                               say_count(document, plans->listed_fill.lots), "cost",
                               say_about_yen(document, plans->listed_fill.yen)));
    flow_note(&document->flow, note);
}

void plans_table_draw(Document *document, const Subdivision *subdivision) {
    if (!subdivision || subdivision->kind != SUBDIVISION_WHOLE)
        return;
    const void *subject = document->subject;
    document->subject = subdivision;
    document_keep(document, draw_block);
    document->subject = subject;
}
