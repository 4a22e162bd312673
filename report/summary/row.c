#include "report/summary/row.h"

#include "report/summary/cautions.h"

#define DESCRIBE_TEXT(id, name, when, value) [id] = {name, TEXT_COLUMN},
#define DESCRIBE_NUMBER(id, name, decimals, when, value) [id] = {name, decimals},
const SummaryColumn SUMMARY_COLUMNS[COLUMN_COUNT] = {EACH_COLUMN(DESCRIBE_TEXT, DESCRIBE_NUMBER)};

static void set_cell(SummaryRow *row, ColumnId id, const char *text, double number) {
    row->text[id] = text;
    row->number[id] = number;
}

#define SET_TEXT(id, name, when, value) set_cell(row, id, (when) ? (value) : "", NAN);
#define SET_NUMBER(id, name, decimals, when, value) set_cell(row, id, "", (when) ? (value) : NAN);

void summary_row(SummaryRow *row, const LotResult *result, const char *report_path) {
    const Lot *lot = result->lot;
    bool judged = result->status != STATUS_ERROR;
    const Evaluation *ground = result_has_ground(result) ? &result->governing->evaluation : NULL;
    const Verdict *verdict = ground ? result_verdict(result, SCENARIO_MEDIUM) : NULL;
    const Verdict *large = result_verdict(result, SCENARIO_LARGE);
    const Verdict *second = verdict ? &ground->outcomes[SCENARIO_MEDIUM].second_opinion : NULL;
    Need need = judged ? result->advice.survey.need : NEED_NOTHING;
    const Option *cheapest = judged ? plan_budget(&result->plan) : NULL;
    const Option *cheaper = judged ? plan_cheaper_on_condition(&result->plan) : NULL;
    const Option *dewatering = judged ? plan_option(&result->plan, &DEWATERING) : NULL;
    if (dewatering && !dewatering->meets_target)
        dewatering = NULL;
    const Repair *repair = judged ? result->repair : NULL;
    const RepairOption *repair_option = repair ? repair_recommended(repair) : NULL;
    const Risk *risk = &result->risk;
    EACH_COLUMN(SET_TEXT, SET_NUMBER)
    row->extras = lot->extras;
}
