#include "calc/risk/damage_gal.h"

/* AIJ's strain chart bends back at high loads, so Dcy can fall as the shaking grows. The search therefore
 * climbs in steps, and halves only the step in which the ground first gives way. */
static const double STEP_GAL = 50.0;

typedef struct {
    const Profile *profile;
    const Rules *rules;
    const Scenario *medium;
    const DamageRule *rule;
    bool at_worst;
} Search;

double damage_h1_limit_m(const DamageRule *rule, double gal) {
    if (gal <= rule->h1_to_gal)
        return rule->h1_m;
    if (gal >= rule->large_h1_from_gal)
        return rule->large_h1_m;
    return round_mm(rule->h1_m + (rule->large_h1_m - rule->h1_m) * (gal - rule->h1_to_gal) /
                                     (rule->large_h1_from_gal - rule->h1_to_gal));
}

static bool gives_way(const Search *search, double gal) {
    Scenario scenario = scenario_scaled(search->medium, gal);
    scenario.magnitude = search->rule->magnitude;
    Verdict verdict = verdict_of_profile(search->profile, search->rules, &scenario);
    Indices indices = search->at_worst ? verdict.worst : verdict.best;
    return is_severe(search->rules, indices.pl, indices.dcy_cm) &&
           indices.h1_by_sand_m <= damage_h1_limit_m(search->rule, gal);
}

static double least_gal(const Search *search) {
    double failing_gal = ceil(search->rule->least_gal), holding_gal = failing_gal - 1.0;
    double most_gal = floor(search->rule->most_gal);
    while (!gives_way(search, failing_gal)) {
        if (failing_gal >= most_gal)
            return NAN;
        holding_gal = failing_gal;
        failing_gal = fmin(failing_gal + STEP_GAL, most_gal);
    }
    while (failing_gal - holding_gal > 1.0) {
        double middle_gal = floor((holding_gal + failing_gal) / 2.0);
        if (gives_way(search, middle_gal))
            failing_gal = middle_gal;
        else
            holding_gal = middle_gal;
    }
    return failing_gal;
}

static bool has_unknown_ground(const Profile *profile) {
    for (const Slice *slice = profile->slices; slice < profile_end(profile); slice++)
        if (slice_is_unknown(slice) || slice->plasticity_open)
            return true;
    return false;
}

Range damage_gal_of(JudgedLot lot, const Rules *rules, const Scenario *medium, const DamageRule *rule) {
    Range gal = {NAN, NAN};
    for (const Judged *survey = lot.surveys; survey < lot.surveys + lot.count; survey++) {
        Search search = {survey->profile, rules, medium, rule, .at_worst = false};
        gal.high = fmin(gal.high, least_gal(&search));
        search.at_worst = true;
        if (verdict_ranked(survey->verdict) && has_unknown_ground(survey->profile))
            gal.low = fmin(gal.low, least_gal(&search));
    }
    gal.low = fmin(gal.low, gal.high);
    return gal;
}
