/* The columns of the summary, in their order. docs/outputs.md says what each means.
 *
 *     TEXT(id, name, when, value)
 *     NUMBER(id, name, decimals, when, value)
 *
 * A column is empty unless `when` holds. `when` and `value` are written in the variables of summary_row(). A
 * high cost follows its low one. The enum, the names, the values and the store's columns all come from this
 * list. */
#pragma once

/* clang-format off */
#define EACH_COLUMN(TEXT, NUMBER) \
    TEXT(COLUMN_LOT_ID, "lot_id", true, lot->id) \
    TEXT(COLUMN_STATUS, "status", true, status_id(result->status)) \
    TEXT(COLUMN_RANK, "rank", verdict, rank_id(verdict->worst.rank)) \
    TEXT(COLUMN_RANK_BEST, "rank_best", verdict, rank_id(verdict->best.rank)) \
    NUMBER(COLUMN_H1, "h1_m", 2, verdict, verdict->best.h1_m) \
    NUMBER(COLUMN_H2, "h2_m", 2, verdict, verdict->best.h2_m) \
    NUMBER(COLUMN_PL, "pl", 2, verdict, verdict->best.pl) \
    NUMBER(COLUMN_DCY, "dcy_cm", 2, verdict, verdict->best.dcy_cm) \
    NUMBER(COLUMN_PL_LARGE, "pl_large", 2, verdict && large, large->best.pl) \
    NUMBER(COLUMN_WATER, "water_depth_m", 2, ground, ground->profile.water_m) \
    TEXT(COLUMN_LANDFORM, "landform", lot->landform.landform, lot->landform.landform->name) \
    TEXT(COLUMN_RECOMMENDED, "recommended", judged, recommendation_of(result).id) \
    NUMBER(COLUMN_COST_LOW, "cost_low_yen", 0, judged, recommendation_of(result).yen.low) \
    NUMBER(COLUMN_COST_HIGH, "cost_high_yen", 0, judged, recommendation_of(result).yen.high) \
    NUMBER(COLUMN_LAT, "lat", 7, true, result->position.lat) \
    NUMBER(COLUMN_LON, "lon", 7, true, result->position.lon) \
    TEXT(COLUMN_SOURCE, "source", ground, result->governing->record->file) \
    TEXT(COLUMN_REPORT, "report", true, report_path) \
    TEXT(COLUMN_RANK_BEFORE, "rank_before", true, "" /* the store sets it */) \
    TEXT(COLUMN_FIRMNESS, "firmness", judged, firmness_id(result->sensitivity.firmness)) \
    NUMBER(COLUMN_RANK_C_GAL, "rank_c_gal", 0, verdict, result->sensitivity.rank_c_gal) \
    TEXT(COLUMN_SECOND_OPINION, "second_opinion", second && verdict_ranked(second), \
         rank_id(second->worst.rank)) \
    NUMBER(COLUMN_UNKNOWN_M, "unknown_m", 2, ground, evaluation_verdict(ground)->unknown_m) \
    TEXT(COLUMN_WATER_ORIGIN, "water_origin", ground, origin_id(ground->site.water_m.origin)) \
    NUMBER(COLUMN_BORROWED_M, "borrowed_m", 0, ground && result->governing->borrowed, \
           result->governing->distance_m) \
    TEXT(COLUMN_LANDFORM_GRADE, "landform_grade", judged && result->screening.landform, \
         grade_id(result->screening.medium)) \
    TEXT(COLUMN_LATERAL_FLOW, "lateral_flow", lot->lateral_flow, "yes") \
    TEXT(COLUMN_COURSE, "course", judged, course_id(result->plan.course)) \
    TEXT(COLUMN_OPTION, "option", cheapest, cheapest->method->id) \
    NUMBER(COLUMN_OPTION_LOW, "option_low_yen", 0, cheapest, cheapest->works.total_yen.low) \
    NUMBER(COLUMN_OPTION_HIGH, "option_high_yen", 0, cheapest, cheapest->works.total_yen.high) \
    NUMBER(COLUMN_LIFE_LOW, "life_low_yen", 0, cheapest, cheapest->life_yen.low) \
    NUMBER(COLUMN_LIFE_HIGH, "life_high_yen", 0, cheapest, cheapest->life_yen.high) \
    NUMBER(COLUMN_DEWATERING_LOW, "dewatering_low_yen", 0, dewatering, dewatering->life_yen.low) \
    NUMBER(COLUMN_DEWATERING_HIGH, "dewatering_high_yen", 0, dewatering, dewatering->life_yen.high) \
    NUMBER(COLUMN_DEWATERING_CLAY_M, "dewatering_clay_m", 2, dewatering, \
           workings_value(&dewatering->workings, "soft_clay_m")) \
    TEXT(COLUMN_SURVEY, "survey", need != NEED_NOTHING, need_id(need)) \
    NUMBER(COLUMN_SURVEY_LOW, "survey_low_yen", 0, need != NEED_NOTHING, result->survey_bill.total_yen.low) \
    NUMBER(COLUMN_SURVEY_HIGH, "survey_high_yen", 0, need != NEED_NOTHING, \
           result->survey_bill.total_yen.high) \
    TEXT(COLUMN_REPAIR_NEEDED, "repair_needed", repair, \
         repair->need.needed == ANSWER_UNKNOWN ? "open" : answer_id(repair->need.needed)) \
    NUMBER(COLUMN_REPAIR_TILT, "repair_tilt_per_mille", 1, repair, repair->need.items[ITEM_TILT].value) \
    NUMBER(COLUMN_REPAIR_DEFORMATION, "repair_deformation_per_mille", 1, repair, \
           repair->need.items[ITEM_DEFORMATION].value) \
    NUMBER(COLUMN_REPAIR_DIFFERENTIAL, "repair_differential_mm", 1, repair, \
           repair->need.items[ITEM_DIFFERENTIAL].value) \
    NUMBER(COLUMN_REPAIR_RELATIVE, "repair_relative_mm", 1, repair, repair->need.items[ITEM_RELATIVE].value) \
    TEXT(COLUMN_REPAIR_CAUSE, "repair_cause", repair && repair->diagnosis.cause != CAUSE_UNKNOWN, \
         cause_id(repair->diagnosis.cause)) \
    TEXT(COLUMN_REPAIR_COURSE, "repair_course", repair, repair_course_id(repair->course)) \
    TEXT(COLUMN_REPAIR_METHOD, "repair_method", repair_option, repair_option->method->id) \
    NUMBER(COLUMN_REPAIR_LOW, "repair_cost_low_yen", 0, repair, repair->cost_yen.low) \
    NUMBER(COLUMN_REPAIR_HIGH, "repair_cost_high_yen", 0, repair, repair->cost_yen.high) \
    TEXT(COLUMN_REPAIR_INSURANCE, "repair_insurance", repair, repair->insurance.id) \
    TEXT(COLUMN_REPAIR_CERTIFICATE, "repair_certificate", repair, repair->certificate) \
    TEXT(COLUMN_LANDFORM_SOURCE, "landform_source", lot->landform.landform && lot->landform.source, \
         lot->landform.source) \
    TEXT(COLUMN_POSITION_SOURCE, "position_source", true, result_position_source(result)) \
    TEXT(COLUMN_ADDRESS_PRECISION, "address_precision", true, precision_id(lot->found.precision)) \
    TEXT(COLUMN_COURSE_REASON, "course_reason", judged, why_id(result->advice.why)) \
    TEXT(COLUMN_RANK_BY_SAND, "rank_by_sand", verdict && verdict->worst.soft_clay_decided, \
         rank_id(verdict->worst.rank_by_sand)) \
    TEXT(COLUMN_OPTION_CONDITION, "option_condition", cheapest && cheapest->condition, cheapest->condition) \
    TEXT(COLUMN_CHEAPER, "cheaper_on_condition", cheaper, cheaper->method->id) \
    TEXT(COLUMN_CAUTIONS, "cautions", judged, cautions_of(result)) \
    NUMBER(COLUMN_DAMAGE_GAL, "damage_gal", 0, verdict, risk->worst.damage_gal) \
    NUMBER(COLUMN_DAMAGE_GAL_BEST, "damage_gal_best", 0, verdict, risk->best.damage_gal) \
    TEXT(COLUMN_INTENSITY, "damage_intensity", verdict, risk->worst.intensity) \
    TEXT(COLUMN_INTENSITY_BEST, "damage_intensity_best", verdict, risk->best.intensity) \
    NUMBER(COLUMN_P30, "p30_shaking", 3, verdict, risk->worst.p30) \
    NUMBER(COLUMN_P30_BEST, "p30_shaking_best", 3, verdict, risk->best.p30) \
    NUMBER(COLUMN_P30_AT_MOST, "p30_at_most", 3, verdict, risk->p30_at_most) \
    NUMBER(COLUMN_EXPECTED_REPAIR, "expected_repair_yen", 0, verdict, risk->expected_repair_yen) \
    NUMBER(COLUMN_IF_DAMAGED_LOW, "repair_if_damaged_low_yen", 0, verdict, result->plan.repair_yen.low) \
    NUMBER(COLUMN_IF_DAMAGED_HIGH, "repair_if_damaged_high_yen", 0, verdict, result->plan.repair_yen.high) \
    TEXT(COLUMN_UNLIKELY_TO_PAY, "works_unlikely_to_pay", verdict && risk->works_unlikely_to_pay, "yes") \
    NUMBER(COLUMN_P30_I45, "p30_i45", 4, lot->shaking.source, lot->shaking.chances.at_least[0]) \
    NUMBER(COLUMN_P30_I50, "p30_i50", 4, lot->shaking.source, lot->shaking.chances.at_least[1]) \
    NUMBER(COLUMN_P30_I55, "p30_i55", 4, lot->shaking.source, lot->shaking.chances.at_least[2]) \
    NUMBER(COLUMN_P30_I60, "p30_i60", 4, lot->shaking.source, lot->shaking.chances.at_least[3]) \
    TEXT(COLUMN_HAZARD_SOURCE, "hazard_source", lot->shaking.source, lot->shaking.source) \
    TEXT(COLUMN_ADDRESS, "address", true, lot->address) \
    TEXT(COLUMN_OWNER, "owner", true, lot->owner) \
    TEXT(COLUMN_EMAIL, "email", true, lot->email)
/* clang-format on */
