/* A standard for the factor of safety against liquefaction, FL = R / L, at one depth.
 * A new one is a file that defines a Standard, and a line in EACH_STANDARD. */
#pragma once

#include "calc/ground/profile.h"
#include "calc/numbers/list.h"

typedef enum { MOTION_TYPE_I = 1, MOTION_TYPE_II } Motion;

typedef struct {
    double amax_gal, magnitude;
    double khgl;   /* JRA's design seismic coefficient at the surface */
    Motion motion; /* JRA */
} Shaking;

/* The inputs of the formulas at one depth. */
typedef struct {
    double depth_m, n, fc_pct, d50_mm;
    Stress stress;
    double tested_effective_kpa; /* the σ' at which N was measured */
} Element;

typedef struct {
    double n1; /* N normalised for stress */
    double na; /* and for fines */
    double r;
} Resistance;

typedef struct {
    const char *id;
    const char *family; /* standards of one family share their formulas' wording */
    Resistance (*resistance)(Element element, Shaking shaking); /* never falls as N rises */
    double (*stress_ratio)(Element element, Shaking shaking);
    bool (*covers)(const Slice *slice, double water_m); /* further limits on what is assessed, or NULL */
} Standard;

/* The standards that a user may choose, by `evaluation.method`. */
#define EACH_STANDARD(X)                                                                                     \
    X(STANDARD_AIJ_2019)                                                                                     \
    X(STANDARD_AIJ_2001)                                                                                     \
    X(STANDARD_JRA_2017)                                                                                     \
    X(STANDARD_JRA_2012)

#define DECLARE_STANDARD(name) extern const Standard name;
EACH_STANDARD(DECLARE_STANDARD)
extern const Standard STANDARD_BOULANGER_IDRISS; /* the second opinion; it never gives the rank */

/* NULL for an id that is not in EACH_STANDARD. */
const Standard *standard_find(const char *id);

Element element_of(const Slice *slice);

/* Limit N (限界N値 when `needed_r` is L): the least N with R(N) ≥ `needed_r`, by bisection from 0 to 100,
 * and at most 0.001 too high. NAN if N 100 does not reach it. */
double standard_limit_n(const Standard *standard, Element element, Shaking shaking, double needed_r);

/* ΔNf and R of AIJ 2001 and 2019. aij.c prints the formulas. */
double aij_fines_increment(double fc_pct);
double aij_resistance_ratio(double na);

typedef enum { GROUND_CLASS_AUTO, GROUND_CLASS_I, GROUND_CLASS_II, GROUND_CLASS_III } GroundClass;

/* TG in s, the ground class and the level 2 khgL of 道路橋示方書 V. jra.c prints the formulas. */
double jra_ground_period_s(const Profile *profile);
GroundClass jra_ground_class(double period_s);
double jra_level2_coefficient(GroundClass ground, Motion motion);
