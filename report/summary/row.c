#include "report/summary/row.h"

const SummaryColumn SUMMARY_COLUMNS[COLUMN_COUNT] = {
    [COLUMN_LOT_ID] = {"lot_id", TEXT_COLUMN},
    [COLUMN_STATUS] = {"status", TEXT_COLUMN},
    [COLUMN_RANK] = {"rank", TEXT_COLUMN},
    [COLUMN_RANK_BEST] = {"rank_best", TEXT_COLUMN},
    [COLUMN_H1] = {"h1_m", 2},
    [COLUMN_H2] = {"h2_m", 2},
    [COLUMN_PL] = {"pl", 2},
    [COLUMN_DCY] = {"dcy_cm", 2},
    [COLUMN_PL_LARGE] = {"pl_large", 2},
    [COLUMN_WATER] = {"water_depth_m", 2},
    [COLUMN_LANDFORM] = {"landform", TEXT_COLUMN},
    [COLUMN_RECOMMENDED] = {"recommended", TEXT_COLUMN},
    [COLUMN_COST_LOW] = {"cost_low_yen", 0},
    [COLUMN_COST_HIGH] = {"cost_high_yen", 0},
    [COLUMN_LAT] = {"lat", 7},
    [COLUMN_LON] = {"lon", 7},
    [COLUMN_SOURCE] = {"source", TEXT_COLUMN},
    [COLUMN_REPORT] = {"report", TEXT_COLUMN},
    [COLUMN_RANK_BEFORE] = {"rank_before", TEXT_COLUMN},
    [COLUMN_FIRMNESS] = {"firmness", TEXT_COLUMN},
    [COLUMN_RANK_C_GAL] = {"rank_c_gal", 0},
    [COLUMN_SECOND_OPINION] = {"second_opinion", TEXT_COLUMN},
    [COLUMN_UNKNOWN_M] = {"unknown_m", 2},
    [COLUMN_WATER_ORIGIN] = {"water_origin", TEXT_COLUMN},
    [COLUMN_BORROWED_M] = {"borrowed_m", 0},
    [COLUMN_LANDFORM_GRADE] = {"landform_grade", TEXT_COLUMN},
    [COLUMN_LATERAL_FLOW] = {"lateral_flow", TEXT_COLUMN},
    [COLUMN_COURSE] = {"course", TEXT_COLUMN},
    [COLUMN_OPTION] = {"option", TEXT_COLUMN},
    [COLUMN_OPTION_LOW] = {"option_low_yen", 0},
    [COLUMN_OPTION_HIGH] = {"option_high_yen", 0},
    [COLUMN_LIFE_LOW] = {"life_low_yen", 0},
    [COLUMN_LIFE_HIGH] = {"life_high_yen", 0},
    [COLUMN_DEWATERING_LOW] = {"dewatering_low_yen", 0},
    [COLUMN_DEWATERING_HIGH] = {"dewatering_high_yen", 0},
    [COLUMN_DEWATERING_CLAY_M] = {"dewatering_clay_m", 2},
    [COLUMN_SURVEY] = {"survey", TEXT_COLUMN},
    [COLUMN_SURVEY_LOW] = {"survey_low_yen", 0},
    [COLUMN_SURVEY_HIGH] = {"survey_high_yen", 0},
    [COLUMN_REPAIR_NEEDED] = {"repair_needed", TEXT_COLUMN},
    [COLUMN_REPAIR_TILT] = {"repair_tilt_per_mille", 1},
    [COLUMN_REPAIR_DEFORMATION] = {"repair_deformation_per_mille", 1},
    [COLUMN_REPAIR_DIFFERENTIAL] = {"repair_differential_mm", 1},
    [COLUMN_REPAIR_RELATIVE] = {"repair_relative_mm", 1},
    [COLUMN_REPAIR_CAUSE] = {"repair_cause", TEXT_COLUMN},
    [COLUMN_REPAIR_COURSE] = {"repair_course", TEXT_COLUMN},
    [COLUMN_REPAIR_METHOD] = {"repair_method", TEXT_COLUMN},
    [COLUMN_REPAIR_LOW] = {"repair_cost_low_yen", 0},
    [COLUMN_REPAIR_HIGH] = {"repair_cost_high_yen", 0},
    [COLUMN_REPAIR_INSURANCE] = {"repair_insurance", TEXT_COLUMN},
    [COLUMN_REPAIR_CERTIFICATE] = {"repair_certificate", TEXT_COLUMN},
    [COLUMN_LANDFORM_SOURCE] = {"landform_source", TEXT_COLUMN},
    [COLUMN_POSITION_SOURCE] = {"position_source", TEXT_COLUMN},
    [COLUMN_ADDRESS_PRECISION] = {"address_precision", TEXT_COLUMN},
    [COLUMN_ADDRESS] = {"address", TEXT_COLUMN},
    [COLUMN_OWNER] = {"owner", TEXT_COLUMN},
    [COLUMN_EMAIL] = {"email", TEXT_COLUMN},
};

/* The high column follows the low one. */
static void set_yen(SummaryRow *row, ColumnId low, Range yen) {
    row->number[low] = yen.low;
    row->number[low + 1] = yen.high;
}

static void set_ground(SummaryRow *row, const LotResult *result) {
    const Evaluation *evaluation = &result->governing->evaluation;
    row->text[COLUMN_SOURCE] = result->governing->record->file;
    row->number[COLUMN_WATER] = evaluation->profile.water_m;
    row->text[COLUMN_WATER_ORIGIN] = origin_id(evaluation->site.water_m.origin);
    row->number[COLUMN_UNKNOWN_M] = evaluation_verdict(evaluation)->unknown_m;
    row->number[COLUMN_BORROWED_M] = result->governing->borrowed ? result->governing->distance_m : NAN;
    const Verdict *verdict = result_verdict(result, SCENARIO_MEDIUM),
                  *large = result_verdict(result, SCENARIO_LARGE);
    if (!verdict)
        return;
    row->text[COLUMN_RANK] = rank_id(verdict->worst.rank);
    row->text[COLUMN_RANK_BEST] = rank_id(verdict->best.rank);
    row->number[COLUMN_H1] = verdict->best.h1_m;
    row->number[COLUMN_H2] = verdict->best.h2_m;
    row->number[COLUMN_PL] = verdict->best.pl;
    row->number[COLUMN_DCY] = verdict->best.dcy_cm;
    row->number[COLUMN_PL_LARGE] = large ? large->best.pl : NAN;
    row->number[COLUMN_RANK_C_GAL] = result->sensitivity.rank_c_gal;
    const Verdict *second = &evaluation->outcomes[SCENARIO_MEDIUM].second_opinion;
    row->text[COLUMN_SECOND_OPINION] = verdict_ranked(second) ? rank_id(second->worst.rank) : "";
}

static void set_plan(SummaryRow *row, const LotResult *result) {
    Recommendation recommendation = recommendation_of(result);
    row->text[COLUMN_RECOMMENDED] = recommendation.id;
    set_yen(row, COLUMN_COST_LOW, recommendation.yen);
    row->text[COLUMN_COURSE] = course_id(result->plan.course);
    const Option *cheapest = plan_cheapest(&result->plan),
                 *dewatering = plan_option(&result->plan, &DEWATERING);
    if (cheapest) {
        row->text[COLUMN_OPTION] = cheapest->method->id;
        set_yen(row, COLUMN_OPTION_LOW, cheapest->works.total_yen);
        set_yen(row, COLUMN_LIFE_LOW, cheapest->life_yen);
    }
    if (dewatering && dewatering->meets_target) {
        set_yen(row, COLUMN_DEWATERING_LOW, dewatering->life_yen);
        row->number[COLUMN_DEWATERING_CLAY_M] = workings_value(&dewatering->workings, "soft_clay_m");
    }
    row->text[COLUMN_FIRMNESS] = firmness_id(result->sensitivity.firmness);
    if (result->sensitivity.advice.need != NEED_NOTHING) {
        row->text[COLUMN_SURVEY] = need_id(result->sensitivity.advice.need);
        set_yen(row, COLUMN_SURVEY_LOW, result->survey_bill.total_yen);
    }
}

static void set_repair(SummaryRow *row, const Repair *repair) {
    const RepairOption *recommended = repair_recommended(repair);
    row->text[COLUMN_REPAIR_NEEDED] =
        repair->need.needed == ANSWER_UNKNOWN ? "open" : answer_id(repair->need.needed);
    row->number[COLUMN_REPAIR_TILT] = repair->need.items[ITEM_TILT].value;
    row->number[COLUMN_REPAIR_DEFORMATION] = repair->need.items[ITEM_DEFORMATION].value;
    row->number[COLUMN_REPAIR_DIFFERENTIAL] = repair->need.items[ITEM_DIFFERENTIAL].value;
    row->number[COLUMN_REPAIR_RELATIVE] = repair->need.items[ITEM_RELATIVE].value;
    row->text[COLUMN_REPAIR_CAUSE] =
        repair->diagnosis.cause == CAUSE_UNKNOWN ? "" : cause_id(repair->diagnosis.cause);
    row->text[COLUMN_REPAIR_COURSE] = repair_course_id(repair->course);
    row->text[COLUMN_REPAIR_METHOD] = recommended ? recommended->method->id : "";
    set_yen(row, COLUMN_REPAIR_LOW, repair->cost_yen);
    row->text[COLUMN_REPAIR_INSURANCE] = repair->insurance.id;
    row->text[COLUMN_REPAIR_CERTIFICATE] = repair->certificate;
}

void summary_row(SummaryRow *row, const LotResult *result, const char *report_path) {
    const Lot *lot = result->lot;
    for (size_t i = 0; i < COLUMN_COUNT; i++) {
        row->text[i] = "";
        row->number[i] = NAN;
    }
    row->extras = lot->extras;
    row->text[COLUMN_LOT_ID] = lot->id;
    row->text[COLUMN_STATUS] = status_id(result->status);
    row->text[COLUMN_REPORT] = report_path;
    row->text[COLUMN_ADDRESS] = lot->address;
    row->text[COLUMN_OWNER] = lot->owner;
    row->text[COLUMN_EMAIL] = lot->email;
    row->text[COLUMN_LANDFORM] = lot->landform.landform ? lot->landform.landform->name : "";
    row->text[COLUMN_LANDFORM_SOURCE] =
        lot->landform.landform && lot->landform.source ? lot->landform.source : "";
    row->text[COLUMN_POSITION_SOURCE] = result_position_source(result);
    row->text[COLUMN_ADDRESS_PRECISION] = precision_id(lot->found.precision);
    row->text[COLUMN_LATERAL_FLOW] = lot->lateral_flow ? "yes" : "";
    row->number[COLUMN_LAT] = result->position.lat;
    row->number[COLUMN_LON] = result->position.lon;
    if (result->status == STATUS_ERROR)
        return;
    row->text[COLUMN_LANDFORM_GRADE] = result->screening.landform ? grade_id(result->screening.medium) : "";
    if (result->governing)
        set_ground(row, result);
    set_plan(row, result);
    if (result->repair)
        set_repair(row, result->repair);
}
