/* The settlement repair of a lot with floor levels. */
#include "report/json/result_json.h"

#include "report/document/repair_phrases.h"
#include "report/json/writer.h"

static void put_need(GString *out, const Repair *repair) {
    put_array(out, "checklist");
    for (const NeedItem *item = repair->need.items; item < repair->need.items + ITEM_COUNT; item++) {
        put_object(out, NULL);
        put_text(out, "item", item->id);
        put_number(out, "value", item->value, 1);
        put_number(out, "limit", item->limit, 1);
        put_answer(out, "reached", item->reached);
        end_object(out);
    }
    end_array(out);
    if (!repair->damage.symptoms_recorded) {
        put_null(out, "symptoms");
        return;
    }
    put_array(out, "symptoms");
    for (int i = 0; i < SYMPTOM_COUNT; i++)
        if (repair->damage.symptoms[i])
            put_number(out, NULL, i + 1, 0);
    end_array(out);
}

static void put_cause(GString *out, const Diagnosis *diagnosis) {
    bool found = diagnosis->cause != CAUSE_UNKNOWN;
    put_text(out, "cause", found ? cause_id(diagnosis->cause) : NULL);
    put_text(out, "cause_origin", found ? origin_id(diagnosis->cause_origin) : NULL);
    put_answer(out, "still_settling", diagnosis->still_settling);
    put_array(out, "possible_causes");
    for (Cause cause = 0; cause < CAUSE_COUNT; cause++)
        if (diagnosis->suspects[cause])
            put_text(out, NULL, cause_id(cause));
    end_array(out);
}

static void put_option(GString *out, const RepairOption *option, const Words *words, Arena *arena) {
    int count = layout_count(&option->layout);
    put_object(out, NULL);
    put_text(out, "method", option->method->id);
    put_answer(out, "applicable",
               option->fit == FIT_NEEDS_SURVEY ? ANSWER_UNKNOWN : answer_of(option->fit != FIT_RULED_OUT));
    put_text(out, "fit", fit_id(option->fit));
    put_text(out, "reason", phrase_repair_reason(words, arena, option));
    put_text(out, "reason_code", option->reason);
    put_text(out, "survey", ground_survey_id(option->method->survey));
    put_yen(out, "cost", option->works.count ? option->works.total_yen : (Range){NAN, NAN});
    put_number(out, "pitch_m", option->pitch_m, 2);
    put_number(out, "depth_m", option->depth_m, 2);
    put_number(out, "size_m", option->size_m, 4);
    put_number(out, "count", count > 0 ? (double)count : NAN, 0);
    put_array(out, "conditions");
    for (size_t i = 0; i < option->condition_count; i++) {
        put_object(out, NULL);
        put_text(out, "code", option->conditions[i].id);
        put_answer(out, "met", option->conditions[i].met);
        end_object(out);
    }
    end_array(out);
    json_put_bill(out, "bill", &option->works);
    json_put_workings(out, &option->workings, words);
    end_object(out);
}

static void put_points(GString *out, const Settlement *settlement) {
    put_array(out, "points");
    for (size_t i = 0; i < settlement->floor.count; i++) {
        FloorPoint point = settlement->floor.points[i];
        put_object(out, NULL);
        put_number(out, "x_m", point.x_m, 3);
        put_number(out, "y_m", point.y_m, 3);
        put_number(out, "level_mm", point.level_mm, 1);
        put_number(out, "lift_mm", settlement_lift_mm(settlement, i), 1);
        put_number(out, "residual_mm", plane_residual_mm(&settlement->plane, point), 1);
        end_object(out);
    }
    end_array(out);
}

void json_put_repair(GString *out, const LotResult *result, const Words *words) {
    const Repair *repair = result->repair;
    const Settlement *settlement = &repair->settlement;
    const RepairOption *recommended = repair_recommended(repair);
    Arena *arena = result->problems.arena;
    put_object(out, "repair");
    put_text(out, "file", result->levels->file);
    put_answer(out, "needed", repair->need.needed);
    put_text(out, "verdict", phrase_repair_verdict(words, repair));
    for (int i = 0; i < ITEM_COUNT; i++)
        put_number(out, repair->need.items[i].id, repair->need.items[i].value, 1);
    put_number(out, "overall_tilt_per_mille", settlement->overall_per_mille, 1);
    put_text(out, "shape", settlement->shape == SETTLED_UNKNOWN ? NULL : settled_shape_id(settlement->shape));
    put_flag(out, "on_grid", settlement->lines.on_grid);
    put_need(out, repair);
    put_cause(out, &repair->diagnosis);
    put_text(out, "insurance_class", repair->insurance.id);
    put_number(out, "insurance_pct", repair->insurance.payout_pct, 0);
    put_text(out, "certificate_class", repair->certificate);
    put_text(out, "course", repair_course_id(repair->course));
    put_text(out, "recommended", recommended ? recommended->method->id : NULL);
    put_text(out, "recommendation", phrase_repair_course(words, arena, repair));
    put_yen(out, "cost", repair->cost_yen);
    put_yen(out, "ancillary", repair->ancillary.total_yen);
    put_text(out, "crack_repair", repair->cracks.id);
    put_yen(out, "crack_per_m", repair->cracks.id ? repair->cracks.per_metre.total_yen : (Range){NAN, NAN});
    put_array(out, "options");
    for (size_t i = 0; i < REPAIR_METHOD_COUNT; i++)
        put_option(out, &repair->options[i], words, arena);
    end_array(out);
    put_points(out, settlement);
    end_object(out);
}
