#include "report/document/repair_phrases.h"

#include "report/document/phrases.h"

const char *phrase_repair_verdict(const Words *words, const Repair *repair) {
    return words_of(words, "repair_verdict", answer_id(repair->need.needed));
}

const char *phrase_repair_course(const Words *words, Arena *arena, const Repair *repair) {
    const RepairOption *recommended = repair_recommended(repair);
    const RepairNeed *need = &repair->need;
    const char *text = words_fill(
        words, arena, arena_printf(arena, "repair_course.%s", repair_course_id(repair->course)), "method",
        recommended ? words_of(words, "repair_method", recommended->method->id) : "", NULL);
    bool open = repair->course == REPAIR_OPEN,
         unbent = need->items[ITEM_DEFORMATION].reached == ANSWER_UNKNOWN;
    const struct {
        bool applies;
        const char *key;
    } additions[] = {
        {open && need->by_symptoms == ANSWER_UNKNOWN, "repair.missing_symptoms"},
        {open && need->by_measurement == ANSWER_UNKNOWN,
         unbent ? "repair.missing_points" : "repair.missing_columns"},
        {need->needed == ANSWER_NO && need->by_measurement == ANSWER_YES, "repair.tilted_without_symptoms"},
        {need->needed == ANSWER_NO && need->by_symptoms == ANSWER_YES, "repair.symptoms_without_tilt"},
        {recommended && recommended->method->survey != GROUND_SURVEY_NONE && repair->borrowed_ground,
         "repair.survey_here"},
        {repair->damage.symptoms[SYMPTOM_BROKEN_FOOTING], "repair.mend_footing"},
        {repair->diagnosis.cause == CAUSE_RETAINING_WALL, "repair.mend_wall"},
    };
    for (size_t i = 0; i < COUNT_OF(additions); i++)
        if (additions[i].applies)
            text = phrase_continued(words, arena, text, words_get(words, additions[i].key));
    return text;
}

const char *phrase_repair_reason(const Words *words, Arena *arena, const RepairOption *option) {
    if (option->fit == FIT_RULED_OUT || option->fit == FIT_NEEDS_SURVEY)
        return words_of(words, arena_printf(arena, "repair_%s", fit_id(option->fit)), option->reason);
    const char *text = "";
    for (size_t i = 0; i < option->condition_count; i++)
        if (option->conditions[i].met == ANSWER_UNKNOWN)
            text = phrase_continued(words, arena, text,
                                    words_of(words, "repair_conditional", option->conditions[i].id));
    return text;
}
