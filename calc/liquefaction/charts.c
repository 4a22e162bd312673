#include "calc/liquefaction/charts.h"

double pl_class_limit(PlClass band, bool level2) {
    const double limits[PL_CLASS_COUNT] = {0.0, 5.0, level2 ? LARGE_PL_LIMIT : 15.0, INFINITY};
    return limits[band];
}

PlClass pl_class(double pl, bool level2) {
    PlClass band = PL_NONE;
    while (band < PL_VERY_LARGE && !(pl <= pl_class_limit(band, level2)))
        band++;
    return band;
}

const char *pl_class_id(double pl, bool level2) {
    static const char *const IDS[PL_CLASS_COUNT] = {"none", "small", "large", "very_large"};
    return IDS[pl_class(pl, level2)];
}

const char *dcy_degree_id(double dcy_cm) {
    static const struct {
        double up_to_cm;
        const char *id;
    } DEGREES[] = {{0, "none"}, {5, "slight"}, {10, "small"}, {20, "medium"}, {40, "large"}};
    for (size_t i = 0; i < COUNT_OF(DEGREES); i++)
        if (dcy_cm <= DEGREES[i].up_to_cm + 1e-9)
            return DEGREES[i].id;
    return "severe";
}

Rank rank_by_index(const Rules *rules, Indices indices, IndexChoice index) {
    Rules alone = *rules;
    alone.index = index;
    return rank_of(&alone, indices.h1_m, indices.pl, indices.dcy_cm);
}

static double boundary_h1_m(const Rules *rules, double h2_m, bool level2) {
    return level2 ? LARGE_H1_LIMIT_M : curve_at(&rules->surface_h1_m[CURVE_200_GAL], h2_m);
}

static Answer reaches_surface(const Rules *rules, Indices indices, bool level2) {
    if (!known(indices.h1_m) || !known(indices.h2_m))
        return ANSWER_UNKNOWN;
    double boundary_m = boundary_h1_m(rules, indices.h2_m, level2);
    /* On the curve counts as affected, as H1 = 3 m does in the rank. */
    return answer_of(indices.h2_m > 0.0 && (level2 ? indices.h1_m < boundary_m : indices.h1_m <= boundary_m));
}

SurfaceEffect surface_effect(const Rules *rules, const Verdict *verdict, bool level2) {
    SurfaceEffect effect = {.boundary_h1_m = boundary_h1_m(rules, verdict->best.h2_m, level2)};
    if (reaches_surface(rules, verdict->best, level2) == ANSWER_YES)
        effect.affected = ANSWER_YES;
    else if (reaches_surface(rules, verdict->worst, level2) == ANSWER_NO)
        effect.affected = ANSWER_NO;
    effect.near_boundary =
        verdict->best.h2_m > 0.0 && round_mm(fabs(verdict->best.h1_m - effect.boundary_h1_m)) <= 0.5;
    return effect;
}

Answer pl_within_limit(const Verdict *verdict) {
    if (verdict->best.pl > LARGE_PL_LIMIT)
        return ANSWER_NO;
    return verdict->worst.pl <= LARGE_PL_LIMIT ? ANSWER_YES : ANSWER_UNKNOWN;
}

Range small_chart_limits_m(const Rules *rules, double h2_m) {
    return (Range){round_mm(SMALL_CHART_SCALE * boundary_h1_m(rules, h2_m / SMALL_CHART_SCALE, false)),
                   boundary_h1_m(rules, h2_m, false)};
}

SmallEffect small_chart_effect(const Rules *rules, double h1_m, double h2_m) {
    Range limits_m = small_chart_limits_m(rules, h2_m);
    if (h2_m <= 0.0 || h1_m > limits_m.high)
        return EFFECT_SMALL;
    return h1_m > limits_m.low ? EFFECT_MEDIUM : EFFECT_LARGE;
}

SmallChart small_chart(const Rules *rules, const Profile *profile, double treated_m) {
    SmallChart chart = {.h1_m = SMALL_CHART_DEPTH_M};
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        double thickness_m = overlap_m(slice->top_m, slice->bottom_m, treated_m, SMALL_CHART_DEPTH_M);
        if (thickness_m > 0.0 &&
            (slice->role == ROLE_ASSESSED || slice->role == ROLE_UNLOGGED || slice->plasticity_open)) {
            chart.h1_m = fmin(chart.h1_m, fmax(slice->top_m, treated_m));
            chart.h2_m = round_mm(chart.h2_m + thickness_m);
        }
    }
    chart.effect = small_chart_effect(rules, chart.h1_m, chart.h2_m);
    return chart;
}

const char *small_effect_id(SmallEffect effect) {
    static const char *const IDS[] = {"small", "medium", "large"};
    return IDS[effect];
}
