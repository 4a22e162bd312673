/* FL and cyclic strain for every slice of a profile, under one earthquake. */
#pragma once

#include "calc/liquefaction/standard.h"
#include "calc/numbers/curve.h"

typedef enum { INDEX_BOTH, INDEX_PL, INDEX_DCY } IndexChoice;

/* Unknown ground at its worst has FL 0 and this strain (ours). */
#define UNKNOWN_STRAIN_PCT 8.0

enum { STRAIN_STEPS = 4 };
typedef enum { CURVE_200_GAL, CURVE_300_GAL, CURVE_450_GAL, SURFACE_CURVE_COUNT } SurfaceCurve;

/* The choices and charts that hold for a whole job. */
typedef struct {
    const Standard *standard;
    Motion level2_motion;
    GroundClass ground_class;
    double regional_factor;
    IndexChoice index;
    double dcy_limit_cm;
    bool soft_clay_ends_h1;
    double soft_n;                           /* soft clay has an N up to this */
    Curve strain_na[STRAIN_STEPS];           /* by L: the Na between strains 8|4, 4|2, 2|1 and 1|0.5 % */
    Curve surface_h1_m[SURFACE_CURVE_COUNT]; /* by H2: Ishihara's boundary of surface damage */
} Rules;

typedef struct Scenario {
    const char *name;
    double amax_gal, magnitude;
    bool level2; /* judged as a large earthquake */
    double khgl; /* JRA; NAN to derive it */
} Scenario;

typedef struct {
    bool outside_standard;   /* assessed soil that this standard's own limits leave out */
    double n1, na, r, l, fl; /* NAN unless the slice is assessed and known */
    double strain_pct;       /* γcy, always by AIJ; 0 unless AIJ has the slice liquefy */
    double open_fl,
        open_strain_pct; /* of a slice whose plasticity is open, taken as non-plastic; else NAN and 0 */
} Safety;

/* The medium earthquake at another acceleration. A given khgL grows in proportion. */
Scenario scenario_scaled(const Scenario *medium, double amax_gal);

/* The shaking that a scenario means on this ground, with JRA's seismic coefficient khgL (設計水平震度).
 *
 *     level 1:   khgL = amax / 1000 gal (ours), which is 0.20 at 200 gal
 *     level 2:   khgL = regional factor × jra_level2_coefficient(), whatever amax is
 *
 * A khgL given with the scenario replaces either. */
Shaking shaking_of(const Scenario *scenario, const Rules *rules, const Profile *profile);

/* The class in the rules, or else that of the profile's TG. */
GroundClass ground_class_of(const Rules *rules, const Profile *profile);

/* Factor of safety FL = R / L (液状化抵抗率); writes one Safety for each slice. An R or L given with a test
 * (詳細法) replaces the formula's. A given L belongs to the medium earthquake, and is scaled for any other:
 *
 *     L = given L × (the formula's L under this shaking) / (the formula's L under the medium earthquake) */
void safety_compute(const Profile *profile, const Rules *rules, const Standard *standard, Shaking shaking,
                    Safety *safety);

/* The working behind `open_fl`: the slice assessed as sand. Without N it is unknown ground at its worst. */
Safety safety_if_nonplastic(const Slice *slice, const Profile *profile, const Rules *rules,
                            const Standard *standard, Shaking shaking);

/* FL ≤ 1. False for a slice without FL, so ask slice_is_unknown() too. */
bool safety_liquefies(const Safety *safety);

/* Ground that liquefies only at the worst end of the verdict: it is unknown, or its plasticity is open. */
bool safety_in_doubt(const Slice *slice, const Safety *safety);

/* Cyclic shear strain γcy (繰返しせん断ひずみ) of liquefied sand, in %: the chart of AIJ 2019, as read off in
 * data/aij_cyclic_strain.csv.
 *
 *     γcy = 8, halved for each of the chart's four curves that Na reaches at this L: 8, 4, 2, 1 or 0.5
 *
 * The curves are linear in L from 0.05 to 0.6, and level beyond. An unknown Na or L gives 8. */
double cyclic_strain_pct(const Rules *rules, double na, double l);
