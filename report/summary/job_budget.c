#include "report/summary/job_budget.h"

#include "report/document/phrases.h"

static void add_tally(const Document *document, Tabular *table, const char *label, Tally tally, bool bold) {
    tabular_cell(table, label)->bold = bold;
    tabular_cell(table, say_count(document, tally.lots))->bold = bold;
    tabular_cell(table, number_grouped(document->arena, yen_rounded(tally.yen.low)))->bold = bold;
    tabular_cell(table, number_grouped(document->arena, yen_rounded(tally.yen.high)))->bold = bold;
}

static void add_subtotals(const Document *document, Tabular *table, const Subtotals *subtotals,
                          const char *section) {
    for (size_t i = 0; i < subtotals->count; i++)
        add_tally(document, table, say_of(document, section, subtotals->subtotals[i].id),
                  subtotals->subtotals[i].tally, false);
}

static Tabular *tally_table(Document *document) {
    return document_table(document, "Lrrr", "overview", "item", "lots", "low", "high", NULL);
}

static void note_tally(Document *document, const char *key, Tally tally) {
    if (tally.lots > 0)
        document_bullet(document, say_with(document, key, "count", say_count(document, tally.lots), "cost",
                                           say_about_yen(document, tally.yen)));
}

static void note_count(Document *document, const char *key, size_t count) {
    if (count > 0)
        document_bullet(document, say_with(document, key, "count", say_count(document, count)));
}

static void draw_budget(Document *document) {
    const JobTotals *job_totals = summary_of(document)->totals;
    flow_heading(&document->flow, say(document, "overview.budget"), 0.0);
    Tally total = tally_sum(job_totals->works.total, job_totals->surveys.total);
    if (total.lots == 0) {
        document_text(document, say(document, "overview.no_budget"));
    } else {
        Tabular *table = tally_table(document);
        add_subtotals(document, table, &job_totals->works, "method");
        add_subtotals(document, table, &job_totals->surveys, "need");
        add_tally(document, table,
                  say_with(document, "overview.total", "cost", say_about_yen(document, total.yen)), total,
                  true);
        tabular_shade_row(table, document->style->theme.tint);
        tabular_draw(table);
    }
    flow_space(&document->flow, 5.0);
    note_count(document, "overview.to_repair", job_totals->to_repair);
    note_tally(document, "overview.repairs", job_totals->repairs);
    note_tally(document, "overview.contingent", job_totals->contingent);
    note_tally(document, "overview.conditional", job_totals->conditional);
    note_tally(document, "overview.advisable", job_totals->advisable.total);
    note_count(document, "overview.unpriced",
               job_totals->groups[GROUP_UNDETERMINED] + job_totals->groups[GROUP_ERROR]);
    note_count(document, "overview.for_engineer", job_totals->for_engineer);
    if (job_totals->works.count > 0)
        flow_note(&document->flow, say(document, "overview.budget_note"));
}

static void draw_district(Document *document) {
    const District *district = &summary_of(document)->totals->district;
    flow_heading(&document->flow, say(document, "overview.district"), 0.0);
    document_text(document, say_of(document, "district", district_verdict_id(district_verdict(district))));
    flow_space(&document->flow, 4.0);
    if (district->dewatering.lots > 0) {
        Tabular *table = tally_table(document);
        add_tally(document, table, say(document, "overview.own_works"), district->own_works, false);
        add_tally(document, table, say(document, "overview.dewatering"), district->dewatering, false);
        tabular_draw(table);
        flow_space(&document->flow, 5.0);
    }
    note_tally(document, "overview.only_dewatering", district->only_dewatering);
    note_count(document, "overview.soft_clay", district->on_soft_clay);
    if (district_verdict(district) == DISTRICT_NOT_SERVED)
        return;
    note_count(document, "overview.unserved", district->unserved);
    document_bullet(document, say(document, "overview.district_note"));
}

void job_budget_draw(Document *document) {
    document_keep(document, draw_budget);
    const District *district = &summary_of(document)->totals->district;
    if (district->unserved > 0 || district_verdict(district) != DISTRICT_NOT_SERVED)
        document_keep(document, draw_district);
}
