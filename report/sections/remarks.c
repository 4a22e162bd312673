#include "report/sections/remarks.h"

#include "report/sections/section.h"

#include <string.h>

static const double SWS_RELIABLE_M = 10.0;

static void note_if(Document *document, bool applies, const char *key) {
    if (applies)
        document_bullet(document, say(document, key));
}

#define NOTE_WITH(document, ...) document_bullet(document, say_with(document, __VA_ARGS__))

/* NAN where no slice has the role. */
static double top_of_role_m(const Profile *profile, Role role) {
    for (size_t i = 0; i < profile->count; i++)
        if (profile->slices[i].role == role)
            return profile->slices[i].top_m;
    return NAN;
}

static void note_sources(Document *document) {
    const LotResult *result = document->result;
    const Finding *governing = result->governing, *support = result_support(result);
    const Site *site = &governing->evaluation.site;
    if (support && support->borrowed)
        NOTE_WITH(document, "note.borrowed_support", "distance",
                  say_metres(document, support->distance_m, 0));
    else
        note_if(document, site->survey->kind == SURVEY_SWS && !site->support, "note.sounding_alone");
    if (site->water_m.origin == ORIGIN_ASSUMED)
        NOTE_WITH(document, "note.water_assumed", "depth",
                  say_metres(document, governing->evaluation.profile.water_m, 1));
    for (size_t i = 0; i < result->sensitivity.count; i++)
        if (g_str_has_prefix(result->sensitivity.variations[i].id, "water_as_"))
            NOTE_WITH(document, "note.water_doubted", "depth",
                      say_metres(document, result->sensitivity.variations[i].water_m, 1));
    if (site->fill_m != 0.0)
        NOTE_WITH(document, site->fill_m > 0.0 ? "note.fill" : "note.cut", "height",
                  say_metres(document, fabs(site->fill_m), 1));
    const Profile *profile = &governing->evaluation.profile;
    note_if(document, known(top_of_role_m(profile, ROLE_OLD)), "note.old_left_out");
    double base_m = top_of_role_m(profile, ROLE_FIRM_BASE);
    if (known(base_m))
        NOTE_WITH(document, "note.firm_base", "depth", say_metres(document, base_m, 1));
}

static void note_doubts(Document *document, const Verdict *verdict) {
    const LotResult *result = document->result;
    const Outcome *outcomes = result->governing->evaluation.outcomes, *medium = &outcomes[SCENARIO_MEDIUM];
    if (verdict->status == STATUS_OK && verdict->unknown_m >= 0.05)
        NOTE_WITH(document, "note.gaps_same_rank", "thickness", say_metres(document, verdict->unknown_m, 1));
    if (verdict->status == STATUS_OK && verdict->plasticity_open_m >= 0.05)
        NOTE_WITH(document, "note.plasticity_same_rank", "thickness",
                  say_metres(document, verdict->plasticity_open_m, 1));
    if (verdict->worst.rank != RANK_C) {
        Answer affected = outcomes[SCENARIO_LARGE].surface.affected;
        note_if(document, affected == ANSWER_YES, "note.large_affects");
        note_if(document, affected == ANSWER_UNKNOWN, "note.large_unknown");
    }
    if (medium->second_is_worse)
        NOTE_WITH(document, "note.second_worse", "rank",
                  say_ranks(document, medium->second_opinion.best.rank, medium->second_opinion.worst.rank));
    note_if(document, verdict_by_soft_clay(verdict), "note.soft_clay");
    note_if(document, result->sensitivity.second_alone_is_c && !medium->second_is_worse,
            "note.second_elsewhere");
    note_if(document, medium->surface.near_boundary, "note.near_boundary");
    if (result->spread.count > 1 &&
        (result->spread.best != verdict->best.rank || result->spread.worst != verdict->worst.rank))
        NOTE_WITH(document, "note.spread", "count", say_count(document, result->spread.count), "ranks",
                  say_ranks(document, result->spread.best, result->spread.worst));
    note_if(document, result->disagreement == DISAGREEMENT_SURVEY_WORSE, "disagreement.survey_worse");
}

void remarks_plain(Document *document) {
    const LotResult *result = document->result;
    const Verdict *verdict = result_verdict(result, SCENARIO_MEDIUM);
    for (const char *const *text = owner_cautions(&document->owner, CAUTION_OF_GROUND); *text; text++)
        document_bullet(document, *text);
    if (result->governing)
        note_sources(document);
    if (verdict && result->governing)
        note_doubts(document, verdict);
    note_if(document, !verdict && result->screening.upgrade_open, "note.upgrade_open");
    note_if(document, !verdict && result->screening.study_terrace, "note.terrace");
}

void remarks_technical(Document *document) {
    const Evaluation *evaluation = &document->result->governing->evaluation;
    const Survey *survey = evaluation->site.survey;
    bool sounding = survey->kind == SURVEY_SWS, gravel = false, sounded_gravel = false, outside = false;
    bool given = false, unnamed = false;
    for (size_t i = 0; i < evaluation->profile.count; i++) {
        const Slice *slice = &evaluation->profile.slices[i];
        bool assessed = slice->role == ROLE_ASSESSED;
        gravel = gravel || (assessed && soil_is_gravel(slice->soil));
        sounded_gravel = sounded_gravel || (sounding && soil_is_gravel(slice->soil) &&
                                            slice->top_m - evaluation->site.fill_m < survey_bottom_m(survey));
        outside = outside || evaluation->outcomes[SCENARIO_MEDIUM].safety[i].outside_standard;
        given = given ||
                (assessed && slice->test && (known(slice->test->r_given) || known(slice->test->l_given)));
        unnamed = unnamed || (assessed && slice->soil == SOIL_UNKNOWN);
    }
    note_if(document, gravel && !result_by_jra(document->result), "note.gravel");
    note_if(document, sounding, "note.sounding_n");
    const Finding *support = result_support(document->result);
    if (support && survey_bottom_m(&support->record->survey) > survey_bottom_m(survey))
        NOTE_WITH(document, "note.continued", "depth",
                  say_metres(document, fmax(0.0, survey_bottom_m(survey) + evaluation->site.fill_m), 2),
                  "survey", say_survey(document, support));
    note_if(document, sounding && survey_bottom_m(survey) > SWS_RELIABLE_M, "note.sounding_deep");
    note_if(document, sounded_gravel, "note.sounding_gravel");
    note_if(document, outside, "note.outside_standard");
    note_if(document, given, "note.detailed_method");
    note_if(document, unnamed, "note.unknown_soil");
}

static const char *landform_name(const Document *document, const Landform *landform) {
    if (strcmp(words_language(document->words), "ja") == 0 || !*landform->english)
        return landform->name;
    return arena_printf(document->arena, "%c%s", g_ascii_toupper(*landform->english), landform->english + 1);
}

static void add_screening(Document *document, Tabular *table) {
    const LotResult *result = document->result;
    const Screening *screening = &result->screening;
    document_fact(
        document, table, "site.lateral_flow",
        say(document, result->lot->lateral_flow ? "site.lateral_flow_yes" : "site.lateral_flow_no"));
    const char *loose = say_answer(document, "answer", screening->ground_conditions);
    if (screening->ground_conditions == ANSWER_YES)
        loose = say_with(document, "phrase.aside", "text", loose, "aside",
                         say_metres(document, screening->loose_sand_m, 1));
    document_fact(document, table, "site.loose_sand", loose);
}

static void note_screening(Document *document) {
    const LotResult *result = document->result;
    const Landform *other = result->lot->landform.other;
    flow_space(&document->flow, 4.0);
    if (other)
        NOTE_WITH(document, "note.other_landform", "name", landform_name(document, other), "grade",
                  say_of(document, "grade", grade_id(other->medium)));
    note_if(document, result->screening.upgraded, "note.upgraded");
    note_if(document, result->screening.upgrade_open, "note.upgrade_open");
    note_if(document, result->screening.study_terrace, "note.terrace");
    note_if(document, result->lot->history != ANSWER_YES, "note.no_history");
}

void remarks_landform(Document *document, bool detailed) {
    const LotResult *result = document->result;
    const Screening *screening = &result->screening;
    const char *unknown = say(document, "answer.unknown");
    const char *name = screening->landform ? landform_name(document, screening->landform) : unknown;
    if (detailed && screening->landform && result->lot->landform.source)
        name = say_with(document, "phrase.aside", "text", name, "aside",
                        say_of(document, "landform_source", result->lot->landform.source));
    Tabular *table = tabular_new(&document->flow, "hL", 8.0);
    document_fact(document, table, "site.landform", name);
    document_fact(document, table, "site.grade_medium",
                  screening->landform ? say_of(document, "grade", grade_id(screening->medium)) : unknown);
    document_fact(document, table, "site.grade_large",
                  screening->landform ? say_of(document, "grade", grade_id(screening->large)) : unknown);
    document_fact(document, table, "site.history", say_answer(document, "answer", result->lot->history));
    if (detailed)
        add_screening(document, table);
    tabular_draw(table);
    if (detailed)
        note_screening(document);
}

void remarks_problems(Document *document, Severity severity, size_t most) {
    const Problems *problems = &document->result->problems;
    size_t count = 0;
    for (size_t i = 0; i < problems->count; i++)
        if (problems->items[i].severity == severity && count++ < most)
            document_bullet(document, problem_cause(&problems->items[i], document->words, document->arena));
    if (count > most)
        flow_note(&document->flow,
                  say_with(document, "site.more_problems", "count", say_count(document, count - most)));
}

const char *remarks_rule(const Document *document) {
    static const char *const RULES[] = {"judgement.by_both", "judgement.by_pl", "judgement.by_dcy"};
    return say(document, RULES[document->result->basis->rules.index]);
}
