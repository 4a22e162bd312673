#include "calc/lot/evaluation.h"

Site basis_site(const Basis *basis, const Survey *survey, const Survey *support, bool borrowed,
                double water_m, double fill_m) {
    Site site = {.survey = survey,
                 .support = support,
                 .borrowed = borrowed,
                 .given_l_under = &basis->scenarios[SCENARIO_MEDIUM],
                 .soils = basis->soils,
                 .settings = basis->ground,
                 .fill_m = round_mm(fill_m),
                 .assess_old = basis->assess_old,
                 .n_factor = 1.0};
    WaterSources sources = {
        .given_m = water_m, .own = NO_WATER_POINT, .borrowed = NO_WATER_POINT, .ground_m = NAN};
    (borrowed ? &sources.borrowed : &sources.own)->depth_m = survey_water_m(survey);
    if (support)
        sources.borrowed.depth_m = survey_water_m(support);
    basis_set_water(basis, &site, sources);
    return site;
}

void basis_set_water(const Basis *basis, Site *site, WaterSources sources) {
    sources.given_m = known_or(sources.given_m, basis->given_water_m);
    sources.assumed_m = basis->assumed_water_m;
    site->water_m = water_level_m(&sources);
    site->water_doubt = water_doubt(&sources);
}

size_t evaluation_bytes(const Basis *basis, const Site *site) {
    return profile_capacity(site) * (sizeof(Slice) + 2 * basis->scenario_count * sizeof(Safety));
}

static Outcome outcome_of(const Profile *profile, const Rules *rules, const Scenario *scenario,
                          Safety *storage) {
    Outcome outcome = {.scenario = scenario,
                       .shaking = shaking_of(scenario, rules, profile),
                       .safety = storage,
                       .second_safety = storage + profile->count};
    safety_compute(profile, rules, rules->standard, outcome.shaking, outcome.safety);
    outcome.verdict = verdict_of(profile, outcome.safety, rules, 0.0);
    outcome.surface = surface_effect(rules, &outcome.verdict, scenario->level2);
    safety_compute(profile, rules, &STANDARD_BOULANGER_IDRISS, outcome.shaking, outcome.second_safety);
    outcome.second_opinion = verdict_of(profile, outcome.second_safety, rules, 0.0);
    outcome.second_is_worse = outcome.second_opinion.worst.rank > outcome.verdict.worst.rank ||
                              outcome.second_opinion.best.rank > outcome.verdict.best.rank;
    return outcome;
}

static Answer liquefies(const Verdict *verdict) {
    if (verdict->best.h2_m > 0.0)
        return ANSWER_YES;
    return verdict->worst.h2_m > 0.0 ? ANSWER_UNKNOWN : ANSWER_NO;
}

void evaluate(Evaluation *evaluation, const Basis *basis, const Site *site, void *storage) {
    *evaluation = (Evaluation){.site = *site, .profile = profile_build(site, storage)};
    const Profile *profile = &evaluation->profile;
    Safety *safety = (Safety *)(profile->slices + profile->count);
    for (size_t i = 0; i < basis->scenario_count; i++)
        evaluation->outcomes[i] =
            outcome_of(profile, &basis->rules, &basis->scenarios[i], safety + 2 * i * profile->count);
    evaluation->small_chart = small_chart(&basis->rules, profile, 0.0);
    if (site->survey->kind == SURVEY_SWS)
        evaluation->bearing = bearing_check(site->survey, basis->footing_m - site->fill_m,
                                            liquefies(evaluation_verdict(evaluation)));
}

const Verdict *evaluation_verdict(const Evaluation *evaluation) {
    return &evaluation->outcomes[SCENARIO_MEDIUM].verdict;
}

double evaluation_limit_n(const Evaluation *evaluation, const Basis *basis, size_t scenario, size_t slice) {
    const Outcome *outcome = &evaluation->outcomes[scenario];
    const Slice *ground = &evaluation->profile.slices[slice];
    if (!known(outcome->safety[slice].fl) || known(ground->test->r_given))
        return NAN;
    return standard_limit_n(basis->rules.standard, element_of(ground), outcome->shaking,
                            outcome->safety[slice].l);
}

Judged evaluation_judged(const Evaluation *evaluation) {
    const Outcome *medium = &evaluation->outcomes[SCENARIO_MEDIUM];
    return (Judged){&evaluation->site, &evaluation->profile, &medium->verdict, &medium->second_opinion};
}

Sensitivity basis_sensitivity(const Basis *basis, JudgedLot lot) {
    return sensitivity_of(lot, &basis->rules, &basis->scenarios[SCENARIO_MEDIUM], basis->variations);
}

DesignInput evaluation_design_input(const Evaluation *evaluation, const Basis *basis, const House *house) {
    const Outcome *medium = &evaluation->outcomes[SCENARIO_MEDIUM];
    DesignInput input = basis_design_input(basis, &evaluation->site, &evaluation->profile, house);
    input.safety = medium->safety;
    input.large_safety = evaluation->outcomes[SCENARIO_LARGE].safety;
    input.verdict = medium->verdict;
    return input;
}

Disagreement screening_disagreement(const Screening *screening, Answer history, const Verdict *verdict) {
    if (!verdict_ranked(verdict))
        return DISAGREEMENT_NONE;
    bool graded = screening->landform != NULL;
    if (verdict->best.rank == RANK_C && graded && screening->medium <= GRADE_VERY_LOW)
        return DISAGREEMENT_SURVEY_WORSE;
    bool suspect = history == ANSWER_YES || (graded && screening->medium >= GRADE_HIGH);
    return verdict->worst.rank == RANK_A && suspect ? DISAGREEMENT_SURVEY_BETTER : DISAGREEMENT_NONE;
}

const char *disagreement_id(Disagreement disagreement) {
    static const char *const IDS[] = {"none", "survey_worse", "survey_better"};
    return IDS[disagreement];
}

void spread_add(Spread *spread, const Verdict *verdict) {
    if (!verdict_ranked(verdict))
        return;
    bool first = spread->count++ == 0;
    if (first)
        spread->h1_m = spread->pl = (Range){NAN, NAN};
    if (first || verdict->best.rank < spread->best)
        spread->best = verdict->best.rank;
    if (first || verdict->worst.rank > spread->worst)
        spread->worst = verdict->worst.rank;
    spread->h1_m = range_including(spread->h1_m, verdict->best.h1_m);
    spread->pl = range_including(spread->pl, verdict->best.pl);
}
