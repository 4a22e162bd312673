#include "calc/liquefaction/safety.h"

GroundClass ground_class_of(const Rules *rules, const Profile *profile) {
    if (rules->ground_class != GROUND_CLASS_AUTO)
        return rules->ground_class;
    return jra_ground_class(jra_ground_period_s(profile));
}

Scenario scenario_scaled(const Scenario *medium, double amax_gal) {
    return (Scenario){.name = "",
                      .amax_gal = amax_gal,
                      .magnitude = medium->magnitude,
                      .level2 = false,
                      .khgl = medium->khgl * (amax_gal / medium->amax_gal)};
}

Shaking shaking_of(const Scenario *scenario, const Rules *rules, const Profile *profile) {
    Shaking shaking = {.amax_gal = scenario->amax_gal,
                       .magnitude = scenario->magnitude,
                       .khgl = scenario->amax_gal / 1000.0,
                       .motion = MOTION_TYPE_I};
    if (scenario->level2) {
        shaking.motion = rules->level2_motion;
        shaking.khgl =
            rules->regional_factor * jra_level2_coefficient(ground_class_of(rules, profile), shaking.motion);
    }
    shaking.khgl = known_or(scenario->khgl, shaking.khgl);
    return shaking;
}

double cyclic_strain_pct(const Rules *rules, double na, double l) {
    double strain_pct = 8.0;
    /* Without Na (R was given, N was not) the strain stays at its largest. */
    for (size_t i = 0; i < STRAIN_STEPS && na >= curve_at(&rules->strain_na[i], l); i++)
        strain_pct /= 2.0;
    return strain_pct;
}

static Safety safety_by(const Standard *standard, const Slice *slice, Shaking shaking, Shaking medium) {
    Element element = element_of(slice);
    Resistance resistance = {NAN, NAN, NAN};
    if (known(element.n))
        resistance = standard->resistance(element, shaking);
    Safety safety = {.n1 = resistance.n1, .na = resistance.na, .open_fl = NAN};
    /* The second opinion also checks a given R and L, so it ignores them where N is known. */
    bool own = standard == &STANDARD_BOULANGER_IDRISS && known(element.n);
    safety.r = known_or(own ? NAN : slice->test->r_given, resistance.r);
    safety.l = standard->stress_ratio(element, shaking);
    if (!own && known(slice->test->l_given))
        safety.l = slice->test->l_given * (safety.l / standard->stress_ratio(element, medium));
    safety.fl = safety.r / safety.l;
    return safety;
}

static Safety no_safety(bool outside_standard) {
    return (Safety){.outside_standard = outside_standard,
                    .n1 = NAN,
                    .na = NAN,
                    .r = NAN,
                    .l = NAN,
                    .fl = NAN,
                    .open_fl = NAN};
}

static Safety assess(const Slice *slice, const Profile *profile, const Rules *rules, const Standard *standard,
                     Shaking shaking, Shaking medium) {
    const Standard *aij = rules->standard == &STANDARD_AIJ_2001 ? &STANDARD_AIJ_2001 : &STANDARD_AIJ_2019;
    Safety safety = no_safety(standard->covers && !standard->covers(slice, profile->water_m));
    if (slice_is_unknown(slice))
        return safety;
    Safety by_aij = safety_by(aij, slice, shaking, medium);
    if (!safety.outside_standard)
        safety = standard == aij ? by_aij : safety_by(standard, slice, shaking, medium);
    if (safety_liquefies(&by_aij))
        safety.strain_pct = cyclic_strain_pct(rules, by_aij.na, by_aij.l);
    return safety;
}

/* The shaking that a given L belongs to. */
static Shaking shaking_of_given_l(const Profile *profile, const Rules *rules, Shaking shaking) {
    return profile->given_l_under ? shaking_of(profile->given_l_under, rules, profile) : shaking;
}

Safety safety_if_nonplastic(const Slice *slice, const Profile *profile, const Rules *rules,
                            const Standard *standard, Shaking shaking) {
    Slice sand = *slice;
    sand.role = ROLE_ASSESSED;
    Safety safety =
        assess(&sand, profile, rules, standard, shaking, shaking_of_given_l(profile, rules, shaking));
    if (slice_is_unknown(&sand)) {
        safety.fl = safety.outside_standard ? NAN : 0.0;
        safety.strain_pct = UNKNOWN_STRAIN_PCT;
    }
    return safety;
}

void safety_compute(const Profile *profile, const Rules *rules, const Standard *standard, Shaking shaking,
                    Safety *safety) {
    Shaking medium = shaking_of_given_l(profile, rules, shaking);
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        safety[i] = slice->role == ROLE_ASSESSED ? assess(slice, profile, rules, standard, shaking, medium)
                                                 : no_safety(false);
        if (!slice->plasticity_open)
            continue;
        Safety open = safety_if_nonplastic(slice, profile, rules, standard, shaking);
        safety[i].open_fl = open.fl;
        safety[i].open_strain_pct = open.strain_pct;
    }
}

bool safety_in_doubt(const Slice *slice, const Safety *safety) {
    return slice_is_unknown(slice) || safety->open_fl <= 1.0;
}

bool safety_liquefies(const Safety *safety) {
    return safety->fl <= 1.0;
}
