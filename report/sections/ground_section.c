/* The ground: each boring and the governing sounding by depth, and what the soundings say about bearing. */
#include "report/document/phrases.h"
#include "report/drawing/depth_plot.h"
#include "report/drawing/soundings.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"

static void draw_profile(Document *document, const Finding *finding) {
    flow_heading(&document->flow,
                 say_with(document, "heading.profile", "kind",
                          say_of(document, "survey_kind", survey_kind_id(finding->record->survey.kind)),
                          "survey", say_survey(document, finding)),
                 DEPTH_PLOT_HEIGHT);
    depth_plot_draw(document, &finding->evaluation);
    if (finding == document->result->governing) {
        flow_note(&document->flow, say(document, "ground.plot_note"));
        flow_space(&document->flow, 3.0);
        remarks_technical(document);
    }
    depth_plot_draw_deep(document, &finding->evaluation);
}

static const char *settlement_check(const Document *document, const Bearing *bearing) {
    const bool found[] = {bearing->sinks_shallow, bearing->sinks_deep, bearing->liquefies};
    static const char *const KEYS[] = {"ground.sinks_shallow", "ground.sinks_deep", "ground.sinks_liquefied"};
    const char *causes = "", *answer = say_answer(document, "check_due", bearing->settlement_check);
    for (size_t i = 0; i < COUNT_OF(KEYS); i++)
        if (found[i])
            causes = phrase_listed(document->words, document->arena, causes, say(document, KEYS[i]));
    return *causes ? say_with(document, "phrase.aside", "text", answer, "aside", causes) : answer;
}

static void draw_bearing(Document *document) {
    const LotResult *result = document->result;
    flow_heading(&document->flow, say(document, "heading.bearing"), 70.0);
    Tabular *table = document_table(document, "lrrrrll", "ground", "point", "mean_wsw", "mean_nsw",
                                    "qa_notice", "qa_aij", "foundations", "settlement_check", NULL);
    for (size_t i = 0; i < result->finding_count; i++) {
        const Finding *finding = &result->findings[i];
        const Bearing *bearing = &finding->evaluation.bearing;
        if (finding->record->survey.kind != SURVEY_SWS)
            continue;
        tabular_cell(table, say_survey(document, finding));
        tabular_number(table, bearing->wsw_kn, 2);
        tabular_number(table, bearing->nsw, 1);
        tabular_number(table, bearing->qa_notice_kpa, 1);
        tabular_number(table, bearing->qa_aij_kpa, 1);
        tabular_cell(table, say_of(document, "foundations", foundations_id(bearing->allowed)));
        tabular_cell(table, settlement_check(document, bearing));
    }
    tabular_draw(table);
    flow_note(&document->flow, say_with(document, "ground.bearing_note", "footing",
                                        say_metres(document, result->basis->footing_m, 2)));
}

static void draw(Document *document) {
    const LotResult *result = document->result;
    document_chapter(document, say(document, "heading.ground"), DEPTH_PLOT_HEIGHT + 32.0);
    draw_profile(document, result->governing);

    bool sounded = false;
    for (size_t i = 0; i < result->finding_count; i++) {
        const Finding *finding = &result->findings[i];
        sounded = sounded || finding->record->survey.kind == SURVEY_SWS;
        if (finding != result->governing && finding->record->survey.kind == SURVEY_BORING &&
            !finding->borrowed)
            draw_profile(document, finding);
    }
    if (!sounded)
        return;
    flow_heading(&document->flow, say(document, "heading.soundings"), SOUNDINGS_HEIGHT + 18.0);
    soundings_draw(document);
    draw_bearing(document);
}

const Section GROUND_SECTION = {"ground", result_has_ground, draw, NULL};
