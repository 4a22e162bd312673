/* FL and cyclic strain for every slice of a profile, under one earthquake. */
#pragma once

#include "calc/liquefaction/standard.h"
#include "calc/numbers/curve.h"

typedef enum { INDEX_BOTH, INDEX_PL, INDEX_DCY } IndexChoice;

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

typedef struct {
    const char *name;
    double amax_gal, magnitude;
    bool level2; /* judged as a large earthquake */
    double khgl; /* JRA; NAN to derive it */
} Scenario;

typedef struct {
    bool outside_standard;   /* assessed soil that this standard's own limits leave out */
    double n1, na, r, l, fl; /* NAN unless the slice is assessed and known */
    double strain_pct;       /* γcy, always by AIJ; 0 unless AIJ has the slice liquefy */
} Safety;

/* The shaking that a scenario means on this ground. For JRA, level 1 has khgL = amax / 1000 gal, which
 * is the standard's 0.20 at 200 gal; level 2 has the standard's table times the regional factor. */
Shaking shaking_of(const Scenario *scenario, const Rules *rules, const Profile *profile);
GroundClass ground_class_of(const Rules *rules, const Profile *profile);

/* Writes one Safety for each slice. */
void safety_compute(const Profile *profile, const Rules *rules, const Standard *standard, Shaking shaking,
                    Safety *safety);

bool safety_liquefies(const Safety *safety);

/* Cyclic shear strain γcy (%) of liquefied sand from AIJ's chart, read in steps: 8, 4, 2, 1 or 0.5. */
double cyclic_strain_pct(const Rules *rules, double na, double l);
