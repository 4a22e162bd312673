#include "report/drawing/cutaway.h"
#include "report/owner/owner_chance.h"
#include "report/sections/front/front_blocks.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"

static const double TITLE_HEIGHT = 13.0, HOUSE_WIDTH = 46.0;

static const Evaluation *evaluation_of(const Document *document) {
    return document->result->governing ? &document->result->governing->evaluation : NULL;
}

static const char *shaking_title(const Document *document, size_t index) {
    const Basis *basis = document->result->basis;
    const Scenario *scenario = &basis->scenarios[index];
    const char *strength =
        say_with(document, "intensity.about", "intensity",
                 phrase_intensity_of_gal(document->words, document->arena, basis, scenario->amax_gal));
    return say_with(document, "phrase.aside", "text", say_scenario(document, scenario), "aside", strength);
}

static void draw_ground(Document *document, Box box, size_t scenario) {
    const Evaluation *evaluation = evaluation_of(document);
    Cutaway cutaway = {evaluation, scenario, cutaway_depth_m(evaluation), HOUSE_WIDTH, true};
    Chart chart = cutaway_draw(document, box, &cutaway);
    cutaway_finish(document, &chart, &cutaway);
}

static void draw_effects(Document *document, size_t scenario) {
    const Outcome *outcome = &evaluation_of(document)->outcomes[scenario];
    Indices found = outcome->verdict.best;
    bool gaps = outcome->verdict.unknown_m > 0.0;
    const char *values[] = {
        say_metres(document, found.h2_m, 1),
        say_with(document, "front.about_cm", "cm", say_number(document, found.dcy_cm, 0))};
    if (found.dcy_cm < 1.0)
        values[1] = say(document, "front.under_1_cm");
    /* AIJ's strain chart bends back a little at high loads; a stronger earthquake must not read as a milder
     * one. */
    else if (found.dcy_cm < evaluation_verdict(evaluation_of(document))->best.dcy_cm)
        values[1] = say(document, "front.as_medium");
    static const char *const LABELS[] = {"front.thickness", "front.settlement"};
    Tabular *table = tabular_new(&document->flow, "hL", 8.0);
    for (size_t i = 0; i < COUNT_OF(LABELS); i++) {
        const char *value = gaps ? say_with(document, "front.at_least", "value", values[i]) : values[i];
        if (found.h2_m <= 0.0)
            value = say(document, gaps ? "front.none_found" : "front.none");
        document_fact(document, table, LABELS[i], value);
    }
    tabular_draw(table);
}

static void draw_medium_effects(Document *document) {
    draw_effects(document, SCENARIO_MEDIUM);
}

static void draw_large_effects(Document *document) {
    draw_effects(document, SCENARIO_LARGE);
}

static void draw_legend(Document *document) {
    const Evaluation *evaluation = evaluation_of(document);
    if (!evaluation)
        return;
    const char *water = say_with(document,
                                 evaluation->site.water_m.origin == ORIGIN_ASSUMED ? "front.key_assumed_water"
                                                                                   : "front.key_water",
                                 "depth", say_metres(document, evaluation->profile.water_m, 1));
    const Key keys[] = {
        {say(document, "front.key_liquefies"), .paint = liquefied_paint(document->style)},
        {evaluation_verdict(evaluation)->unknown_m > 0.0 ? say(document, "front.key_unknown") : NULL,
         .paint = unknown_paint(document->style)},
        {water, .pen = water_pen(document->style)}};
    flow_legend(&document->flow, keys, COUNT_OF(keys));
}

static void draw_both_earthquakes(Document *document, double height, double width) {
    Flow *flow = &document->flow;
    Box box = flow_take(flow, TITLE_HEIGHT + height);
    for (size_t scenario = SCENARIO_MEDIUM; scenario <= SCENARIO_LARGE; scenario++) {
        double x = box.x + (double)scenario * (width + COLUMN_GAP);
        paragraph_fit(flow->canvas, flow->arena, shaking_title(document, scenario),
                      flow_bold(flow, SIZE_BODY), (Box){x + 17.0, box.y, width - 17.0, TITLE_HEIGHT},
                      ALIGN_CENTRE);
        draw_ground(document, (Box){x, box.y + TITLE_HEIGHT, width, height}, scenario);
    }
    flow_space(flow, 2.0);
    document_columns(document, draw_medium_effects, width, draw_large_effects);
}

static void draw_screening(Document *document) {
    flow_text(&document->flow, flow_bold(&document->flow, SIZE_BODY),
              say(document, "heading.screening_only"));
    flow_space(&document->flow, 4.0);
    remarks_landform(document, false);
    flow_note(&document->flow, say(document, document->result->screening.landform ? "front.screening_limit"
                                                                                  : "front.no_landform"));
}

static void draw_nothing(Document *document) {
    (void)document;
}

static void draw_little_known(Document *document, double height, double width) {
    Flow *flow = &document->flow;
    double top = flow->y;
    document_columns(document, draw_nothing, width, draw_screening);
    draw_ground(document, (Box){flow->left, top, width, height}, SCENARIO_MEDIUM);
    flow->y = fmax(flow->y, top + height);
}

void front_picture(Document *document, double height) {
    double width = (document->flow.width - COLUMN_GAP) / 2.0;
    bool borrowed = document->result->governing && document->result->governing->borrowed;
    flow_heading(&document->flow,
                 say(document, borrowed ? "heading.underground_borrowed" : "heading.underground"), 0.0);
    if (result_has_rank(document->result))
        draw_both_earthquakes(document, height, width);
    else
        draw_little_known(document, fmin(height + 30.0, 160.0), width);
    draw_legend(document);
}
