#include "calc/liquefaction/sensitivity.h"

#include <stdlib.h>

typedef struct {
    const Profile *profile;
    const Safety *safety;
    const Rules *rules;
    const Scenario *scenario;
    Verdict verdict;
    Sensitivity result;
} Study;

/* The depth worth sampling: the slice whose change adds or removes the most PL. Shallow ground weighs
 * more there, as it does in H1. Both profiles are cut alike. */
static double decisive_depth_m(const Study *study, const Safety *varied) {
    double depth_m = NAN, most = 0.0;
    for (size_t i = 0; i < study->profile->count; i++) {
        const Slice *slice = &study->profile->slices[i];
        const Safety *own = &study->safety[i];
        double change = fabs(slice_pl(slice, own->fl, 0.0) - slice_pl(slice, varied[i].fl, 0.0));
        /* A slice that starts or stops liquefying within 5 m moves H1 itself. */
        if (slice->top_m <= 5.0 && safety_liquefies(own) != safety_liquefies(&varied[i]))
            change += 100.0 - slice->top_m;
        if (change > most) {
            most = change;
            depth_m = slice->depth_m;
        }
    }
    return depth_m;
}

static void vary(Study *study, const char *id, const Site *site, Need need) {
    Slice slices[profile_capacity(site)];
    Profile profile = profile_build(site, slices);
    Safety safety[profile.count];
    safety_compute(&profile, study->rules, study->rules->standard,
                   shaking_of(study->scenario, study->rules, &profile), safety);
    Variation variation = {
        .id = id,
        .water_m = need == NEED_WATER_LEVEL ? profile.water_m : NAN,
        .verdict = verdict_of(&profile, safety, study->rules, 0.0),
        .settled_by = {need, need == NEED_GRADING ? decisive_depth_m(study, safety) : NAN}};
    variation.changes_rank = variation.verdict.worst.rank != study->verdict.worst.rank ||
                             variation.verdict.best.rank != study->verdict.best.rank;
    study->result.variations[study->result.count++] = variation;
}

static void vary_water(Study *study, const Site *site, VariationSettings variations) {
    bool assumed = site->water_m.origin == ORIGIN_ASSUMED;
    double water_m = site->water_m.value;
    Site varied = *site;
    varied.water_m.value = assumed ? 0.0 : round_mm(fmax(0.0, water_m - variations.water_step_m));
    if (water_m > 0.0)
        vary(study, "water_higher", &varied, NEED_WATER_LEVEL);
    varied.water_m.value =
        round_mm(fmax(assumed ? variations.assumed_water_to_m : 0.0, water_m + variations.water_step_m));
    vary(study, "water_lower", &varied, NEED_WATER_LEVEL);
}

static void vary_soil(Study *study, const Site *site) {
    bool assumed_fines = false, untested_silt = false;
    for (size_t i = 0; i < study->profile->count; i++) {
        const Slice *slice = &study->profile->slices[i];
        if (slice->role == ROLE_ASSESSED && slice->fc_pct.origin == ORIGIN_ASSUMED)
            assumed_fines = true;
        if (slice->role == ROLE_FINE && !known(slice->lab.ip) &&
            (slice->soil == SOIL_SILT || site->soils[slice->soil].assessed))
            untested_silt = true;
    }
    Site varied = *site;
    if (assumed_fines) {
        varied.fines = FINES_P10;
        vary(study, "fines_low", &varied, NEED_GRADING);
        varied.fines = FINES_P90;
        vary(study, "fines_high", &varied, NEED_GRADING);
    }
    if (untested_silt) {
        varied = *site;
        varied.silt_nonplastic = true;
        vary(study, "silt_nonplastic", &varied, NEED_GRADING);
    }
}

static void vary_n(Study *study, const Site *site, VariationSettings variations) {
    Site varied = *site;
    varied.n_factor = 1.0 - variations.n_share;
    vary(study, "n_lower", &varied, NEED_BORING);
    varied.n_factor = 1.0 + variations.n_share;
    vary(study, "n_higher", &varied, NEED_BORING);
}

static bool is_rank_c(const Study *study, double amax_gal) {
    const Scenario *own = study->scenario;
    Scenario scenario = {.name = "",
                         .amax_gal = amax_gal,
                         .magnitude = own->magnitude,
                         .level2 = false,
                         .khgl = own->khgl * (amax_gal / own->amax_gal)};
    Safety safety[study->profile->count];
    safety_compute(study->profile, study->rules, study->rules->standard,
                   shaking_of(&scenario, study->rules, study->profile), safety);
    return verdict_of(study->profile, safety, study->rules, 0.0).best.rank == RANK_C;
}

/* The least whole amax, up to 1000 gal, at which the known ground ranks C; found by bisection. */
static double rank_c_gal(const Study *study) {
    /* An L from response analysis belongs to one earthquake and cannot be scaled. */
    for (size_t i = 0; i < study->profile->count; i++)
        if (study->profile->slices[i].test && known(study->profile->slices[i].test->l_given))
            return NAN;
    double safe_gal = 0.0, failing_gal = STRONGEST_SHAKING_GAL;
    /* Starting from the scenario itself keeps the answer consistent with the verdict. */
    if (study->verdict.best.rank == RANK_C && is_rank_c(study, ceil(study->scenario->amax_gal)))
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

static double first_gap_m(const Profile *profile) {
    double untested_m = NAN;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        if (slice_is_unknown(slice))
            return slice->top_m;
        if (slice->role == ROLE_FINE && !known(slice->n.value))
            untested_m = fmin(untested_m, slice->top_m);
    }
    return untested_m;
}

/* The survey behind the variation that moves the rank furthest. They were tried cheapest first, and a
 * tie goes to the cheaper. */
static Advice advice_of(const Study *study, const Site *site) {
    if (study->verdict.status != STATUS_OK)
        return (Advice){NEED_DEEPER_HOLE, first_gap_m(study->profile)};
    Advice advice = {site->borrowed ? NEED_OWN_SOUNDING : NEED_NOTHING, NAN};
    int furthest = 0;
    for (size_t i = 0; i < study->result.count; i++) {
        const Variation *variation = &study->result.variations[i];
        int move = abs((int)variation->verdict.worst.rank - (int)study->verdict.worst.rank) +
                   abs((int)variation->verdict.best.rank - (int)study->verdict.best.rank);
        if (move > furthest) {
            furthest = move;
            /* More tests on a neighbour's log would still leave this lot unsurveyed. */
            advice = site->borrowed ? (Advice){NEED_BORING, NAN} : variation->settled_by;
        }
    }
    return advice;
}

Sensitivity sensitivity_of(const Site *site, const Profile *profile, const Safety *safety, const Rules *rules,
                           const Scenario *scenario, VariationSettings variations) {
    Study study = {.profile = profile,
                   .safety = safety,
                   .rules = rules,
                   .scenario = scenario,
                   .verdict = verdict_of(profile, safety, rules, 0.0)};
    vary_water(&study, site, variations);
    vary_soil(&study, site);
    vary_n(&study, site, variations);

    Sensitivity *result = &study.result;
    result->best = study.verdict.best.rank;
    result->worst = study.verdict.worst.rank;
    for (size_t i = 0; i < result->count; i++) {
        const Verdict *verdict = &result->variations[i].verdict;
        result->best = verdict->best.rank < result->best ? verdict->best.rank : result->best;
        result->worst = verdict->worst.rank > result->worst ? verdict->worst.rank : result->worst;
    }
    if (study.verdict.status != STATUS_OK)
        result->firmness = FIRMNESS_GAPS;
    else
        result->firmness = result->best == result->worst ? FIRMNESS_FIRM : FIRMNESS_SENSITIVE;
    result->rank_c_gal = rank_c_gal(&study);
    result->advice = advice_of(&study, site);
    return *result;
}

const char *need_id(Need need) {
    static const char *const IDS[] = {"nothing", "water_level",  "grading",     "deeper_hole",
                                      "boring",  "own_sounding", "first_survey"};
    return IDS[need];
}

const char *firmness_id(Firmness firmness) {
    static const char *const IDS[] = {"firm", "sensitive", "gaps"};
    return IDS[firmness];
}
