/* The repair chapter's first half: how the house has settled, the need, the cause and the claims. */
#include "report/sections/repair/repair_blocks.h"

#include "report/document/phrases.h"
#include "report/document/repair_phrases.h"
#include "report/drawing/floor_drawings.h"
#include "report/sections/section.h"

static const double PLAN_HEIGHT = 185.0;

static const char *say_per_mille(const Document *document, double value) {
    return known(value) ? arena_printf(document->arena, "%s/1000", say_number(document, value, 1)) : "–";
}

static const char *say_mm(const Document *document, double length_mm, int decimals) {
    return known(length_mm)
               ? arena_printf(document->arena, "%s mm", say_number(document, length_mm, decimals))
               : "–";
}

static void plan(Document *document) {
    floor_plan_draw(document, &document->result->repair->settlement, PLAN_HEIGHT);
}

static void facts(Document *document) {
    const Settlement *settlement = &document->result->repair->settlement;
    flow_take(&document->flow, 14.0);
    Tabular *table = tabular_new(&document->flow, "hL", 8.0);
    document_fact(document, table, "repair.file", document->result->levels->file);
    document_fact(document, table, "repair.points",
                  say_with(document, settlement->lines.on_grid ? "repair.on_grid" : "repair.scattered",
                           "count", say_count(document, settlement->floor.count)));
    document_fact(document, table, "repair.shape",
                  say_of(document, "settled_shape", settled_shape_id(settlement->shape)));
    document_fact(document, table, "repair.overall", say_per_mille(document, settlement->overall_per_mille));
    document_fact(document, table, "repair.most_lift", say_mm(document, settlement->differential_mm, 0));
    tabular_draw(table);
    flow_note(&document->flow, say(document, "repair.plan_note"));
    if (!settlement->lines.on_grid)
        flow_note(&document->flow, say(document, "repair.scattered_note"));
    if (settlement->short_segment)
        flow_note(&document->flow, say(document, "repair.short_segment"));
}

static void tick_cell(const Document *document, Tabular *table, const char *section, Answer answer) {
    Cell *cell = tabular_cell(table, say_answer(document, section, answer));
    cell->bold = answer == ANSWER_YES;
    cell->ink = answer == ANSWER_YES ? document->style->alarm : document->style->theme.muted;
}

static void items(Document *document) {
    const RepairNeed *need = &document->result->repair->need;
    Tabular *table =
        document_table(document, "Lrrc", "repair", "item", "measured", "criterion", "reached", NULL);
    for (int i = 0; i < ITEM_COUNT; i++) {
        const NeedItem *item = &need->items[i];
        bool length = i == ITEM_DIFFERENTIAL || i == ITEM_RELATIVE;
        tabular_cell(table, say_of(document, "repair_item", item->id));
        tabular_cell(table, length ? say_mm(document, item->value, 1) : say_per_mille(document, item->value));
        tabular_cell(table, arena_printf(document->arena, length ? "%s mm" : "%s/1000",
                                         say_number(document, item->limit, 0)));
        tick_cell(document, table, "item_reached", item->reached);
    }
    tabular_draw(table);
}

static void symptoms(Document *document) {
    const Damage *damage = &document->result->repair->damage;
    Tabular *table = document_table(document, "Lc", "repair", "symptom", "seen", NULL);
    for (size_t i = 0; i < SYMPTOM_COUNT; i++) {
        const char *number = say_count(document, i + 1);
        tabular_cell(table,
                     arena_printf(document->arena, "%s. %s", number, say_of(document, "symptom", number)));
        tick_cell(document, table, "answer",
                  damage->symptoms_recorded ? answer_of(damage->symptoms[i]) : ANSWER_UNKNOWN);
    }
    tabular_draw(table);
}

static void checklist(Document *document) {
    const Repair *repair = document->result->repair;
    Flow *flow = &document->flow;
    flow_heading(flow, say(document, "repair.need_heading"), 0.0);
    document_columns(document, items, flow->width * 0.5, symptoms);
    flow_space(flow, 4.0);
    document_text(document,
                  say_with(document, repair->damage.symptoms_recorded ? "repair.tally" : "repair.tally_open",
                           "items", say_count(document, (size_t)repair->need.items_reached), "symptoms",
                           say_count(document, (size_t)repair->need.symptoms_seen)));
    flow_text(flow, flow_bold(flow, SIZE_BODY), phrase_repair_verdict(document->words, repair));
}

static const char *with_origin(const Document *document, const char *text, bool is_known, Origin origin) {
    if (!is_known)
        return text;
    return say_with(document, origin == ORIGIN_GIVEN ? "repair.as_given" : "repair.as_inferred", "text",
                    text);
}

static void cause(Document *document) {
    const Repair *repair = document->result->repair;
    const Diagnosis *diagnosis = &repair->diagnosis;
    flow_heading(&document->flow, say(document, "repair.cause_heading"), 0.0);
    Tabular *table = tabular_new(&document->flow, "hL", 8.0);
    document_fact(document, table, "repair.cause",
                  with_origin(document, say_of(document, "cause", cause_id(diagnosis->cause)),
                              diagnosis->cause != CAUSE_UNKNOWN, diagnosis->cause_origin));
    const char *others = "";
    for (Cause other = 0; other < CAUSE_COUNT; other++)
        if (diagnosis->suspects[other] && other != diagnosis->cause)
            others = phrase_listed(document->words, document->arena, others,
                                   say_of(document, "cause", cause_id(other)));
    if (*others)
        document_fact(document, table, "repair.other_causes", others);
    document_fact(document, table, "repair.settling",
                  with_origin(document, say_answer(document, "settling", diagnosis->still_settling),
                              diagnosis->still_settling != ANSWER_UNKNOWN, diagnosis->settling_origin));
    document_fact(document, table, repair->borrowed_ground ? "repair.borrowed_log" : "repair.log",
                  say_with(document, known(diagnosis->peat_m) ? "repair.layers" : "repair.no_log",
                           "liquefying", say_metres(document, diagnosis->liquefying_m, 1), "peat",
                           say_metres(document, diagnosis->peat_m, 1), "fill",
                           say_metres(document, diagnosis->fill_m, 1), "clay",
                           say_metres(document, diagnosis->soft_clay_m, 1)));
    tabular_draw(table);
}

static void claims(Document *document) {
    const Repair *repair = document->result->repair;
    flow_heading(&document->flow, say(document, "repair.claims_heading"), 0.0);
    Tabular *table = tabular_new(&document->flow, "hL", 8.0);
    document_fact(document, table, "repair.insurance",
                  say_with(document,
                           repair->insurance.payout_pct > 0.0 ? "repair.payout" : "repair.no_payout", "class",
                           say_of(document, "insurance_class", repair->insurance.id), "share",
                           say_number(document, repair->insurance.payout_pct, 0)));
    document_fact(document, table, "repair.certificate",
                  say_of(document, "certificate_class", repair->certificate));
    tabular_draw(table);
    flow_note(&document->flow, say_with(document, "repair.claims_note", "tilt",
                                        say_per_mille(document, repair->claim_tilt_per_mille), "degrees",
                                        say_number(document, tilt_degrees(repair->claim_tilt_per_mille), 2)));
}

static bool applies(const LotResult *result) {
    return result->repair != NULL;
}

static void draw(Document *document) {
    Flow *flow = &document->flow;
    document_chapter(document, say(document, "repair.heading"), PLAN_HEIGHT + 210.0);
    flow_heading(flow, say(document, "repair.levels_heading"), PLAN_HEIGHT);
    document_columns(document, plan, flow->width * 0.56, facts);
    flow_space(flow, 6.0);
    floor_profiles_draw(document, &document->result->repair->settlement);
    document_keep(document, checklist);
    flow_space(flow, 12.0);
    document_columns(document, cause, (flow->width - COLUMN_GAP) / 2.0, claims);
    repair_methods(document);
    repair_workings(document);
}

const Section REPAIR_SECTION = {"repair", applies, draw, repair_front};
