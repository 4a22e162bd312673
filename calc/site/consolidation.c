#include "calc/site/consolidation.h"

static const double LEAST_STRESS_KPA = 10.0, DEFAULT_VOID_RATIO = 1.0, FINE_SOIL_FC_PCT = 50.0;

double consolidation_strain(double ratio, double recompression, double before_kpa, double after_kpa,
                            double yield_kpa) {
    if (after_kpa <= before_kpa)
        return 0.0;
    yield_kpa = fmax(yield_kpa, before_kpa);
    return ratio * (recompression * log10(fmin(after_kpa, yield_kpa) / before_kpa) +
                    log10(fmax(after_kpa, yield_kpa) / yield_kpa));
}

/* The nearest consolidation test in the layer that the survey has at this depth, or NULL. */
static const Sample *test_in_layer(const Survey *survey, double depth_m) {
    const Layer *layer = survey ? survey_layer_at(survey, depth_m) : NULL;
    const Sample *nearest = NULL;
    for (size_t i = 0; layer && i < survey->sample_count; i++) {
        const Sample *sample = &survey->samples[i];
        if (known(sample->consolidation.index) && survey_layer_at(survey, sample->depth_m) == layer &&
            (!nearest || fabs(sample->depth_m - depth_m) < fabs(nearest->depth_m - depth_m)))
            nearest = sample;
    }
    return nearest;
}

static bool is_fine(const Slice *slice) {
    return soil_is_cohesive(slice->soil) || slice->lab.fc_pct >= FINE_SOIL_FC_PCT;
}

static bool may_be_fine(const Slice *slice) {
    return is_fine(slice) ||
           ((slice->soil == SOIL_UNKNOWN || slice->soil == SOIL_FILL) && !known(slice->lab.fc_pct));
}

/* A boring lends its test to a sounding's fine soil, unless only one of the two has peat there. */
static const Sample *test_of(const Site *site, const Slice *slice) {
    double depth_m = (slice->top_m + slice->bottom_m) / 2.0 - site->fill_m;
    const Sample *own = test_in_layer(site->survey, depth_m), *lent = test_in_layer(site->support, depth_m);
    if (own || !lent || !is_fine(slice))
        return own;
    bool lent_peat = survey_layer_at(site->support, depth_m)->soil == SOIL_ORGANIC;
    return lent_peat == (slice->soil == SOIL_ORGANIC) ? lent : NULL;
}

static Range slice_cm(const Site *site, const Slice *slice, const ConsolidationSettings *settings) {
    const Sample *sample = test_of(site, slice);
    if (!sample &&
        (slice->role == ROLE_FIRM_BASE || !may_be_fine(slice) || slice->n.value > settings->soft_n))
        return (Range){0.0, 0.0};
    double ratio = slice->soil == SOIL_ORGANIC ? settings->peat_ratio : settings->clay_ratio, yield_kpa = NAN;
    if (sample) {
        Consolidation test = sample->consolidation;
        ratio = test.index / (1.0 + known_or(test.void_ratio, DEFAULT_VOID_RATIO));
        yield_kpa = test.yield_kpa;
    }
    double before_kpa = fmax(LEAST_STRESS_KPA, slice->tested_effective_kpa);
    double added_kpa = round_mm(slice->stress.effective_kpa - slice->tested_effective_kpa);
    double cm =
        100.0 * slice_thickness_m(slice) *
        consolidation_strain(ratio, settings->recompression, before_kpa, before_kpa + added_kpa, yield_kpa);
    return (Range){sample || (is_fine(slice) && known(slice->n.value)) ? cm : 0.0, cm};
}

Range consolidation_cm(const Site *site, const Profile *profile, const ConsolidationSettings *settings) {
    Range sum = {0.0, 0.0};
    for (const Slice *slice = profile->slices; slice < profile_end(profile); slice++) {
        if (slice->bottom_m <= site->fill_m)
            continue; /* the fill itself */
        Range cm = slice_cm(site, slice, settings);
        sum = (Range){sum.low + cm.low, sum.high + cm.high};
    }
    return sum;
}
