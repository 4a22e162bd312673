#include "report/sections/risk_basis.h"

#include "report/owner/owner_chance.h"

static const char *setting(const Document *document, double value) {
    return number_short(document->arena, value);
}

static const char *end_text(const Document *document, RiskEnd end) {
    if (!known(end.damage_gal))
        return say_with(document, "risk_basis.holds", "gal",
                        setting(document, document->result->basis->risk.damage.most_gal));
    return say_with(document, "phrase.aside", "text",
                    arena_printf(document->arena, "%s gal", say_number(document, end.damage_gal, 0)), "aside",
                    phrase_intensity(document->words, document->arena, end.intensity));
}

static void draw_bands(Document *document) {
    const LotResult *result = document->result;
    const RiskSettings *settings = &result->basis->risk;
    double gal = known_or(result->risk.worst.damage_gal, settings->damage.most_gal);
    Tabular *table = document_table(document, "Lrrrrr", "risk_basis", "band", "chance", "intensity", "gal",
                                    "exceeds", "product", NULL);
    for (int i = 0; i < SHAKING_BANDS; i++) {
        ShakingBand band = shaking_band(&result->lot->shaking.chances, &settings->intensity, i, gal);
        const char *key = i == 0 ? "risk_basis.or_less" : i == SHAKING_LEVELS ? "risk_basis.or_more" : NULL;
        const char *name =
            phrase_intensity(document->words, document->arena, intensity_class(band.intensity));
        tabular_cell(table, key ? say_with(document, key, "intensity", name) : name);
        tabular_number(table, band.chance, 3);
        tabular_number(table, band.intensity, 2);
        tabular_number(table, band.gal, 0);
        tabular_number(table, band.exceeds, 3);
        tabular_number(table, band.chance * band.exceeds, 3);
    }
    tabular_span(table, say_with(document, "risk_basis.sum", "gal", say_number(document, gal, 0)), 5)->bold =
        true;
    tabular_number(table, known_or(result->risk.worst.p30, result->risk.p30_at_most), 3)->bold = true;
    tabular_draw(table);
    flow_note(&document->flow, say_with(document, "risk_basis.bands", "source",
                                        say_of(document, "chance_source", result->lot->shaking.source),
                                        "scatter", setting(document, settings->intensity.scatter)));
}

void risk_basis_draw(Document *document) {
    const LotResult *result = document->result;
    const Risk *risk = &result->risk;
    const RiskSettings *settings = &result->basis->risk;
    const DamageRule *rule = &settings->damage;
    flow_heading(&document->flow, say(document, "risk_basis.heading"), 0.0);
    const char *worst = end_text(document, risk->worst), *best = end_text(document, risk->best);
    document_text(document,
                  g_str_equal(worst, best)
                      ? say_with(document, "risk_basis.gives_way", "shaking", worst)
                      : say_with(document, "risk_basis.gives_way_between", "worst", worst, "best", best));
    flow_note(&document->flow,
              say_with(document, "risk_basis.rule", "magnitude", setting(document, rule->magnitude), "least",
                       setting(document, rule->least_gal), "h1", setting(document, rule->h1_m), "to",
                       setting(document, rule->h1_to_gal), "large_h1", setting(document, rule->large_h1_m),
                       "from", setting(document, rule->large_h1_from_gal), "base",
                       setting(document, settings->intensity.at_1_cm_s), "slope",
                       setting(document, settings->intensity.per_decade), "ratio",
                       setting(document, settings->intensity.pga_per_pgv)));
    if (!result->lot->shaking.source)
        return;
    flow_space(&document->flow, 4.0);
    draw_bands(document);
    if (known(risk->expected_repair_yen) && !result->lot->lateral_flow)
        flow_note(&document->flow,
                  say_with(document, "risk_basis.expected", "share",
                           setting(document, settings->tilted_share), "middle",
                           number_grouped(document->arena, range_middle(result->plan.repair_yen)), "yen",
                           number_grouped(document->arena, risk->expected_repair_yen)));
}
