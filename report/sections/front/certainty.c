#include "report/sections/front/front_blocks.h"
#include "report/sections/remarks.h"

static const char *firmness_text(const Document *document) {
    const LotResult *result = document->result;
    const Sensitivity *sensitivity = &result->sensitivity;
    if (!result->governing)
        return say(document, "front.no_survey");
    const Verdict *verdict = evaluation_verdict(&result->governing->evaluation);
    if (sensitivity->firmness == FIRMNESS_GAPS && verdict->plasticity_open_m > 0.0 && !verdict->gaps_reach_c)
        return say_with(document, "front.plasticity_open", "thickness",
                        say_metres(document, verdict->plasticity_open_m, 1));
    if (sensitivity->firmness == FIRMNESS_GAPS)
        return verdict->unknown_m > 0.0 ? say_with(document, "front.gaps", "thickness",
                                                   say_metres(document, verdict->unknown_m, 1))
                                        : say(document, "front.untested_clay");
    if (sensitivity->best == sensitivity->worst)
        return say(document, "front.firm");
    return say_with(document,
                    sensitivity->firmness == FIRMNESS_FIRM ? "front.firm_at_worst" : "front.sensitive",
                    "best", rank_id(sensitivity->best), "worst", rank_id(sensitivity->worst));
}

static const char *firmness_name(const Document *document) {
    const LotResult *result = document->result;
    Firmness firmness = result->sensitivity.firmness;
    if (firmness == FIRMNESS_SENSITIVE && result->governing->borrowed)
        return say(document, "front.firm_nearby");
    /* A C that no variation lifts may still be too little to build on. */
    if (firmness == FIRMNESS_FIRM &&
        (result->advice.survey.need != NEED_NOTHING || result->advice.why == WHY_UNSETTLED))
        return say(document, "front.unproven");
    return say_of(document, "firmness", firmness_id(firmness));
}

void front_certainty(Document *document) {
    Flow *flow = &document->flow;
    flow_heading(flow, say_with(document, "heading.certainty", "firmness", firmness_name(document)), 14.0);
    /* That a neighbour's rank is steady says nothing of this lot. */
    const LotResult *result = document->result;
    if (!result->governing || !result->governing->borrowed ||
        result->sensitivity.best != result->sensitivity.worst)
        document_text(document, firmness_text(document));
    else
        document_text(document, say(document, "front.may_differ"));
    flow_space(flow, 2.0);
    remarks_plain(document);
}
