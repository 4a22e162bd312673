#include "report/sections/variations.h"

#include "base/number.h"
#include "report/drawing/paints.h"

/* An undetermined variation shows its range too: that is what it has to tell. */
static void add_verdict(const Document *document, Tabular *table, const Verdict *verdict) {
    tabular_cell(table, say_between(document, verdict->best.h1_m, verdict->worst.h1_m, 2));
    tabular_cell(table, say_between(document, verdict->best.pl, verdict->worst.pl, 2));
    tabular_cell(table, say_between(document, verdict->best.dcy_cm, verdict->worst.dcy_cm, 1));
    rank_cell(document, table, verdict->best.rank, verdict->worst.rank);
}

static void add_comparison(const Document *document, Tabular *table, const char *key, bool alarming) {
    tabular_cell(table, say(document, key))->ink =
        alarming ? document->style->alarm : document->style->theme.muted;
}

static const char *values_of(const Document *document, Range values, int decimals) {
    return known(values.low) ? say_between(document, values.low, values.high, decimals)
                             : say(document, "tried.unknown");
}

static const char *n_change(const Document *document, double factor) {
    return say_with(document, factor < 1.0 ? "judgement.n_less" : "judgement.n_more", "percent",
                    number_short(document->arena, document->result->basis->variations.n_share * 100.0));
}

/* The values, then the ground that they touch, then the survey where it is not the governing one. */
static const char *change_of(const Document *document, const Variation *variation) {
    const Change *change = &variation->change;
    int decimals = variation->input == VARIED_FINES || variation->input == VARIED_LENT_N ? 1 : 2;
    const char *text =
        variation->input == VARIED_N
            ? n_change(document, change->after.low)
            : say_with(document, arena_printf(document->arena, "tried.%s", varied_id(variation->input)),
                       "before", values_of(document, change->before, decimals), "after",
                       values_of(document, change->after, decimals));
    if (known(change->top_m))
        text = arena_printf(document->arena, "%s\n%s", text,
                            say_with(document, "tried.extent", "top", say_metres(document, change->top_m, 2),
                                     "thickness", say_metres(document, change->thickness_m, 2)));
    const Finding *finding = &document->result->findings[variation->survey];
    if (finding != document->result->governing)
        text = arena_printf(document->arena, "%s\n%s", text,
                            say_with(document, "tried.survey", "survey", say_survey(document, finding)));
    return text;
}

static void add_variation(const Document *document, Tabular *table, const Variation *variation) {
    bool changes = variation->changes_rank || variation->changes_rank_best;
    tabular_cell(table, arena_printf(document->arena, "%s%s", variation->assumed ? "* " : "",
                                     say_of(document, "variation", variation->id)));
    tabular_cell(table, change_of(document, variation));
    add_verdict(document, table, &variation->verdict);
    add_comparison(document, table, changes ? "judgement.changes" : "judgement.same", changes);
}

static void add_second_opinion(const Document *document, Tabular *table, const Outcome *medium) {
    bool same = medium->second_opinion.best.rank == medium->verdict.best.rank &&
                medium->second_opinion.worst.rank == medium->verdict.worst.rank;
    tabular_span(table, say(document, "judgement.second_opinion"), 2);
    add_verdict(document, table, &medium->second_opinion);
    add_comparison(document, table,
                   medium->second_is_worse ? "judgement.worse"
                   : same                  ? "judgement.same"
                                           : "judgement.better",
                   medium->second_is_worse);
}

void variations_draw(Document *document) {
    const Sensitivity *sensitivity = &document->result->sensitivity;
    const Outcome *medium = &document->result->governing->evaluation.outcomes[SCENARIO_MEDIUM];
    Tabular *table = document_table(document, "Llrrrcl", "judgement", "condition", "tried", "h1", "pl", "dcy",
                                    "rank", "change", NULL);
    tabular_set_size(table, SIZE_SMALL);
    tabular_span(table, say(document, "judgement.as_judged"), 2);
    add_verdict(document, table, &medium->verdict);
    tabular_end_row(table);
    bool assumed = false, ranges = verdict_has_gaps(&medium->verdict);
    for (size_t i = 0; i < sensitivity->count; i++) {
        add_variation(document, table, &sensitivity->variations[i]);
        assumed = assumed || sensitivity->variations[i].assumed;
        ranges = ranges || verdict_has_gaps(&sensitivity->variations[i].verdict);
    }
    add_second_opinion(document, table, medium);
    tabular_draw(table);
    if (assumed)
        flow_note(&document->flow, say(document, "tried.assumed_note"));
    if (ranges)
        flow_note(&document->flow, say(document, "site.ranges_note"));
}
