#include "report/summary/plan_phrases.h"
#include "report/workbook/sheets.h"

static const SheetColumn COLUMNS[] = {
    {"plans.plan", 34},
    {"sheet_column.at_target", 11},
    {"sheet_column.cost_low", 15},
    {"sheet_column.cost_high", 15},
    {"sheet_column.short", 11},
    {"sheet_column.short_priced", 11},
    {"sheet_column.short_low", 15},
    {"sheet_column.short_high", 15},
    {"sheet_column.unjudged", 11},
    {"sheet_column.later_low", 15},
    {"sheet_column.later_high", 15},
    {"sheet_column.c_medium", 12},
    {"sheet_column.c_large", 12},
    {"sheet_column.settlement_low", 11},
    {"sheet_column.settlement_high", 11},
    {NULL, 0},
};

static void write_count(SheetWriter *writer, size_t count) {
    sheet_number(writer, (double)count, 0);
}

static void write_plan(SheetWriter *writer, const ComparedPlan *plan, bool cheapest) {
    sheet_text(writer, plan_label(writer->words, writer->arena, plan),
               cheapest ? writer->total : writer->wrapped);
    write_count(writer, plan->standings[LOT_AT_TARGET]);
    sheet_yen(writer, plan->yen, cheapest ? writer->total : NULL);
    write_count(writer, plan->standings[LOT_SHORT]);
    write_count(writer, plan->short_works.lots);
    sheet_yen(writer, tally_yen(plan->short_works), NULL);
    write_count(writer, plan->standings[LOT_UNJUDGED]);
    sheet_yen(writer, plan->later_yen, NULL);
    write_count(writer, plan->ranks[RANK_C]);
    write_count(writer, plan->ranks_large[RANK_C]);
    sheet_number(writer, plan->settlement_cm.low, 1);
    sheet_number(writer, plan->settlement_cm.high, 1);
    sheet_end_row(writer);
}

void plans_sheet_write(SheetWriter *writer, const Subdivision *site) {
    const ComparedPlans *plans = &site->plans;
    sheet_begin_for_people(writer, "plans", COLUMNS);
    sheet_paragraph(writer, plans_verdict(writer->words, writer->arena, site), COLUMNS);
    sheet_paragraph(writer, plans_note(writer->words, writer->arena, plans, false), COLUMNS);
    sheet_note(writer, words_get(writer->words, "sheet_note.plans"));
    lxw_row_t headings = sheet_headings(writer, COLUMNS);
    for (const ComparedPlan *plan = plans->plans; plan < plans->plans + plans->count; plan++)
        write_plan(writer, plan, plan == plans->cheapest);
    sheet_filter(writer, headings, COLUMNS);
}
