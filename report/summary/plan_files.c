#include "report/summary/plan_files.h"

#include "report/summary/csv_line.h"

static void put_count(GString *line, size_t count) {
    csv_line_number(line, (double)count, 0);
}

static void put_range(GString *line, Range range, int decimals) {
    csv_line_number(line, range.low, decimals);
    csv_line_number(line, range.high, decimals);
}

static void put_method(GString *line, const Method *method) {
    csv_line_text(line, method ? method->id : "");
}

static void put_plan(GString *line, const ComparedPlan *plan, const Subdivision *subdivision) {
    csv_line_text(line, plan->name);
    put_count(line, subdivision->lot_count);
    put_count(line, plan->standings[LOT_AT_TARGET]);
    put_range(line, plan->yen, 0);
    csv_line_number(line, plan->works.fill_m, 2);
    csv_line_number(line, plan->works.lower_water_m, 2);
    put_method(line, plan->works.method);
    put_count(line, plan->standings[LOT_SHORT]);
    put_count(line, plan->short_works.lots);
    put_range(line, tally_yen(plan->short_works), 0);
    put_count(line, plan->standings[LOT_UNJUDGED]);
    put_count(line, subdivision->plans.survey_first_count);
    put_range(line, plan->later_yen, 0);
    for (int rank = 0; rank < RANK_COUNT; rank++)
        put_count(line, plan->ranks[rank]);
    for (int rank = 0; rank < RANK_COUNT; rank++)
        put_count(line, plan->ranks_large[rank]);
    put_range(line, plan->settlement_cm, 1);
    csv_line_number(line, plan->fill_m3, 1);
    csv_line_number(line, plan->wall_m2, 1);
    put_range(line, tally_yen(subdivision->plans.listed_fill), 0);
    put_count(line, plan->fines_assumed);
}

void plans_csv_write(FILE *stream, const Rows *rows) {
    fputs(BYTE_ORDER_MARK
          "plan,lots,lots_at_target,cost_low_yen,cost_high_yen,fill_m,lower_water_m,method,"
          "lots_short,lots_short_priced,short_low_yen,short_high_yen,lots_unjudged,lots_survey_first,"
          "later_low_yen,later_high_yen,rank_a,rank_b1,rank_b2,rank_b3,rank_c,"
          "large_a,large_b1,large_b2,large_b3,large_c,settlement_low_cm,settlement_high_cm,"
          "fill_m3,wall_m2,listed_fill_low_yen,listed_fill_high_yen,lots_fines_assumed\r\n",
          stream);
    g_autoptr(GString) line = g_string_new(NULL);
    const ComparedPlans *plans = &rows->subdivision->plans;
    for (size_t i = 0; i < plans->count; i++) {
        put_plan(line, &plans->plans[i], rows->subdivision);
        csv_line_end(line, stream);
    }
}

static void put_lot(GString *line, const LotAfter *lot) {
    bool judged = lot->standing != LOT_UNJUDGED;
    csv_line_text(line, answer_id(judged ? answer_of(lot->standing == LOT_AT_TARGET) : ANSWER_UNKNOWN));
    csv_line_text(line, lot->reason);
    csv_line_text(line, judged ? rank_id(lot->rank) : "");
    csv_line_text(line, judged ? rank_id(lot->rank_by_sand) : "");
    csv_line_text(line, judged ? rank_id(lot->rank_large) : "");
    put_method(line, lot->method);
    put_range(line, lot->yen, 0);
    put_range(line, lot->later_yen, 0);
    put_method(line, lot->short_method);
    put_range(line, lot->short_yen, 0);
    put_range(line, lot->settlement_cm, 1);
}

void plan_lots_csv_write(FILE *stream, const Rows *rows) {
    fputs(BYTE_ORDER_MARK
          "plan,lot_id,at_target,reason,rank,rank_by_sand,rank_large,method,cost_low_yen,cost_high_yen,"
          "later_low_yen,later_high_yen,short_method,short_low_yen,short_high_yen,"
          "settlement_low_cm,settlement_high_cm,survey_first\r\n",
          stream);
    g_autoptr(GString) line = g_string_new(NULL);
    const Subdivision *subdivision = rows->subdivision;
    const ComparedPlans *plans = &subdivision->plans;
    for (const ComparedPlan *plan = plans->plans; plan < plans->plans + plans->count; plan++)
        for (size_t i = 0; i < subdivision->lot_count; i++) {
            csv_line_text(line, plan->name);
            csv_line_text(line, subdivision->lots[i].lot->id);
            put_lot(line, &plan->lots[i]);
            csv_line_text(line, answer_id(answer_of(plans->survey_first[i])));
            csv_line_end(line, stream);
        }
}
