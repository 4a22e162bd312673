/* The countermeasures side by side, the chosen one in full, and the help there is after an earthquake. */
#include "report/drawing/paints.h"
#include "report/drawing/works.h"
#include "report/sections/after_works.h"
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

static const char *state_of(const Plan *plan, const Option *option) {
    if (option == plan_cheapest(plan))
        return plan->course == COURSE_WORKS ? "options.recommended" : "options.cheapest";
    if (option->method->effect == EFFECT_NONE)
        return "options.no_works";
    if (option->method->effect == EFFECT_REDUCES_DAMAGE)
        return "options.reduces_damage";
    if (!option->meets_if_tested)
        return "options.misses";
    if (option->method->district_only)
        return "options.district";
    if (option->too_dear)
        return "options.too_dear";
    return option->condition ? "options.on_condition" : "options.meets";
}

static void add_option(const Document *document, Tabular *table, const Option *option, double dearest_yen) {
    const Plan *plan = &document->result->plan;
    bool chosen = option == plan_budget(plan), later = option->method->effect == EFFECT_NONE;
    tabular_cell(table,
                 arena_printf(document->arena, "%s\n%s", say_of(document, "method", option->method->id),
                              say(document, state_of(plan, option))))
        ->bold = chosen;
    if (chosen)
        tabular_shade_row(table, colour_tint(document->style->works, 0.1));
    if (option->method->effect == EFFECT_CARRIES_HOUSE)
        tabular_cell(table, say(document, "options.carries"));
    else
        after_rank_cell(document, table, &option->after);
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
}

static void draw_comparison(Document *document) {
    const Plan *plan = &document->result->plan;
    double dearest_yen = 1.0;
    for (size_t i = 0; i < plan->count; i++)
        dearest_yen = fmax(dearest_yen, cost_of(plan, &plan->options[i]).high);
    flow_heading(&document->flow, say(document, "heading.comparison"), 100.0);
    Tabular *table = document_table(document, "lcrL", "options", "method", "after", "works", "life", NULL);
    for (size_t i = 0; i < plan->count; i++)
        if (!plan->options[i].ruled_out)
            add_option(document, table, &plan->options[i], dearest_yen);
    tabular_draw(table);
    const LotResult *result = document->result;
    DesignInput input =
        evaluation_design_input(&result->governing->evaluation, result->basis, &result->lot->house);
    flow_note(&document->flow, say_with(document, "options.comparison_note", "target",
                                        say_metres(document, design_target_h1_m(&input), 0)));
}

static const char *condition_text(const Document *document, const char *id) {
    return say_with(document, "options.condition", "condition", say_of(document, "condition", id));
}

static void draw_chosen_bill(Document *document) {
    const Option *option = plan_budget(&document->result->plan);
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
    const Option *option = plan_budget(plan);
    flow_heading(&document->flow,
                 say_with(document,
                          option->condition              ? "heading.on_condition"
                          : plan->course == COURSE_WORKS ? "heading.recommended"
                                                         : "heading.cheapest",
                          "method", say_of(document, "method", option->method->id)),
                 0.0);
    document_text(document, say_of(document, "about", option->method->id));
    document_text(document,
                  say_with(document, "options.outline", "outline", option_outline(document, option)));
    flow_space(&document->flow, 5.0);
    works_draw(document, option);
    flow_space(&document->flow, 4.0);
    for (const char *const *id = option->conditions; *id; id++)
        document_bullet(document, condition_text(document, *id));
    for (size_t i = 0; i < option->workings.caveat_count; i++)
        document_bullet(document, say_of(document, "caveat", option->workings.caveats[i]));
}

static const char *description_of(const Document *document, const Option *option) {
    const char *text =
        arena_printf(document->arena, "%s\n%s", say_of(document, "about", option->method->id),
                     say_with(document, "options.outline", "outline", option_outline(document, option)));
    for (const char *const *id = option->conditions; *id; id++)
        text = arena_printf(document->arena, "%s\n%s", text, condition_text(document, *id));
    return arena_printf(document->arena, "%s\n%s", text, workings_caveats(document, &option->workings));
}

static void draw_others(Document *document) {
    const Plan *plan = &document->result->plan;
    Tabular *table = NULL;
    for (const Option *option = plan->options; option < plan->options + plan->count; option++) {
        if (option == plan_budget(plan) || option->ruled_out)
            continue;
        if (!table) {
            flow_heading(&document->flow,
                         say(document, plan_budget(plan) ? "heading.others" : "heading.all_options"), 150.0);
            table = tabular_new(&document->flow, "hL", 8.0);
        }
        tabular_cell(table, say_of(document, "method", option->method->id));
        tabular_cell(table, description_of(document, option));
    }
    if (table)
        tabular_draw(table);
}

/* The names of all the methods that are ruled out for the same reason; NULL unless `first` is the first. */
static const char *methods_ruled_out_like(const Document *document, const Option *first) {
    const Plan *plan = &document->result->plan;
    const char *names = NULL;
    for (const Option *option = plan->options; option < plan->options + plan->count; option++) {
        if (g_strcmp0(option->ruled_out, first->ruled_out) != 0)
            continue;
        if (option < first)
            return NULL;
        const char *name = say_of(document, "method", option->method->id);
        names = names ? arena_printf(document->arena, "%s\n%s", names, name) : name;
    }
    return names;
}

/* One row for each reason, with all the methods that it rules out. */
static void draw_ruled_out(Document *document) {
    const Plan *plan = &document->result->plan;
    Tabular *table = NULL;
    for (const Option *option = plan->options; option < plan->options + plan->count; option++) {
        const char *names = option->ruled_out ? methods_ruled_out_like(document, option) : NULL;
        if (!names)
            continue;
        if (!table) {
            flow_heading(&document->flow, say(document, "heading.ruled_out"), 100.0);
            table = tabular_new(&document->flow, "hL", 8.0);
        }
        tabular_cell(table, names);
        tabular_cell(table, say_of(document, "reason", option->ruled_out));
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
    document_fact(document, table, "support.local", say(document, "support.local_is"));
    document_fact(document, table, "support.bills", say(document, "support.bills_is"));
    tabular_draw(table);
    flow_note(&document->flow, say(document, "support.note"));
}

static bool has_works(const Plan *plan) {
    for (const Option *option = plan->options; option < plan->options + plan->count; option++)
        if (option->works.count > 0)
            return true;
    return false;
}

static void draw(Document *document) {
    const Plan *plan = &document->result->plan;
    document_chapter(document, say(document, "heading.options"), 190.0);
    if (has_works(plan)) {
        draw_comparison(document);
        if (*after_alternatives(document)) {
            flow_space(&document->flow, 3.0);
            document_text(document, after_alternatives(document));
        }
        document_keep(document, after_table);
    } else if (plan->count > 0) {
        flow_space(&document->flow, 8.0);
        document_text(document, say(document, "options.no_method"));
    } else {
        flow_space(&document->flow, 8.0);
        document_text(document, advice_course(document));
    }
    document_keep(document, after_soft_clay);
    if (plan_budget(plan)) {
        document_keep(document, draw_chosen);
        document_keep(document, draw_chosen_bill);
    }
    draw_others(document);
    draw_ruled_out(document);
    document_keep(document, draw_support);
}

static bool applies(const LotResult *result) {
    return result->status != STATUS_ERROR &&
           (result->plan.count > 0 || result->plan.course == COURSE_ENGINEER);
}

const Section OPTIONS_SECTION = {"options", applies, draw, NULL};
