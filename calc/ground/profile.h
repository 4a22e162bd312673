/* The ground model: a survey cut into slices, each with one N, one soil and one state of stress.
 *
 * Slices run without gaps from the finished ground surface to the end of the log, and on to 20 m where
 * the log stops short. Ground that nobody measured is kept as a slice without N, never dropped. */
#pragma once

#include "calc/ground/survey.h"
#include "calc/ground/water.h"

#define ASSESSED_DEPTH_M 20.0

typedef enum { FINES_DEFAULT, FINES_P10, FINES_P90 } FinesChoice;

typedef struct {
    double reach_m;                /* a test stands for ground up to this far away */
    double cohesion_per_n_kpa;     /* of a boring's clay (unconfirmed) */
    double qu_per_wsw, qu_per_nsw; /* a sounding's qu, kPa, for each kN and each half turn (unconfirmed) */
} GroundSettings;

struct Scenario;

/* Everything a profile is built from. Start from basis_site(). */
typedef struct {
    const Survey *survey;
    const Survey *support;       /* a boring that completes a sounding, or NULL */
    bool borrowed;               /* `survey` was made on another lot */
    bool boring_is_near;         /* the boring that is borrowed, or that supports it, may stand for the lot */
    const Survey *const *on_lot; /* all the lot's own surveys */
    size_t on_lot_count;
    const struct Scenario *given_l_under; /* the earthquake that a given L belongs to */
    const SoilDefaults *soils;
    GroundSettings settings;
    Sourced water_m; /* below the surveyed ground */
    WaterDoubt water_doubt;
    double fill_m;   /* planned fill above the surveyed ground; negative is a cut */
    bool assess_old; /* also assess Pleistocene and older layers */

    /* Departures from the record, for sensitivity and for design. */
    double n_factor;
    FinesChoice fines;
    bool silt_nonplastic;
    bool lent_n_fails;
    double lowered_water_m; /* below the finished ground, after dewatering; 0 for none */
} Site;

typedef enum {
    ROLE_ASSESSED, /* may liquefy; unknown ground if it has no N */
    ROLE_DRY,      /* above the water table */
    ROLE_FINE,     /* too many plastic fines */
    ROLE_OLD,
    ROLE_ROCK,
    ROLE_DEEP,      /* below 20 m */
    ROLE_UNLOGGED,  /* saturated and below the end of the log: unknown ground */
    ROLE_FIRM_BASE, /* below a log that ended in rock or very dense soil */
} Role;

typedef struct {
    double total_kpa, effective_kpa;
} Stress;

typedef struct {
    double top_m, bottom_m; /* below the finished ground */
    double depth_m;         /* where the stresses are taken */
    Role role;
    const Layer *layer; /* gives name and class; NULL for planned fill and below the log */
    SoilClass soil;
    Origin soil_origin;
    const Test *test;     /* the test it takes N from, or NULL */
    bool holds_test;      /* that test lies in this slice, and this slice reports it */
    bool n_lent;          /* that test was made in another kind of soil */
    bool plasticity_open; /* ROLE_FINE, but sand or fill that no test has shown to be plastic */
    Sourced n, fc_pct, gamma_kn_m3;
    Sample lab; /* measured values only */
    double d50_mm;
    double cohesion_kpa; /* if the soil is clay: from N, or qu/2 from a sounding; NAN without a test */
    Stress stress;
    double tested_effective_kpa; /* σ' when N was measured: before fill, cut or dewatering */
} Slice;

typedef struct {
    Slice *slices;
    size_t count;
    double water_m; /* below the finished ground */
    bool ends_firm; /* the ground below the log may be taken as firm */
    const struct Scenario *given_l_under;
} Profile;

/* The number of slices that profile_build() may write. */
size_t profile_capacity(const Site *site);
Profile profile_build(const Site *site, Slice *storage);

const Slice *profile_end(const Profile *profile);
double slice_thickness_m(const Slice *slice);

/* Saturated ground that might liquefy, and that has no N to tell. */
bool slice_is_unknown(const Slice *slice);

/* Saturated soil whose N bears on the rank, and was measured in another kind of soil. */
bool slice_has_lent_n(const Slice *slice);

/* The slice at a depth, the lower one on a boundary; NULL below the profile. */
const Slice *profile_slice_at(const Profile *profile, double depth_m);

const char *role_id(Role role);
