#include "calc/ground/profile.h"

#include "calc/ground/properties.h"

#include <assert.h>

/* Peat can weigh less than water; σ' is divided by, so it stops here. */
static const double LEAST_EFFECTIVE_KPA = 0.1;

/* A profile under construction. Depths here are below the surveyed ground. */
typedef struct {
    const Site *site;
    Profile profile;
    double cursor_m;   /* the depth reached */
    double surface_m;  /* the top of the natural ground that remains: below 0 never, deeper after a cut */
    double water_m;    /* the water table on the finished site */
    double limit_m;    /* 20 m below the finished ground */
    double tested_kpa; /* overburden at the cursor, as surveyed */
    double final_kpa;  /* and on the finished site */
} Builder;

size_t profile_capacity(const Site *site) {
    enum { FILL_BASE_AND_CUTS = 6 };
    return spans_capacity(site->survey) + (site->support ? spans_capacity(site->support) : 0) +
           FILL_BASE_AND_CUTS;
}

/* Effective overburden stress σ' (有効上載圧), in kPa, under hydrostatic water.
 *
 *     σ' = σ − γw·max(0, z − zw), and at least 0.1     σ = Σ γ·t, γw = 9.8 kN/m³
 *
 * z and the water table zw are depths in m. */
static double effective_kpa(double total_kpa, double depth_m, double water_m) {
    return fmax(LEAST_EFFECTIVE_KPA, total_kpa - GAMMA_WATER_KN_M3 * fmax(0.0, depth_m - water_m));
}

static Role role_of(const Builder *builder, const Slice *slice, double top_m) {
    if (top_m >= builder->limit_m)
        return ROLE_DEEP;
    if (!slice->layer && builder->profile.ends_firm)
        return ROLE_FIRM_BASE;
    if (top_m < builder->water_m)
        return ROLE_DRY;
    return slice->layer ? slice_soil_role(slice, builder->site) : ROLE_UNLOGGED;
}

/* A test on the edge between two slices is reported once: by the assessed one, else by the lower. */
static void assign_test(Profile *profile, Slice *slice) {
    Slice *above = profile->count ? &profile->slices[profile->count - 1] : NULL;
    slice->holds_test = true;
    if (!above || !above->holds_test || above->test != slice->test)
        return;
    bool above_keeps = above->role == ROLE_ASSESSED && slice->role == ROLE_DEEP;
    above->holds_test = above_keeps;
    slice->holds_test = !above_keeps;
}

static void add_slice(Builder *builder, const Survey *survey, Span span, double bottom_m) {
    const Site *site = builder->site;
    double top_m = builder->cursor_m;
    Slice slice = {.top_m = round_mm(top_m + site->fill_m), .bottom_m = round_mm(bottom_m + site->fill_m)};
    /* Soil that was saturated stays about as heavy when the water is drawn down. */
    slice_describe(&slice, site, survey, span, top_m >= site->water_m.value);
    slice.role = role_of(builder, &slice, top_m);
    slice.plasticity_open = slice.role == ROLE_FINE && site->soils[slice.soil].assessed &&
                            !known(slice.lab.ip) && !known(slice.lab.clay_pct);

    bool at_test = span.test && span.test->depth_m >= top_m && span.test->depth_m <= bottom_m;
    double depth_m = at_test ? span.test->depth_m : (top_m + bottom_m) / 2.0;
    double gamma = slice.gamma_kn_m3.value;
    double added_kpa = gamma * (depth_m - top_m);
    slice.depth_m = at_test ? round_mm(depth_m + site->fill_m) : depth_m + site->fill_m;
    slice.stress.total_kpa = fmax(LEAST_EFFECTIVE_KPA, builder->final_kpa + added_kpa);
    slice.stress.effective_kpa = effective_kpa(slice.stress.total_kpa, depth_m, builder->water_m);
    slice.tested_effective_kpa = effective_kpa(builder->tested_kpa + added_kpa, depth_m, site->water_m.value);

    builder->cursor_m = bottom_m;
    builder->tested_kpa += gamma * (bottom_m - top_m);
    if (top_m < builder->surface_m)
        return; /* cut away */
    builder->final_kpa += gamma * (bottom_m - top_m);
    if (at_test && span.layer && depth_m >= span.layer->top_m && depth_m <= span.layer->bottom_m)
        assign_test(&builder->profile, &slice);
    builder->profile.slices[builder->profile.count++] = slice;
}

/* Adds the part of the span below the cursor, cut wherever the rules change. */
static void add_span(Builder *builder, const Survey *survey, Span span) {
    const double cuts_m[] = {builder->surface_m, builder->site->water_m.value, builder->water_m,
                             builder->limit_m};
    while (builder->cursor_m < span.bottom_m) {
        double bottom_m = span.bottom_m;
        for (size_t i = 0; i < COUNT_OF(cuts_m); i++)
            if (cuts_m[i] > builder->cursor_m)
                bottom_m = fmin(bottom_m, cuts_m[i]);
        add_slice(builder, survey, span, bottom_m);
    }
}

static void add_survey(Builder *builder, const Survey *survey) {
    assert(survey->layer_count <= SURVEY_MAX_RECORDS && survey->test_count <= SURVEY_MAX_RECORDS);
    if (survey_bottom_m(survey) > builder->cursor_m)
        builder->profile.ends_firm = survey_ends_firm(survey);
    Span spans[spans_capacity(survey) + 1];
    size_t count = spans_build(survey, builder->site->settings.reach_m, spans);
    for (size_t i = 0; i < count; i++)
        add_span(builder, survey, spans[i]);
}

static void add_planned_fill(Builder *builder) {
    const Site *site = builder->site;
    double gamma = site->soils[SOIL_FILL].gamma_above_kn_m3;
    double middle_kpa = gamma * site->fill_m / 2.0;
    builder->profile.slices[builder->profile.count++] = (Slice){
        .bottom_m = round_mm(site->fill_m),
        .depth_m = site->fill_m / 2.0,
        .role = ROLE_DRY,
        .soil = SOIL_FILL,
        .soil_origin = ORIGIN_GIVEN,
        .n = {NAN, ORIGIN_ASSUMED},
        .fc_pct = {site->soils[SOIL_FILL].fc_pct, ORIGIN_ASSUMED},
        .gamma_kn_m3 = {gamma, ORIGIN_ASSUMED},
        .lab = sample_at(0.0),
        .d50_mm = NAN,
        .cohesion_kpa = NAN,
        .stress = {middle_kpa, middle_kpa},
        .tested_effective_kpa = middle_kpa,
    };
    builder->final_kpa = gamma * site->fill_m;
}

Profile profile_build(const Site *site, Slice *storage) {
    assert(site->water_m.value >= 0.0 && known(site->fill_m));
    Builder builder = {.site = site, .profile = {.slices = storage, .given_l_under = site->given_l_under}};
    builder.surface_m = round_mm(fmax(0.0, -site->fill_m));
    builder.limit_m = round_mm(ASSESSED_DEPTH_M - site->fill_m);
    /* With no lowering this is the finished ground: a cut that reaches the water is drained, not flooded. */
    builder.water_m = fmax(site->water_m.value, round_mm(site->lowered_water_m - site->fill_m));
    builder.profile.water_m = round_mm(builder.water_m + site->fill_m);

    if (site->fill_m > 0.0)
        add_planned_fill(&builder);
    add_survey(&builder, site->survey);
    if (site->support)
        add_survey(&builder, site->support);
    add_span(&builder, site->survey, (Span){builder.cursor_m, builder.limit_m, NULL, NULL});
    assert(builder.profile.count <= profile_capacity(site));
    return builder.profile;
}

const Slice *profile_end(const Profile *profile) {
    return profile->slices + profile->count;
}

double slice_thickness_m(const Slice *slice) {
    return round_mm(slice->bottom_m - slice->top_m);
}

bool slice_is_unknown(const Slice *slice) {
    if (slice->role == ROLE_ASSESSED)
        return !known(slice->n.value) && !(slice->test && known(slice->test->r_given));
    return slice->role == ROLE_UNLOGGED;
}

bool slice_has_lent_n(const Slice *slice) {
    return slice->n_lent && known(slice->n.value) &&
           (slice->role == ROLE_ASSESSED || slice->role == ROLE_FINE || slice->role == ROLE_OLD);
}

const Slice *profile_slice_at(const Profile *profile, double depth_m) {
    for (size_t i = 0; i < profile->count; i++)
        if (depth_m < profile->slices[i].bottom_m)
            return &profile->slices[i];
    return NULL;
}

const char *role_id(Role role) {
    static const char *const IDS[] = {"assessed", "dry",  "fine",     "old",
                                      "rock",     "deep", "unlogged", "firm_base"};
    return IDS[role];
}
