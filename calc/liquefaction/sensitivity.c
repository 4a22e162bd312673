#include "calc/liquefaction/sensitivity.h"

#include "calc/ground/properties.h"

typedef struct {
    JudgedLot lot;
    const Rules *rules;
    const Scenario *scenario;
    VariationSettings settings;
} Study;

/* One survey with one input moved. */
typedef struct {
    Site site;
    Rules rules;
    Change change;
    bool assumed;
} Trial;

/* Moves the input, in the direction of `sign` where it has two. False if the survey has no such input. */
typedef bool (*Vary)(Trial *trial, const Study *study, Judged survey, int sign);

bool slice_has_default_fines(const Slice *slice) {
    return slice->role == ROLE_ASSESSED && slice->fc_pct.origin == ORIGIN_ASSUMED;
}

bool slice_has_untested_plasticity(const Slice *slice, const Site *site) {
    return slice->role == ROLE_FINE && !known(slice->lab.ip) &&
           (slice->soil == SOIL_SILT || site->soils[slice->soil].assessed);
}

static bool has_worse_rank(const Verdict *a, const Verdict *b) {
    return a->worst.rank > b->worst.rank || a->best.rank > b->best.rank;
}

bool water_doubt_matters(Judged survey, const Rules *rules, const Scenario *scenario) {
    Site site = *survey.site;
    if (site.water_doubt.kind == WATER_UNDOUBTED)
        return false;
    site.water_m.value = site.water_doubt.other_m;
    Verdict other = verdict_of_site(&site, rules, scenario);
    return has_worse_rank(&other, survey.verdict);
}

static void change_values(Change *change, double before, double after) {
    change->before = range_including(change->before, before);
    change->after = range_including(change->after, after);
}

static void change_slice(Change *change, const Slice *slice, double before, double after) {
    change_values(change, before, after);
    change->top_m = fmin(change->top_m, slice->top_m);
    change->thickness_m = round_mm(known_or(change->thickness_m, 0.0) + slice_thickness_m(slice));
}

static void move_water(Trial *trial, Judged survey, double water_m) {
    trial->site.water_m.value = round_mm(fmax(0.0, water_m));
    change_values(&trial->change, survey.profile->water_m,
                  round_mm(fmax(0.0, trial->site.water_m.value + trial->site.fill_m)));
}

static bool vary_water(Trial *trial, const Study *study, Judged survey, int sign) {
    Sourced water = survey.site->water_m;
    double water_m = water.value + sign * study->settings.water_step_m;
    if (water.origin == ORIGIN_ASSUMED)
        water_m = sign < 0 ? 0.0 : fmax(water_m, study->settings.assumed_water_to_m);
    trial->assumed =
        water.origin == ORIGIN_ASSUMED || (water.origin == ORIGIN_BORROWED && !survey.site->boring_is_near);
    move_water(trial, survey, water_m);
    return sign > 0 || water.value > 0.0;
}

static bool vary_doubted_water(Trial *trial, const Study *study, Judged survey, int kind) {
    WaterDoubt doubt = survey.site->water_doubt;
    move_water(trial, survey, doubt.other_m);
    return (int)doubt.kind == kind && water_doubt_matters(survey, study->rules, study->scenario);
}

static bool vary_fines(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)study;
    trial->site.fines = sign < 0 ? FINES_P10 : FINES_P90;
    for (const Slice *slice = survey.profile->slices; slice < profile_end(survey.profile); slice++)
        if (slice_has_default_fines(slice))
            change_slice(&trial->change, slice, slice->fc_pct.value,
                         site_default_fines_pct(&trial->site, slice->soil));
    return known(trial->change.top_m);
}

static bool vary_plasticity(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)study, (void)sign;
    trial->site.silt_nonplastic = true;
    for (const Slice *slice = survey.profile->slices; slice < profile_end(survey.profile); slice++)
        if (slice_has_untested_plasticity(slice, survey.site))
            change_slice(&trial->change, slice, NAN, NAN);
    return known(trial->change.top_m);
}

static bool vary_lent_n(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)study, (void)sign;
    trial->site.lent_n_fails = true;
    for (const Slice *slice = survey.profile->slices; slice < profile_end(survey.profile); slice++)
        if (slice_has_lent_n(slice))
            change_slice(&trial->change, slice, slice->n.value, site_n_nearby(survey.site, slice));
    return known(trial->change.top_m);
}

/* The rank hangs on the top 5 m. Where a sounding leaves their soil unnamed or stops within them, a boring
 * out of reach is a guess at them. */
static bool vary_far_boring(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)study, (void)sign;
    if (!survey.site->support || survey.site->boring_is_near)
        return false;
    trial->site.support = NULL;
    for (const Slice *slice = survey.profile->slices; slice < profile_end(survey.profile); slice++)
        if (slice->top_m < 5.0 && slice->role != ROLE_DRY && slice->soil_origin == ORIGIN_BORROWED)
            change_slice(&trial->change, slice, NAN, NAN);
    return known(trial->change.top_m);
}

/* A log that merely stops short says nothing against the lot's other points, but one that shows shallow sand
 * and leaves it untested does, until a sounding has been made. */
static bool vary_untested(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)sign;
    JudgedLot lot = study->lot;
    if (verdict_ranked(survey.verdict) || !verdict_ranked(lot.surveys[lot.governing].verdict))
        return false;
    for (const Judged *other = lot.surveys; other < lot.surveys + lot.count; other++)
        if (other->site != survey.site && other->site->survey->kind == SURVEY_SWS)
            return false;
    for (const Slice *slice = survey.profile->slices; slice < profile_end(survey.profile); slice++)
        if (slice->role == ROLE_ASSESSED && slice_is_unknown(slice) && slice->n.origin == ORIGIN_MEASURED)
            change_slice(&trial->change, slice, NAN, NAN);
    return trial->change.top_m <= 3.0;
}

static bool vary_n(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)survey;
    trial->site.n_factor = 1.0 + sign * study->settings.n_share;
    trial->assumed = false;
    change_values(&trial->change, 1.0, trial->site.n_factor);
    return true;
}

static bool vary_soft_clay(Trial *trial, const Study *study, Judged survey, int sign) {
    (void)study, (void)sign;
    Indices best = survey.verdict->best, worst = survey.verdict->worst;
    trial->rules.soft_clay_ends_h1 = false;
    trial->assumed = false;
    change_values(&trial->change, best.h1_m, best.h1_by_sand_m);
    return best.h1_m < best.h1_by_sand_m || worst.h1_m < worst.h1_by_sand_m;
}

typedef struct {
    const char *id;
    Varied input;
    Vary vary;
    int sign;
} Kind;

static const Kind KINDS[] = {
    {"water_higher", VARIED_WATER, vary_water, -1},
    {"water_lower", VARIED_WATER, vary_water, 1},
    {"water_as_surveyed", VARIED_WATER, vary_doubted_water, WATER_TYPED_DEEPER},
    {"water_as_elevation", VARIED_WATER, vary_doubted_water, WATER_LIKE_ELEVATION},
    {"water_as_at_other_point", VARIED_WATER, vary_doubted_water, WATER_DEEPER_THAN_BESIDE},
    {"water_as_level", VARIED_WATER, vary_doubted_water, WATER_FROM_HIGHER_GROUND},
    {"fines_low", VARIED_FINES, vary_fines, -1},
    {"fines_high", VARIED_FINES, vary_fines, 1},
    {"silt_nonplastic", VARIED_PLASTICITY, vary_plasticity, 0},
    {"lent_n_fails", VARIED_LENT_N, vary_lent_n, 0},
    {"far_boring_fails", VARIED_FAR_BORING, vary_far_boring, 0},
    {"untested_point", VARIED_UNTESTED, vary_untested, 0},
    {"n_lower", VARIED_N, vary_n, -1},
    {"n_higher", VARIED_N, vary_n, 1},
    {"soft_clay_firm", VARIED_SOFT_CLAY, vary_soft_clay, 0},
};
_Static_assert(COUNT_OF(KINDS) == MAX_VARIATIONS, "a lot may have every variation");

/* The variation in one survey. Where it does not apply, it has no id and the survey's own verdict. */
static Variation try_in(const Study *study, const Kind *kind, size_t index) {
    Judged survey = study->lot.surveys[index];
    Trial trial = {*survey.site, *study->rules, {{NAN, NAN}, {NAN, NAN}, NAN, NAN}, .assumed = true};
    if (!kind->vary(&trial, study, survey, kind->sign))
        return (Variation){.survey = index, .verdict = *survey.verdict};
    return (Variation){.id = kind->id,
                       .input = kind->input,
                       .assumed = trial.assumed,
                       .change = trial.change,
                       .water_m = kind->input == VARIED_WATER ? trial.change.after.low : NAN,
                       .survey = index,
                       .verdict = verdict_of_site(&trial.site, &trial.rules, study->scenario)};
}

/* A survey without a rank counts only where the variation gives it one, as it would for the verdict, and in
 * the variation that is about it. */
static Variation try_in_lot(const Study *study, const Kind *kind) {
    Variation worst = try_in(study, kind, study->lot.governing);
    for (size_t i = 0; i < study->lot.count; i++) {
        if (i == study->lot.governing)
            continue;
        Variation next = try_in(study, kind, i);
        bool counts = next.id && kind->input == VARIED_UNTESTED;
        if (!counts && !verdict_ranked(study->lot.surveys[i].verdict) && !verdict_ranked(&next.verdict))
            continue;
        if (!verdict_is_worse(&next.verdict, &worst.verdict))
            continue;
        if (next.id)
            worst = next;
        worst.survey = i;
        worst.verdict = next.verdict;
    }
    return worst;
}

static bool is_rank_c(const Study *study, double amax_gal) {
    Scenario scenario = scenario_scaled(study->scenario, amax_gal);
    const Profile *profile = study->lot.surveys[study->lot.governing].profile;
    return verdict_of_profile(profile, study->rules, &scenario).best.rank == RANK_C;
}

/* The least whole amax, up to 1000 gal, at which the known ground ranks C; found by bisection. */
static double rank_c_gal(const Study *study, const Verdict *verdict) {
    double safe_gal = 0.0, failing_gal = STRONGEST_SHAKING_GAL;
    /* Starting from the scenario itself keeps the answer consistent with the verdict. */
    if (verdict->best.rank == RANK_C && is_rank_c(study, ceil(study->scenario->amax_gal)))
        failing_gal = ceil(study->scenario->amax_gal);
    else if (!is_rank_c(study, failing_gal))
        return NAN;
    while (failing_gal - safe_gal > 1.0) {
        double middle_gal = floor((safe_gal + failing_gal) / 2.0);
        if (is_rank_c(study, middle_gal))
            failing_gal = middle_gal;
        else
            safe_gal = middle_gal;
    }
    return failing_gal;
}

static bool second_says_c(JudgedLot lot) {
    for (size_t i = 0; i < lot.count; i++)
        if (verdict_ranked(lot.surveys[i].verdict) && lot.surveys[i].second_opinion->worst.rank == RANK_C)
            return true;
    return false;
}

Sensitivity sensitivity_of(JudgedLot lot, const Rules *rules, const Scenario *scenario,
                           VariationSettings variations) {
    Study study = {lot, rules, scenario, variations};
    const Verdict *verdict = lot.surveys[lot.governing].verdict;
    Sensitivity result = {.best = verdict->best.rank,
                          .worst = verdict->worst.rank,
                          .second_alone_is_c = verdict->worst.rank != RANK_C && second_says_c(lot),
                          .rank_c_gal = rank_c_gal(&study, verdict)};
    bool sensitive = lot.surveys[lot.governing].site->borrowed || result.second_alone_is_c;
    for (const Kind *kind = KINDS; kind < KINDS + COUNT_OF(KINDS); kind++) {
        Variation variation = try_in_lot(&study, kind);
        if (!variation.id)
            continue;
        Rank best = variation.verdict.best.rank, worst = variation.verdict.worst.rank;
        variation.changes_rank = worst != verdict->worst.rank;
        variation.changes_rank_best = best != verdict->best.rank;
        sensitive = sensitive || variation.changes_rank;
        result.best = best < result.best ? best : result.best;
        result.worst = worst > result.worst ? worst : result.worst;
        result.variations[result.count++] = variation;
    }
    result.firmness = verdict->status != STATUS_OK ? FIRMNESS_GAPS
                      : sensitive                  ? FIRMNESS_SENSITIVE
                                                   : FIRMNESS_FIRM;
    return result;
}

const char *varied_id(Varied input) {
    static const char *const IDS[] = {"water_depth_m", "fc_pct",   "plasticity", "n",
                                      "far_boring",    "untested", "n_factor",   "h1_m"};
    return IDS[input];
}

const char *firmness_id(Firmness firmness) {
    static const char *const IDS[] = {"firm", "sensitive", "gaps"};
    return IDS[firmness];
}
