/* The countermeasures of a lot. */
#include "report/json/result_json.h"

#include "calc/countermeasure/soft_clay.h"
#include "report/document/phrases.h"
#include "report/json/writer.h"

void json_put_bill(GString *out, const char *key, const Bill *bill) {
    if (bill->count == 0)
        return;
    put_object(out, key);
    put_array(out, "lines");
    for (const BillLine *line = bill->lines; line < bill->lines + bill->count; line++) {
        put_object(out, NULL);
        put_text(out, "item", line->price->item);
        put_number(out, "quantity", line->quantity, 2);
        put_text(out, "unit", line->price->unit);
        put_yen(out, "price", line->unit_yen);
        put_yen(out, "cost", line->yen);
        put_text(out, "year", line->price->year);
        put_flag(out, "derived", line->price->derived);
        end_object(out);
    }
    end_array(out);
    put_yen(out, "tax", bill->tax_yen);
    put_yen(out, "total", bill->total_yen);
    end_object(out);
}

static void put_coded(GString *out, const Words *words, const char *section, const char *id) {
    put_object(out, NULL);
    put_text(out, "code", id);
    put_text(out, "message", words_of(words, section, id));
    end_object(out);
}

void json_put_workings(GString *out, const Workings *workings, const Words *words) {
    put_object(out, "workings");
    for (size_t i = 0; i < workings->figure_count; i++)
        put_number(out, workings->figures[i].id, workings->figures[i].value, workings->figures[i].decimals);
    end_object(out);
    put_array(out, "caveats");
    for (size_t i = 0; i < workings->caveat_count; i++)
        put_coded(out, words, "caveat", workings->caveats[i]);
    end_array(out);
}

static void put_remains(GString *out, const char *scenario, const Verdict *verdict) {
    put_object(out, scenario);
    put_text(out, "rank", rank_id(verdict->worst.rank));
    put_text(out, "rank_best", rank_id(verdict->best.rank));
    put_text(out, "rank_by_sand", rank_id(verdict->worst.rank_by_sand));
    put_number(out, "h1_m", verdict->best.h1_m, 3);
    put_number(out, "h1_by_sand_m", verdict->best.h1_by_sand_m, 3);
    put_number(out, "pl", verdict->best.pl, 3);
    put_number(out, "dcy_cm", verdict->best.dcy_cm, 2);
    put_number(out, "unknown_m", verdict->unknown_m, 3);
    end_object(out);
}

static void put_outcome(GString *out, const Option *option, const Words *words) {
    put_object(out, "after");
    put_remains(out, "medium", &option->after);
    put_remains(out, "large", &option->after_large);
    end_object(out);
    put_flag(out, "serves", option_serves(option));
    put_array(out, "conditions");
    for (const char *const *id = option->conditions; *id; id++)
        put_coded(out, words, "condition", *id);
    end_array(out);
}

static void put_soft_clay(GString *out, const LotResult *result) {
    if (!result_has_ground(result))
        return;
    SoftClay clay =
        soft_clay_of(&result->governing->evaluation.profile, &result->basis->rules, result->basis->footing_m);
    if (!known(clay.top_m))
        return;
    put_object(out, "soft_clay");
    put_number(out, "top_m", clay.top_m, 3);
    put_number(out, "thickness_m", clay.thickness_m, 3);
    put_number(out, "peat_m", clay.peat_m, 3);
    put_number(out, "least_n", clay.least_n, 1);
    put_flag(out, "under_footing", clay.under_footing);
    end_object(out);
}

static void put_option(GString *out, const Option *option, const Words *words) {
    bool applies = !option->ruled_out, has_columns = layout_count(&option->layout) > 0;
    put_object(out, NULL);
    put_text(out, "method", option->method->id);
    put_flag(out, "applicable", applies);
    put_text(out, "reason", applies ? NULL : words_of(words, "reason", option->ruled_out));
    put_text(out, "reason_code", option->ruled_out);
    put_text(out, "rank_after", applies ? rank_id(option->after.worst.rank) : NULL);
    put_yen(out, "cost", applies ? option->works.total_yen : (Range){NAN, NAN});
    put_number(out, "pitch_m", option->pitch_m, 2);
    put_number(out, "depth_m", option->depth_m, 2);
    put_number(out, "count", has_columns ? (double)layout_count(&option->layout) : NAN, 0);
    if (applies) {
        put_number(out, "diameter_m", option->diameter_m, 3);
        put_text(out, "grid", has_columns ? grid_id(option->layout.grid) : NULL);
        put_number(out, "h1_after_m", option->after.worst.h1_m, 3);
        put_flag(out, "meets_target", option->meets_target);
        put_yen(out, "life_cost", option->life_yen);
        put_number(out, "break_even_low", option->break_even.low, 3);
        put_number(out, "break_even_high", option->break_even.high, 3);
        put_outcome(out, option, words);
    }
    json_put_bill(out, "bill", &option->works);
    json_put_bill(out, "later_bill", &option->later);
    json_put_workings(out, &option->workings, words);
    end_object(out);
}

void json_put_plan(GString *out, const LotResult *result, const Words *words) {
    const Plan *plan = &result->plan;
    const Option *budget = plan_budget(plan);
    Recommendation recommendation = recommendation_of(result);
    put_text(out, "course", course_id(plan->course));
    put_text(out, "recommended", recommendation.id);
    put_text(out, "recommendation",
             phrase_course(words, result->problems.arena, course_id(plan->course), why_id(result->advice.why),
                           budget ? budget->method->id : ""));
    put_text(out, "course_reason", result->advice.why == WHY_PLAIN ? NULL : why_id(result->advice.why));
    put_text(out, "option", budget ? budget->method->id : NULL);
    put_yen(out, "cost", recommendation.yen);
    put_yen(out, "repair_if_damaged", plan->repair_yen);
    const Option *better = plan_cheapest_to_a_or_b1(plan);
    put_text(out, "cheapest_to_a_or_b1", better ? better->method->id : NULL);
    const Option *cheaper = plan_cheaper_on_condition(plan);
    put_text(out, "cheaper_on_condition", cheaper ? cheaper->method->id : NULL);
    put_soft_clay(out, result);
    put_array(out, "options");
    for (size_t i = 0; i < plan->count; i++)
        put_option(out, &plan->options[i], words);
    end_array(out);
}
