#include "report/sections/open_sand.h"

static void add_slice(const Document *document, Tabular *table, const Evaluation *evaluation, size_t index) {
    const Rules *rules = &document->result->basis->rules;
    const Slice *slice = &evaluation->profile.slices[index];
    tabular_cell(table, say_count(document, index + 1));
    tabular_number(table, (slice->top_m + slice->bottom_m) / 2.0, 3);
    tabular_number(table, slice_thickness_m(slice), 3);
    for (size_t scenario = SCENARIO_MEDIUM; scenario <= SCENARIO_LARGE; scenario++) {
        Safety safety = safety_if_nonplastic(slice, &evaluation->profile, rules, rules->standard,
                                             evaluation->outcomes[scenario].shaking);
        bool liquefies = safety_liquefies(&safety);
        if (scenario == SCENARIO_MEDIUM) {
            tabular_number(table, safety.n1, 2);
            tabular_number(table, safety.na, 2);
        }
        tabular_cell(table, say_ratio(document, safety.r, 4));
        tabular_number(table, safety.l, 4);
        tabular_cell(table, say_ratio(document, safety.fl, 3))->bold = liquefies;
        tabular_number(table, liquefies ? slice_pl(slice, safety.fl, 0.0) : NAN, 3);
        tabular_number(table, safety.strain_pct > 0.0 ? safety.strain_pct : NAN, 1);
    }
}

static Tabular *begin_table(Document *document) {
    static const char *const COLUMNS[] = {"number", "middle", "thickness", "n1", "na", "r",  "l",     "fl",
                                          "pl",     "strain", "r",         "l",  "fl", "pl", "strain"};
    enum { GROUP = 5 };
    flow_heading(&document->flow, say(document, "heading.open_sand"), 60.0);
    Tabular *table = tabular_new(&document->flow, "rrrrrrrrrrrrrrr", 6.4);
    tabular_span(table, "", GROUP);
    tabular_span(table, say(document, "scenario.medium"), GROUP);
    tabular_span(table, say(document, "scenario.large"), GROUP);
    for (size_t i = 0; i < COUNT_OF(COLUMNS); i++)
        tabular_cell(table, say_of(document, "calculation", COLUMNS[i]));
    tabular_end_head(table);
    return table;
}

void open_sand_draw(Document *document) {
    const Evaluation *evaluation = &document->result->governing->evaluation;
    Tabular *table = NULL;
    for (size_t i = 0; i < evaluation->profile.count; i++) {
        if (!evaluation->profile.slices[i].plasticity_open)
            continue;
        table = table ? table : begin_table(document);
        add_slice(document, table, evaluation, i);
    }
    if (!table)
        return;
    tabular_draw(table);
    flow_note(&document->flow, say(document, "open_sand.note"));
}
