#include "report/json/result_json.h"

#include "report/document/unconfirmed.h"
#include "report/json/writer.h"

static void put_screening(GString *out, const LotResult *result) {
    const Screening *screening = &result->screening;
    const Lot *lot = result->lot;
    bool graded = screening->landform != NULL;
    put_object(out, "screening");
    put_text(out, "landform", graded ? screening->landform->name : NULL);
    put_text(out, "landform_other", lot->landform.other ? lot->landform.other->name : NULL);
    put_text(out, "landform_source", graded ? lot->landform.source : NULL);
    put_text(out, "grade_medium", graded ? grade_id(screening->medium) : NULL);
    put_text(out, "grade_large", graded ? grade_id(screening->large) : NULL);
    put_flag(out, "raised_by_water", screening->upgraded);
    put_flag(out, "water_could_raise", screening->upgrade_open);
    put_flag(out, "study_terrace", screening->study_terrace);
    put_answer(out, "history", lot->history);
    put_flag(out, "lateral_flow", lot->lateral_flow);
    put_answer(out, "ground_conditions", screening->ground_conditions);
    put_number(out, "loose_sand_m",
               screening->ground_conditions == ANSWER_UNKNOWN ? NAN : screening->loose_sand_m, 3);
    put_text(out, "disagreement",
             result->disagreement == DISAGREEMENT_NONE ? NULL : disagreement_id(result->disagreement));
    end_object(out);
}

static void put_position_source(GString *out, const LotResult *result) {
    const AddressMatch *found = &result->lot->found;
    bool hit = found->precision >= PRECISION_AREA;
    put_text(out, "position_source",
             position_known(result->position) ? result_position_source(result) : NULL);
    if (found->precision == PRECISION_UNASKED)
        return;
    put_object(out, "address_match");
    put_text(out, "precision", precision_id(found->precision));
    put_text(out, "title", found->title);
    put_number(out, "lat", hit ? found->position.lat : NAN, 7);
    put_number(out, "lon", hit ? found->position.lon : NAN, 7);
    end_object(out);
}

static void put_hazard(GString *out, const ShakingFinding *shaking) {
    static const char *const KEYS[SHAKING_LEVELS] = {"p30_i45", "p30_i50", "p30_i55", "p30_i60"};
    if (!shaking->source) {
        put_null(out, "hazard");
        return;
    }
    put_object(out, "hazard");
    put_text(out, "source", shaking->source);
    for (size_t i = 0; i < SHAKING_LEVELS; i++)
        put_number(out, KEYS[i], shaking->chances.at_least[i], 6);
    end_object(out);
}

static void put_risk(GString *out, const LotResult *result) {
    const Risk *risk = &result->risk;
    put_number(out, "damage_gal", risk->worst.damage_gal, 0);
    put_number(out, "damage_gal_best", risk->best.damage_gal, 0);
    put_text(out, "damage_intensity", risk->worst.intensity);
    put_text(out, "damage_intensity_best", risk->best.intensity);
    put_number(out, "p30_shaking", risk->worst.p30, 3);
    put_number(out, "p30_shaking_best", risk->best.p30, 3);
    put_number(out, "p30_at_most", risk->p30_at_most, 3);
    put_number(out, "expected_repair_yen", risk->expected_repair_yen, 0);
    put_flag(out, "works_unlikely_to_pay", risk->works_unlikely_to_pay);
    put_hazard(out, &result->lot->shaking);
}

static void put_unconfirmed(GString *out, const LotResult *result) {
    UnconfirmedList list = unconfirmed_of(result);
    put_array(out, "unconfirmed");
    for (size_t i = 0; i < list.count; i++)
        put_text(out, NULL, list.figures[i]->id);
    end_array(out);
}

static void put_problems(GString *out, const char *key, const Problems *problems, Severity severity,
                         const Words *words) {
    put_array(out, key);
    for (size_t i = 0; i < problems->count; i++) {
        const Problem *problem = &problems->items[i];
        if (problem->severity != severity)
            continue;
        put_object(out, NULL);
        put_text(out, "code", problem->code);
        put_text(out, "file", problem->place.file);
        put_number(out, "line", problem->place.line ? (double)problem->place.line : NAN, 0);
        put_text(out, "message", problem_message(problem, words, problems->arena));
        end_object(out);
    }
    end_array(out);
}

void json_put_result(GString *out, const LotResult *result, bool whole_lot, const Words *words) {
    const Verdict *verdict = result_verdict(result, SCENARIO_MEDIUM);
    put_object(out, NULL);
    if (whole_lot) {
        put_text(out, "lot_id", result->lot->id);
        put_text(out, "report_number", result->report_number);
    }
    put_text(out, "status", status_id(result->status));
    put_text(out, "rank", verdict ? rank_id(verdict->worst.rank) : NULL);
    put_text(out, "rank_best", verdict ? rank_id(verdict->best.rank) : NULL);
    put_number(out, "lat", result->position.lat, 7);
    put_number(out, "lon", result->position.lon, 7);
    put_position_source(out, result);
    if (result->status != STATUS_ERROR) {
        put_risk(out, result);
        json_put_ground(out, result);
        put_screening(out, result);
    }
    if (result->status != STATUS_ERROR && whole_lot)
        json_put_plan(out, result, words);
    if (whole_lot)
        put_unconfirmed(out, result);
    if (result->repair)
        json_put_repair(out, result, words);
    put_problems(out, "warnings", &result->problems, SEVERITY_WARNING, words);
    put_problems(out, "errors", &result->problems, SEVERITY_ERROR, words);
    end_object(out);
}
