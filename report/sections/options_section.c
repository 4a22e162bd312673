/* The countermeasures side by side, the chosen one in full, and the help there is after an earthquake. */
#include "report/drawing/paints.h"
#include "report/drawing/works.h"
#include "report/sections/pricing.h"
#include "report/sections/section.h"
#include "report/sections/survey_advice.h"

static const double BAR_WIDTH = 108.0;

typedef struct {
    Range share; /* of the longest bar */
    Colour colour;
} CostBar;

/* Solid to the low estimate, pale on to the high one, under the amount. */
static void draw_bar(const Flow *flow, const Cell *cell, Box box) {
    const CostBar *bar = cell->data;
    double y = box_centre(box).y;
    canvas_box(flow->canvas, (Box){box.x, y + 2.5, box.width * bar->share.high, 5.5},
               colour_tint(bar->colour, 0.35), NO_PEN);
    canvas_box(flow->canvas, (Box){box.x, y + 2.5, box.width * bar->share.low, 5.5}, bar->colour, NO_PEN);
    paragraph_fit(flow->canvas, flow->arena, cell->text, flow_type(flow, 8.0),
                  (Box){box.x, y - 9.5, box.width, 11.0}, ALIGN_LEFT);
}

static Range cost_of(const Plan *plan, const Option *option) {
    return option->method->effect == EFFECT_NONE ? plan->repair_yen : option->life_yen;
}

static const char *break_even_text(const Document *document, Range chance) {
    if (!known(chance.low))
        return "–";
    if (chance.low > 1.0)
        return say(document, "options.never_pays");
    const char *low = say_number(document, chance.low * 100.0, 0);
    return chance.high > 1.0
               ? say_with(document, "options.pays_from", "low", low)
               : say_with(document, "options.pays_between", "range",
                          say_range(document, low, say_number(document, chance.high * 100.0, 0)));
}

static const char *state_of(const Plan *plan, const Option *option) {
    if (option == plan_cheapest(plan))
        return plan->course == COURSE_WORKS ? "options.recommended" : "options.cheapest";
    if (!option->meets_target)
        return option->method->effect == EFFECT_NONE ? "options.no_works" : "options.misses";
    return option->method->district_only ? "options.district" : "options.meets";
}

static void add_option(const Document *document, Tabular *table, const Option *option, double dearest_yen) {
    const Plan *plan = &document->result->plan;
    bool chosen = option == plan_cheapest(plan), later = option->method->effect == EFFECT_NONE;
    tabular_cell(table,
                 arena_printf(document->arena, "%s\n%s", say_of(document, "method", option->method->id),
                              say(document, state_of(plan, option))))
        ->bold = chosen;
    if (chosen)
        tabular_shade_row(table, colour_tint(document->style->works, 0.1));
    if (option->method->effect == EFFECT_CARRIES_HOUSE)
        tabular_cell(table, say(document, "options.carries"));
    else
        rank_cell(document, table, option->after.best.rank, option->after.worst.rank);
    tabular_cell(table, later ? "–" : say_yen(document, option->works.total_yen));

    Range yen = cost_of(plan, option);
    CostBar bar = {{yen.low / dearest_yen, yen.high / dearest_yen},
                   later    ? document->style->alarm
                   : chosen ? document->style->works
                            : document->style->unranked};
    Cell *cell =
        tabular_cell(table, later ? say_with(document, "options.if_damaged", "cost", say_yen(document, yen))
                                  : say_yen(document, yen));
    cell->art = draw_bar;
    cell->art_width =
        fmax(BAR_WIDTH, canvas_text_width(document->canvas, cell->text, flow_type(&document->flow, 8.0)));
    cell->data = arena_copy(document->arena, &bar, sizeof bar);
    tabular_cell(table, break_even_text(document, option->break_even));
}

static void draw_comparison(Document *document) {
    const Plan *plan = &document->result->plan;
    double dearest_yen = 1.0;
    for (size_t i = 0; i < plan->count; i++)
        dearest_yen = fmax(dearest_yen, cost_of(plan, &plan->options[i]).high);
    flow_heading(&document->flow, say(document, "heading.comparison"), 100.0);
    Tabular *table =
        document_table(document, "lcrLr", "options", "method", "after", "works", "life", "break_even", NULL);
    for (size_t i = 0; i < plan->count; i++)
        if (!plan->options[i].ruled_out)
            add_option(document, table, &plan->options[i], dearest_yen);
    tabular_draw(table);
    const Verdict *verdict = result_verdict(document->result, SCENARIO_MEDIUM);
    flow_note(&document->flow,
              say_with(document, "options.comparison_note", "target",
                       say_metres(document, design_target_h1_m(&(DesignInput){.verdict = *verdict}), 0)));
    for (const Option *option = plan->options; option < plan->options + plan->count; option++)
        if (workings_has_caveat(&option->workings, "unknown_within"))
            document_bullet(document, say_with(document, "options.rank_unproven", "method",
                                               say_of(document, "method", option->method->id)));
}

static void draw_chosen_bill(Document *document) {
    const Option *option = plan_cheapest(&document->result->plan);
    flow_heading(&document->flow, say(document, "heading.bill"), 0.0);
    Tabular *table = bill_table(document);
    bill_rows(document, table, option->later.count ? say(document, "bill.works") : NULL, &option->works);
    bill_rows(document, table, say(document, "bill.later"), &option->later);
    tabular_draw(table);
    option_quantities(document, option);
    flow_note(&document->flow, say(document, "options.preliminary"));
}

static void draw_chosen(Document *document) {
    const Plan *plan = &document->result->plan;
    const Option *option = plan_cheapest(plan);
    flow_heading(&document->flow,
                 say_with(document, plan->course == COURSE_WORKS ? "heading.recommended" : "heading.cheapest",
                          "method", say_of(document, "method", option->method->id)),
                 0.0);
    document_text(document, say_of(document, "about", option->method->id));
    document_text(document,
                  say_with(document, "options.outline", "outline", option_outline(document, option)));
    flow_space(&document->flow, 5.0);
    works_draw(document, option);
    flow_space(&document->flow, 4.0);
    for (size_t i = 0; i < option->workings.caveat_count; i++)
        document_bullet(document, say_of(document, "caveat", option->workings.caveats[i]));
}

static void draw_others(Document *document, bool ruled_out) {
    const Plan *plan = &document->result->plan;
    Tabular *table = NULL;
    for (const Option *option = plan->options; option < plan->options + plan->count; option++) {
        if (option == plan_cheapest(plan) || !option->ruled_out == ruled_out)
            continue;
        if (!table) {
            flow_heading(&document->flow,
                         say(document, ruled_out             ? "heading.ruled_out"
                                       : plan_cheapest(plan) ? "heading.others"
                                                             : "heading.all_options"),
                         ruled_out ? 70.0 : 150.0);
            table = tabular_new(&document->flow, "hL", 8.0);
        }
        tabular_cell(table, say_of(document, "method", option->method->id));
        if (ruled_out)
            tabular_cell(table, say_of(document, "reason", option->ruled_out));
        else
            tabular_cell(table, arena_printf(document->arena, "%s\n%s\n%s",
                                             say_of(document, "about", option->method->id),
                                             say_with(document, "options.outline", "outline",
                                                      option_outline(document, option)),
                                             workings_caveats(document, &option->workings)));
    }
    if (table)
        tabular_draw(table);
}

static void draw_support(Document *document) {
    flow_heading(&document->flow, say(document, "heading.support"), 0.0);
    Tabular *table = tabular_new(&document->flow, "hL", 8.0);
    document_fact(document, table, "support.insurance", say(document, "support.insurance_is"));
    document_fact(document, table, "support.certificate", say(document, "support.certificate_is"));
    document_fact(document, table, "support.grant", say(document, "support.grant_is"));
    tabular_draw(table);
    flow_note(&document->flow, say(document, "support.note"));
}

static void draw(Document *document) {
    const Plan *plan = &document->result->plan;
    document_chapter(document, say(document, "heading.options"), 190.0);
    if (plan->count > 0) {
        draw_comparison(document);
    } else {
        flow_space(&document->flow, 8.0);
        document_text(document, advice_course(document));
    }
    if (plan_cheapest(plan)) {
        document_keep(document, draw_chosen);
        document_keep(document, draw_chosen_bill);
    }
    draw_others(document, false);
    draw_others(document, true);
    document_keep(document, draw_support);
}

static bool applies(const LotResult *result) {
    return result->status != STATUS_ERROR &&
           (result->plan.count > 0 || result->plan.course == COURSE_ENGINEER);
}

const Section OPTIONS_SECTION = {"options", applies, draw, NULL};
