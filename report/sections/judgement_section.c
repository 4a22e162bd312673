/* How the rank follows from the ground: the indices, the charts, the sensitivity and the second opinion. */
#include "report/drawing/rank_charts.h"
#include "report/sections/rank_basis.h"
#include "report/sections/remarks.h"
#include "report/sections/risk_basis.h"
#include "report/sections/section.h"
#include "report/sections/survey_advice.h"
#include "report/sections/variations.h"

static const char *classed(const Document *document, double value, int decimals, const char *section,
                           const char *id) {
    return say_with(document, "phrase.aside", "text", say_number(document, value, decimals), "aside",
                    say_of(document, section, id));
}

static void add_outcome(Document *document, Tabular *table, const Outcome *outcome) {
    Indices found = outcome->verdict.best;
    bool level2 = outcome->scenario->level2;
    tabular_cell(table, say_scenario(document, outcome->scenario));
    tabular_cell(table, say_between(document, found.h1_m, outcome->verdict.worst.h1_m, 2));
    tabular_number(table, found.h2_m, 2);
    tabular_cell(table, classed(document, found.pl, 2, "pl_class", pl_class_id(found.pl, level2)));
    tabular_cell(table, classed(document, found.dcy_cm, 1, "dcy_degree", dcy_degree_id(found.dcy_cm)));
    const char *effect = say_answer(document, "effect", outcome->surface.affected);
    tabular_cell(table, outcome->surface.near_boundary
                            ? say_with(document, "phrase.aside", "text", effect, "aside",
                                       say(document, "judgement.near_boundary"))
                            : effect);
    tabular_cell(table, level2 ? say_answer(document, "pl_limit", pl_within_limit(&outcome->verdict)) : "–");
}

static void draw_indices(Document *document) {
    const LotResult *result = document->result;
    const Evaluation *evaluation = &result->governing->evaluation;
    flow_heading(&document->flow, say(document, "heading.indices"), 70.0);
    Tabular *table = document_table(document, "lrrrrcc", "judgement", "earthquake", "h1", "h2", "pl", "dcy",
                                    "surface", "pl_limit", NULL);
    for (size_t i = 0; i < result->basis->scenario_count; i++)
        add_outcome(document, table, &evaluation->outcomes[i]);
    tabular_draw(table);
    const Verdict *verdict = evaluation_verdict(evaluation);
    if (verdict_has_gaps(verdict))
        flow_note(&document->flow,
                  say_with(document,
                           verdict->plasticity_open_m > 0.0 ? "open_sand.at_worst" : "judgement.with_gaps",
                           "sand", say_metres(document, verdict->plasticity_open_m, 2), "thickness",
                           say_metres(document, verdict->unknown_m, 2), "h1",
                           say_metres(document, verdict->worst.h1_m, 2), "pl",
                           say_number(document, verdict->worst.pl, 2), "dcy",
                           say_number(document, verdict->worst.dcy_cm, 1), "rank",
                           rank_id(verdict->worst.rank)));
    if (result_by_jra(result))
        flow_note(&document->flow, say(document, "calculation.jra_note"));
}

static void draw_charts(Document *document) {
    const LotResult *result = document->result;
    double width = (document->flow.width - COLUMN_GAP) / 2.0;
    flow_heading(&document->flow, say(document, "heading.charts"), 0.0);
    document_columns(document, rank_chart_pl, width, rank_chart_dcy);
    flow_space(&document->flow, 8.0);

    document_columns(document, surface_chart, width, small_building_chart);
    rank_charts_legend(document);
    flow_note(&document->flow,
              say_with(document, "judgement.charts_note", "rule", remarks_rule(document), "effect",
                       say_of(document, "small_effect",
                              small_effect_id(result->governing->evaluation.small_chart.effect))));
}

static void draw_sensitivity(Document *document) {
    const Sensitivity *sensitivity = &document->result->sensitivity;
    flow_heading(&document->flow, say(document, "heading.sensitivity"), 70.0);
    variations_draw(document);
    flow_space(&document->flow, 5.0);
    document_bullet(document, known(sensitivity->rank_c_gal)
                                  ? say_with(document, "judgement.c_from", "gal",
                                             say_number(document, sensitivity->rank_c_gal, 0))
                                  : say(document, "judgement.never_c"));
    document_bullet(document, advice_further_survey(document));
    const LotResult *result = document->result;
    for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++) {
        const Outcome *medium = &finding->evaluation.outcomes[SCENARIO_MEDIUM];
        if (sensitivity->second_alone_is_c && finding != result->governing && !finding->borrowed &&
            verdict_ranked(&medium->verdict) && medium->second_opinion.worst.rank == RANK_C)
            document_bullet(document, say_with(document, "judgement.second_is_c_at", "survey",
                                               say_survey(document, finding)));
    }
    document_bullet(document, say(document, "judgement.second_note"));
}

static void draw(Document *document) {
    document_chapter(document, say(document, "heading.judgement"), 110.0);
    draw_indices(document);
    rank_basis_crust(document);
    document_keep(document, draw_charts);
    document_keep(document, rank_basis_readings);
    document_keep(document, draw_sensitivity);
    document_keep(document, risk_basis_draw);
}

const Section JUDGEMENT_SECTION = {"judgement", result_has_rank, draw, NULL};
