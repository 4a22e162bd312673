#include "report/sections/after_works.h"

#include "calc/countermeasure/soft_clay.h"
#include "calc/countermeasure/treated.h"
#include "report/document/phrases.h"
#include "report/drawing/paints.h"
#include "report/sections/slices.h"

static const Evaluation *evaluation_of(const Document *document) {
    return &document->result->governing->evaluation;
}

void after_rank_cell(const Document *document, Tabular *table, const Verdict *verdict) {
    if (!verdict->best.soft_clay_decided && !verdict->worst.soft_clay_decided)
        rank_cell(document, table, verdict->best.rank, verdict->worst.rank);
    else
        tabular_cell(table,
                     say_with(document, "after.by_sand", "rank",
                              say_ranks(document, verdict->best.rank, verdict->worst.rank), "sand",
                              say_ranks(document, verdict->best.rank_by_sand, verdict->worst.rank_by_sand)));
}

static const char *index_text(const Document *document, double best, double worst) {
    const char *text = say_number(document, best, 1);
    return worst > best ? say_with(document, "after.at_least", "value", text) : text;
}

static void add_remains(const Document *document, Tabular *table, const Verdict *verdict) {
    after_rank_cell(document, table, verdict);
    tabular_cell(table, index_text(document, verdict->best.pl, verdict->worst.pl));
    tabular_cell(table, index_text(document, verdict->best.dcy_cm, verdict->worst.dcy_cm));
}

/* Two rows of headings: the columns of `first`, then those of `each` under either earthquake. */
static Tabular *table_by_earthquake(Document *document, const char *columns, double size,
                                    const char *const *first, const char *const *each) {
    Tabular *table = tabular_new(&document->flow, columns, size);
    tabular_span(table, "", g_strv_length((char **)first));
    for (size_t i = SCENARIO_MEDIUM; i <= SCENARIO_LARGE; i++)
        tabular_span(table, say_scenario(document, evaluation_of(document)->outcomes[i].scenario),
                     g_strv_length((char **)each));
    const char *const *groups[] = {first, each, each};
    for (size_t i = 0; i < COUNT_OF(groups); i++)
        for (const char *const *key = groups[i]; *key; key++)
            tabular_cell(table, say(document, *key));
    tabular_end_head(table);
    return table;
}

void after_table(Document *document) {
    const Plan *plan = &document->result->plan;
    flow_heading(&document->flow, say(document, "heading.after"), 0.0);
    Tabular *table = table_by_earthquake(document, "Lcrrcrr", 8.0, (const char *[]){"options.method", NULL},
                                         (const char *[]){"after.rank", "after.pl", "after.dcy", NULL});
    for (const Option *option = plan->options; option < plan->options + plan->count; option++) {
        if (option->ruled_out)
            continue;
        tabular_cell(table, say_of(document, "method", option->method->id));
        add_remains(document, table, &option->after);
        add_remains(document, table, &option->after_large);
    }
    tabular_draw(table);
    flow_note(&document->flow, say(document, "after.note"));
}

static const char *say_option(const Document *document, const char *key, const Option *option) {
    return say_with(document, key, "method", say_of(document, "method", option->method->id), "rank",
                    rank_id(option->after.worst.rank_by_sand), "cost",
                    say_about_yen(document, option->works.total_yen));
}

const char *after_alternatives(const Document *document) {
    const Plan *plan = &document->result->plan;
    const Option *option = plan_budget(plan), *cheaper = plan_cheaper_on_condition(plan), *better = NULL;
    const char *text = "";
    if (option && option_ends_at_b2(option)) {
        better = plan_cheapest_to_a_or_b1(plan);
        const char *key = better && better->condition ? "options.better_on_condition" : "options.better";
        text = phrase_continued(
            document->words, document->arena, say_option(document, "options.ends_at_b2", option),
            better ? say_option(document, key, better) : say(document, "options.none_better"));
    }
    return cheaper && cheaper != better
               ? phrase_continued(document->words, document->arena, text,
                                  say_option(document, "options.cheaper_on_condition", cheaper))
               : text;
}

void after_soft_clay(Document *document) {
    const LotResult *result = document->result;
    if (!result_has_ground(result))
        return;
    const Evaluation *evaluation = evaluation_of(document);
    SoftClay clay = soft_clay_of(&evaluation->profile, &result->basis->rules, result->basis->footing_m);
    if (!known(clay.top_m))
        return;
    flow_heading(&document->flow, say(document, "heading.soft_clay"), 0.0);
    document_text(document, say_with(document, "soft_clay.found", "top", say_metres(document, clay.top_m, 1),
                                     "thickness", say_metres(document, clay.thickness_m, 2), "n",
                                     say_number(document, clay.least_n, 1)));
    if (clay.under_footing)
        document_bullet(document, say(document, "soft_clay.bearing"));
    document_bullet(document, say(document, "soft_clay.consolidation"));
    if (clay.peat_m > 0.0)
        document_bullet(document, say_with(document, "soft_clay.peat", "thickness",
                                           say_metres(document, clay.peat_m, 2)));
    if (evaluation->site.fill_m > 0.0)
        document_bullet(document, say(document, "soft_clay.fill"));
    document_bullet(document, say(document, "soft_clay.remedies"));
}

/* Why a slice has no FL after the works, or NULL if it has one. */
static const char *state_after(const TreatedGround *ground, size_t index) {
    const Slice *slice = &ground->profile.slices[index];
    if (slice->top_m < ground->firm_m && ground->drained_m <= 0.0)
        return "after.cemented";
    if (slice_is_unknown(slice) || slice->plasticity_open)
        return "after.untested";
    return slice->top_m < ground->drained_m ? "after.drained" : NULL;
}

static void add_slice(const Document *document, Tabular *table, const TreatedGround *ground, size_t index,
                      const Safety *before) {
    const Safety *safety = &ground->safety[index];
    const char *state = state_after(ground, index);
    slices_fl_cell(document, table, before);
    if (state)
        tabular_cell(table, say(document, state));
    else
        slices_fl_cell(document, table, safety);
    bool liquefies = !state && safety_liquefies(safety);
    tabular_number(table, liquefies ? slice_pl(&ground->profile.slices[index], safety->fl, 0.0) : NAN, 3);
    tabular_number(table, !state && safety->strain_pct > 0.0 ? safety->strain_pct : NAN, 1);
}

void after_slices(Document *document) {
    const Option *option = document->subject;
    if (option->ruled_out || !option->method->treat || option->method->district_only)
        return;
    const Evaluation *evaluation = evaluation_of(document);
    DesignInput input =
        evaluation_design_input(evaluation, document->result->basis, &document->result->lot->house);
    TreatedGround grounds[2];
    for (size_t i = 0; i < COUNT_OF(grounds); i++)
        grounds[i] = treated_ground(&input, option, i == SCENARIO_LARGE,
                                    arena_keep(document->arena, g_malloc(treated_bytes(&input))));

    flow_heading(
        &document->flow,
        say_with(document, "heading.fl_after", "method", say_of(document, "method", option->method->id)),
        60.0);
    Tabular *table = table_by_earthquake(
        document, "rrrrrrrrrrrrr", 6.4,
        (const char *[]){"calculation.number", "calculation.top", "calculation.bottom", "after.n_before",
                         "after.n_after", NULL},
        (const char *[]){"after.fl_before", "after.fl_after", "calculation.pl", "calculation.strain", NULL});
    for (size_t i = 0; i < grounds[0].profile.count && grounds[0].profile.slices[i].top_m < option->depth_m;
         i++) {
        const Slice *slice = &grounds[0].profile.slices[i];
        const Slice *before = profile_slice_at(input.profile, slice->top_m);
        size_t number = before ? (size_t)(before - input.profile->slices) : 0;
        if (!before ||
            !(known(input.safety[number].fl) || slice_is_unknown(before) || before->plasticity_open))
            continue;
        tabular_number(table, (double)number + 1.0, 0);
        tabular_number(table, slice->top_m, 3);
        tabular_number(table, slice->bottom_m, 3);
        tabular_number(table, before->n.value, 2);
        tabular_number(table, slice->n.value, 2);
        for (size_t j = 0; j < COUNT_OF(grounds); j++)
            add_slice(document, table, &grounds[j], i, &evaluation->outcomes[j].safety[number]);
    }
    tabular_span(table, say(document, "after.with_below"), 5)->bold = true;
    tabular_shade_row(table, document->style->theme.tint);
    slices_totals_cell(document, table, &option->after, 4);
    slices_totals_cell(document, table, &option->after_large, 4);
    tabular_draw(table);
    flow_note(&document->flow, say(document, "after.slices_note"));
}
