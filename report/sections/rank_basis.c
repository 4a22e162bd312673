#include "report/sections/rank_basis.h"

#include "base/number.h"
#include "calc/liquefaction/crust.h"
#include "report/document/phrases.h"
#include "report/drawing/strata.h"

static const Outcome *outcome_of(const Document *document, size_t scenario) {
    return &document->result->governing->evaluation.outcomes[scenario];
}

static const char *meaning_of(const Document *document, const CrustLayer *layer) {
    if (layer->kind != CRUST_NOT_ASSESSED)
        return say_of(document, "crust_kind", crust_kind_id(layer->kind));
    return say_with(document, "phrase.aside", "text", say(document, "crust_kind.not_assessed"), "aside",
                    layer->outside_standard ? say(document, "calculation.outside")
                                            : say_of(document, "role", role_id(layer->slice->role)));
}

static void add_layer(const Document *document, Tabular *table, const CrustLayer *layer) {
    tabular_cell(table, say_between(document, layer->top_m, layer->bottom_m, 2));
    tabular_cell(table, slice_name(document, layer->slice));
    const char *n = say_between(document, layer->n.low, layer->n.high, 1);
    tabular_cell(table, layer->n_lent ? say_with(document, "crust.lent_n", "n", n) : n);
    tabular_cell(table, say_range(document, say_ratio(document, layer->fl.low, 3),
                                  say_ratio(document, layer->fl.high, 3)));
    tabular_cell(table, meaning_of(document, layer));
    tabular_cell(table, say_answer(document, "within_h1", layer->within_h1))->ink =
        layer->within_h1 == ANSWER_YES ? 0 : document->style->alarm;
    if (layer->kind == CRUST_LIQUEFIES)
        tabular_shade_row(table, colour_tint(document->style->liquefied, 0.15));
}

/* `last` is the deepest layer of the table. */
static const char *conclusion(const Document *document, const Verdict *verdict, const CrustLayer *last) {
    const char *key = last->kind != CRUST_LIQUEFIES      ? "crust.nothing_liquefies"
                      : verdict->best.h1_m < last->top_m ? "crust.by_clay"
                                                         : "crust.by_sand";
    const char *text = say_with(document, key, "h1", say_metres(document, verdict->best.h1_m, 2), "sand",
                                say_metres(document, last->top_m, 2));
    if (verdict->worst.h1_m == verdict->best.h1_m)
        return text;
    return phrase_continued(
        document->words, document->arena, text,
        say_with(document, "crust.with_gaps", "h1", say_metres(document, verdict->worst.h1_m, 2)));
}

void rank_basis_crust(Document *document) {
    const Profile *profile = &document->result->governing->evaluation.profile;
    const Outcome *medium = outcome_of(document, SCENARIO_MEDIUM);
    CrustLayer *layers = ARENA_NEW(document->arena, CrustLayer, profile->count);
    size_t count =
        crust_layers(profile, medium->safety, &document->result->basis->rules, &medium->verdict, layers);
    flow_heading(&document->flow, say(document, "heading.crust"), 60.0);
    Tabular *table =
        document_table(document, "rLrrll", "crust", "depth", "soil", "n", "fl", "meaning", "within", NULL);
    tabular_set_size(table, 7.2);
    for (size_t i = 0; i < count; i++)
        add_layer(document, table, &layers[i]);
    tabular_draw(table);
    flow_space(&document->flow, 4.0);
    flow_text(&document->flow, flow_type(&document->flow, 8.0),
              conclusion(document, &medium->verdict, &layers[count - 1]));
}

/* From the known ground to the gaps at their worst, in that order, as the chart joins its two marks. */
static const char *known_to_worst(const Document *document, double best, double worst, int decimals) {
    const char *from = say_number(document, best, decimals), *to = say_number(document, worst, decimals);
    return g_str_equal(from, to) ? from : say_with(document, "reading.to_worst", "known", from, "worst", to);
}

static void add_point(const Document *document, Tabular *table, const char *chart, const char *h1,
                      const char *index, const char *value) {
    tabular_cell(table, chart);
    tabular_cell(table, h1);
    tabular_cell(table, say_with(document, index, "value", value));
}

static void add_rank_chart(const Document *document, Tabular *table, IndexChoice index) {
    const Rules *rules = &document->result->basis->rules;
    const Verdict *verdict = &outcome_of(document, SCENARIO_MEDIUM)->verdict;
    Indices best = verdict->best, worst = verdict->worst;
    bool pl = index == INDEX_PL;
    add_point(document, table, say(document, pl ? "reading.by_pl" : "reading.by_dcy"),
              known_to_worst(document, best.h1_m, worst.h1_m, 2), pl ? "reading.pl" : "reading.dcy",
              pl ? known_to_worst(document, best.pl, worst.pl, 2)
                 : known_to_worst(document, best.dcy_cm, worst.dcy_cm, 2));
    tabular_cell(table, pl ? say(document, "reading.pl_limit")
                           : say_with(document, "reading.dcy_limit", "limit",
                                      number_short(document->arena, rules->dcy_limit_cm)));
    rank_cell(document, table, rank_by_index(rules, best, index), rank_by_index(rules, worst, index));
}

static void add_surface_chart(const Document *document, Tabular *table, size_t scenario) {
    const Outcome *outcome = outcome_of(document, scenario);
    Indices best = outcome->verdict.best, worst = outcome->verdict.worst;
    add_point(document, table,
              say_with(document, "reading.surface", "scenario", say_scenario(document, outcome->scenario)),
              known_to_worst(document, best.h1_m, worst.h1_m, 2), "reading.h2",
              known_to_worst(document, best.h2_m, worst.h2_m, 2));
    tabular_cell(table, best.h2_m > 0.0 ? say_with(document, "reading.h1_limit", "limit",
                                                   say_number(document, outcome->surface.boundary_h1_m, 2))
                                        : "–");
    tabular_cell(table, say_answer(document, "effect", outcome->surface.affected));
}

static void add_small_chart(const Document *document, Tabular *table) {
    SmallChart chart = document->result->governing->evaluation.small_chart;
    Range limits_m = small_chart_limits_m(&document->result->basis->rules, chart.h2_m);
    add_point(document, table, say(document, "reading.small"), say_number(document, chart.h1_m, 2),
              "reading.h2", say_number(document, chart.h2_m, 2));
    tabular_cell(table, chart.h2_m > 0.0 ? say_with(document, "reading.h1_limits", "inner",
                                                    say_number(document, limits_m.low, 2), "outer",
                                                    say_number(document, limits_m.high, 2))
                                         : "–");
    tabular_cell(table, say_of(document, "small_effect", small_effect_id(chart.effect)));
}

void rank_basis_readings(Document *document) {
    flow_heading(&document->flow, say(document, "heading.readings"), 0.0);
    Tabular *table =
        document_table(document, "Lrllc", "reading", "chart", "h1", "index", "boundary", "result", NULL);
    tabular_set_size(table, SIZE_SMALL);
    add_rank_chart(document, table, INDEX_PL);
    add_rank_chart(document, table, INDEX_DCY);
    add_surface_chart(document, table, SCENARIO_MEDIUM);
    add_surface_chart(document, table, SCENARIO_LARGE);
    add_small_chart(document, table);
    tabular_draw(table);
    if (verdict_has_gaps(&outcome_of(document, SCENARIO_MEDIUM)->verdict))
        flow_note(&document->flow, say(document, "reading.gaps_note"));
}
