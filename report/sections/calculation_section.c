/* The calculation sheet: enough for an engineer to redo every number with a calculator. */
#include "report/document/phrases.h"
#include "report/sections/after_works.h"
#include "report/sections/open_sand.h"
#include "report/sections/pricing.h"
#include "report/sections/remarks.h"
#include "report/sections/section.h"
#include "report/sections/slices.h"

#include <string.h>

static const char *shaking_text(const Document *document, const Outcome *outcome) {
    Arena *arena = document->arena;
    const Rules *rules = &document->result->basis->rules;
    const char *text =
        say_with(document, "calculation.shaking", "gal", number_short(arena, outcome->shaking.amax_gal),
                 "magnitude", number_short(arena, outcome->shaking.magnitude));
    if (!result_by_jra(document->result))
        return text;
    static const char *const NUMERALS[] = {"", "I", "II", "III"};
    const Profile *profile = &document->result->governing->evaluation.profile;
    GroundClass ground = ground_class_of(rules, profile);
    const char *jra = say_with(
        document, outcome->scenario->level2 ? "calculation.jra_level2" : "calculation.jra_level1", "khgl",
        number_short(arena, outcome->shaking.khgl), "motion", NUMERALS[outcome->shaking.motion], "ground",
        NUMERALS[ground], "period", say_number(document, jra_ground_period_s(profile), 2), "factor",
        number_short(arena, rules->regional_factor));
    return phrase_listed(document->words, arena, text, jra);
}

static void draw_conditions(Document *document) {
    const LotResult *result = document->result;
    const Evaluation *evaluation = &result->governing->evaluation;
    const Standard *standard = result->basis->rules.standard;
    flow_heading(&document->flow, say(document, "heading.conditions"), 90.0);
    Tabular *table = tabular_new(&document->flow, "hL", SIZE_SMALL);
    document_fact(document, table, "calculation.standard", say_of(document, "standard", standard->id));
    document_fact(document, table, "calculation.guideline", say(document, "calculation.guideline_is"));
    document_fact(document, table, "calculation.survey",
                  phrase_listed(document->words, document->arena, say_survey(document, result->governing),
                                result->governing->record->file));
    document_fact(document, table, "site.water",
                  say_with(document, "calculation.water_is", "depth",
                           say_metres(document, evaluation->profile.water_m, 3)));
    for (size_t i = 0; i < result->basis->scenario_count; i++) {
        tabular_cell(table, say_scenario(document, evaluation->outcomes[i].scenario));
        tabular_cell(table, shaking_text(document, &evaluation->outcomes[i]));
    }
    tabular_draw(table);
}

/* With the constants that are settings filled in; "" for a method that has none worth printing. */
static const char *formula_of(const Document *document, const char *id) {
    Arena *arena = document->arena;
    const Basis *basis = document->result->basis;
    const DensityModel *sand = &basis->design.compaction.density;
    const char *key = arena_printf(arena, "formula.%s", id);
    if (!words_has(document->words, key))
        return "";
    if (!strchr(say(document, key), '{'))
        return say(document, key);
    return say_with(document, key, "dcy_limit", number_short(arena, basis->rules.dcy_limit_cm), "rule",
                    remarks_rule(document), "loosest", number_short(arena, basis->design.drain.loosest_m),
                    "soft_n", number_short(arena, basis->rules.soft_n), "density",
                    number_short(arena, sand->density_factor), "e_max", number_short(arena, sand->e_max),
                    "e_max_fc", number_short(arena, sand->e_max_per_fc), "e_min",
                    number_short(arena, sand->e_min), "e_min_fc", number_short(arena, sand->e_min_per_fc),
                    "share", number_short(arena, sand->efficiency), "share_fc",
                    number_short(arena, sand->efficiency_per_log_fc), "subgrade",
                    number_short(arena, basis->design.subgrade_factor));
}

static void add_formula(const Document *document, Tabular *table, const char *subject, const char *id) {
    tabular_cell(table, say_of(document, "formula_of", subject));
    tabular_cell(table, formula_of(document, id));
}

static void draw_formulas(Document *document) {
    const Rules *rules = &document->result->basis->rules;
    flow_heading(&document->flow, say(document, "heading.formulas"), 110.0);
    Tabular *table = tabular_new(&document->flow, "hL", SIZE_SMALL);
    add_formula(document, table, "assessed", "assessed");
    add_formula(document, table, "stress", "stress");
    if (document->result->governing->record->survey.kind == SURVEY_SWS)
        add_formula(document, table, "sws", "sws");
    if (result_by_jra(document->result))
        add_formula(document, table, "khgl", "khgl");
    add_formula(document, table, "l", rules->standard->family);
    add_formula(document, table, "r", rules->standard->id);
    add_formula(document, table, "indices", "indices");
    add_formula(document, table, "h1", rules->soft_clay_ends_h1 ? "h1_with_clay" : "h1");
    add_formula(document, table, "rank", "rank");
    add_formula(document, table, "gaps", "gaps");
    tabular_draw(table);
}

static void draw_second_formulas(Document *document) {
    static const char *const IDS[] = {"second", "ncs", "crr", "msf", "csr"};
    flow_heading(&document->flow, say(document, "heading.second"), 0.0);
    Tabular *table = tabular_new(&document->flow, "hL", SIZE_SMALL);
    for (size_t i = 0; i < COUNT_OF(IDS); i++)
        add_formula(document, table, IDS[i], IDS[i]);
    tabular_draw(table);
}

static void draw_strains(Document *document) {
    flow_heading(&document->flow, say(document, "heading.strain"), 110.0);
    flow_text(&document->flow, flow_type(&document->flow, 7.2),
              arena_printf(document->arena, "%s\n%s\n%s", say(document, "calculation.by_aij"),
                           formula_of(document, STANDARD_AIJ_2019.id),
                           formula_of(document, STANDARD_AIJ_2019.family)));
    for (size_t first = 0; first < document->result->basis->scenario_count; first += STRAINS_ABREAST) {
        flow_space(&document->flow, 5.0);
        slices_strains(document, first);
    }
}

static void draw_strain_chart(Document *document) {
    const Curve *curves = document->result->basis->rules.strain_na;
    size_t count = MIN(curves[0].count, 12);
    flow_heading(&document->flow, say(document, "heading.strain_chart"), 0.0);
    Tabular *table =
        tabular_new(&document->flow, arena_printf(document->arena, "l%.*s", (int)count, "rrrrrrrrrrrr"), 6.4);
    tabular_cell(table, say(document, "calculation.l"));
    for (size_t i = 0; i < count; i++)
        tabular_number(table, curves[0].x[i], 2);
    tabular_end_head(table);
    for (int step = 0; step < STRAIN_STEPS; step++) {
        tabular_cell(table, say_with(document, "calculation.strain_below", "percent",
                                     say_number(document, 8 >> step, 0)));
        for (size_t i = 0; i < count; i++)
            tabular_number(table, curve_at(&curves[step], curves[0].x[i]), 2);
    }
    tabular_draw(table);
    flow_note(&document->flow, say(document, "calculation.strain_note"));
}

static void draw_slices(Document *document) {
    const LotResult *result = document->result;
    const Profile *profile = &result->governing->evaluation.profile;
    flow_heading(&document->flow, say(document, "heading.slices"), 90.0);
    slices_ground(document);
    flow_note(&document->flow, say_with(document, "calculation.slices_note", "reach",
                                        say_metres(document, result->basis->ground.reach_m, 1)));
    bool computed = false;
    for (size_t i = 0; i < profile->count; i++)
        computed =
            computed || (profile->slices[i].role == ROLE_ASSESSED && !slice_is_unknown(&profile->slices[i]));
    if (!computed) {
        open_sand_draw(document);
        return;
    }
    flow_heading(&document->flow, say(document, "heading.safety"), 90.0);
    for (size_t first = 0; first < result->basis->scenario_count; first += 2) {
        flow_space(&document->flow, first > 0 ? 8.0 : 0.0);
        slices_safety(document, first);
    }
    flow_note(&document->flow, say(document, "calculation.safety_note"));
    open_sand_draw(document);
    if (result_by_jra(result))
        draw_strains(document);
    document_keep(document, draw_strain_chart);
    document_keep(document, draw_second_formulas);
}

/* Of the option that is the document's subject. The chosen option's bill stands with its drawing. */
static void draw_design(Document *document) {
    const Option *option = document->subject;
    bool billed = option->works.count > 0 && option != plan_budget(&document->result->plan);
    if (option->workings.figure_count == 0 && !billed)
        return;
    const char *name = say_of(document, "method", option->method->id);
    flow_heading(
        &document->flow,
        say_with(document, option->ruled_out ? "heading.design_ruled_out" : "heading.design", "method", name),
        0.0);
    const char *formula = formula_of(document, option->method->id);
    if (*formula) {
        flow_text(&document->flow, flow_type(&document->flow, 7.2), formula);
        flow_space(&document->flow, 3.0);
    }
    workings_figures(document, &option->workings);
    if (!billed)
        return;
    flow_space(&document->flow, 5.0);
    Tabular *table = bill_table(document);
    tabular_set_size(table, 7.2);
    bill_rows(document, table, NULL, &option->works);
    bill_rows(document, table, say(document, "bill.later"), &option->later);
    tabular_draw(table);
    option_quantities(document, option);
}

/* The options that the advice names, and any with a contractor's pitch. */
static bool is_named(const Plan *plan, const Option *option) {
    return option == plan_budget(plan) || option == plan_cheapest_to_a_or_b1(plan) ||
           option->proposal_fails || workings_has_caveat(&option->workings, "proposal_holds");
}

static void draw(Document *document) {
    document_chapter(document, say(document, "heading.calculation"), 130.0);
    draw_conditions(document);
    document_keep(document, draw_formulas);
    draw_slices(document);
    const void *contents = document->subject;
    for (size_t i = 0; i < document->result->plan.count; i++) {
        document->subject = &document->result->plan.options[i];
        document_keep(document, draw_design);
        if (is_named(&document->result->plan, document->subject))
            document_keep(document, after_slices);
    }
    document->subject = contents;
}

const Section CALCULATION_SECTION = {"calculation", result_has_ground, draw, NULL};
