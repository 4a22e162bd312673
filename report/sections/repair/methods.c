/* The repair methods side by side, and what goes with them. */
#include "report/sections/repair/repair_blocks.h"

#include "report/document/phrases.h"
#include "report/document/repair_phrases.h"

#include <string.h>

typedef const char *(*Aspect)(const Document *document, const RepairOption *option);

static const char *about(const Document *document, const RepairOption *option) {
    return say_of(document, "repair_about", option->method->id);
}

static const char *fit(const Document *document, const RepairOption *option) {
    bool recommended = option == repair_recommended(document->result->repair);
    return say_of(document, "repair_fit", recommended ? "recommended" : fit_id(option->fit));
}

static const char *reason(const Document *document, const RepairOption *option) {
    return option->reason ? phrase_repair_reason(document->words, document->arena, option) : "–";
}

static const char *conditions(const Document *document, const RepairOption *option) {
    const char *text = "";
    for (const Condition *condition = option->conditions;
         condition < option->conditions + option->condition_count; condition++)
        text = arena_printf(document->arena, "%s%s%s %s", text, *text ? "\n" : "",
                            say_answer(document, "condition_mark", condition->met),
                            say_of(document, "repair_condition", condition->id));
    return *text ? text : "–";
}

static const char *scale(const Document *document, const RepairOption *option) {
    if (option->fit == FIT_RULED_OUT || option->fit == FIT_NEEDS_SURVEY)
        return "–";
    const Layout *layout = &option->layout;
    return say_with(document, arena_printf(document->arena, "repair_scale.%s", option->method->id), "count",
                    say_count(document, (size_t)layout_count(layout)), "columns",
                    say_count(document, (size_t)layout->columns), "rows",
                    say_count(document, (size_t)layout->rows), "pitch",
                    say_metres(document, option->pitch_m, 2), "depth",
                    say_metres(document, option->depth_m, 2), "size", say_metres(document, option->size_m, 1),
                    "grout", say_number(document, workings_value(&option->workings, "grout_m3"), 0), "lift",
                    say_number(document, document->result->repair->settlement.differential_mm, 0));
}

static const char *survey(const Document *document, const RepairOption *option) {
    return say_of(document, "repair_survey", ground_survey_id(option->method->survey));
}

static const char *cost(const Document *document, const RepairOption *option) {
    return option->works.count ? say_yen(document, option->works.total_yen) : "–";
}

static const char *name(const Document *document, const RepairOption *option) {
    return say_of(document, "repair_method", option->method->id);
}

static void comparison(Document *document) {
    static const struct {
        const char *key;
        Aspect aspect;
        bool bold;
    } ROWS[] = {{"method", name, true},  {"about", about, false},         {"fit", fit, true},
                {"cost", cost, true},    {"reason", reason, false},       {"conditions", conditions, false},
                {"scale", scale, false}, {"needed_survey", survey, false}};
    const Repair *repair = document->result->repair;
    Flow *flow = &document->flow;
    flow_heading(flow, say(document, "repair.methods_heading"), 0.0);
    document_text(document, phrase_repair_course(document->words, document->arena, repair));
    if (repair->course != REPAIR_WORKS && repair->course != REPAIR_CONFIRM_FIRST)
        document_text(document, say(document, "repair.for_reference"));
    flow_space(flow, 4.0);
    char columns[REPAIR_METHOD_COUNT + 2] = "h";
    memset(columns + 1, 'L', REPAIR_METHOD_COUNT);
    Tabular *table = tabular_new(flow, columns, SIZE_SMALL);
    for (size_t row = 0; row < COUNT_OF(ROWS); row++) {
        tabular_cell(table, say_of(document, "repair", ROWS[row].key));
        for (const RepairOption *option = repair->options; option < repair->options + REPAIR_METHOD_COUNT;
             option++) {
            Cell *cell = tabular_cell(table, ROWS[row].aspect(document, option));
            cell->bold = ROWS[row].bold;
            if (row > 0 && option == repair_recommended(repair))
                cell->fill = colour_tint(document->style->works, 0.12);
        }
        if (row == 0)
            tabular_end_head(table);
    }
    tabular_draw(table);
    flow_note(flow, say_with(document, "repair.cost_note", "yen",
                             say_about_yen(document, repair->ancillary.total_yen)));
}

/* The methods that carry a caveat; "" unless `first` is the first of them, so that it is told once. */
static const char *methods_with(const Document *document, const RepairOption *first, const char *caveat) {
    const RepairOption *options = document->result->repair->options;
    const char *names = "";
    for (const RepairOption *option = options; option < options + REPAIR_METHOD_COUNT; option++) {
        if (!workings_has_caveat(&option->workings, caveat))
            continue;
        if (option < first)
            return "";
        names = phrase_listed(document->words, document->arena, names, name(document, option));
    }
    return names;
}

void repair_methods(Document *document) {
    const Repair *repair = document->result->repair;
    document_keep(document, comparison);
    flow_heading(&document->flow, say(document, "repair.notes_heading"), 30.0);
    document_bullet(document, say(document, "repair.preliminary"));
    if (repair->borrowed_ground)
        document_bullet(document, say(document, "repair.borrowed"));
    for (const RepairOption *option = repair->options; option < repair->options + REPAIR_METHOD_COUNT;
         option++)
        for (size_t i = 0; i < option->workings.caveat_count; i++) {
            const char *caveat = option->workings.caveats[i], *names = methods_with(document, option, caveat);
            if (*names)
                document_bullet(document, say_with(document, "repair.caveat", "methods", names, "text",
                                                   say_of(document, "caveat", caveat)));
        }
    const CrackRepair *cracks = &repair->cracks;
    if (cracks->id)
        document_bullet(
            document,
            say_with(document,
                     repair->damage.symptoms[SYMPTOM_BROKEN_FOOTING] ? "repair.broken" : "repair.cracks",
                     "width", number_short(document->arena, repair->damage.crack_mm), "method",
                     say_of(document, "price_item", cracks->id), "yen",
                     say_range(document, number_grouped(document->arena, cracks->per_metre.total_yen.low),
                               number_grouped(document->arena, cracks->per_metre.total_yen.high))));
    else if (!known(repair->damage.crack_mm))
        document_bullet(document, say(document, "repair.cracks_unknown"));
}
