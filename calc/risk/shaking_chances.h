/* How likely strong shaking is at a place, as J-SHIS publishes it. */
#pragma once

#include "calc/risk/intensity.h"

enum { SHAKING_LEVELS = 4, SHAKING_BANDS };

/* The chances, as fractions, of 震度 5弱, 5強, 6弱 and 6強 or more in 30 years. None exceeds the one before.
 */
typedef struct {
    double at_least[SHAKING_LEVELS];
} ShakingChances;

/* One band of intensity, as the strongest shaking of the 30 years. */
typedef struct {
    double chance;    /* m */
    double intensity; /* I, at which the band is taken */
    double gal;       /* a, the median acceleration at I */
    double exceeds;   /* the share of such shakings that reach `damage_gal` */
} ShakingBand;

/* Band 0 is all shaking under 5弱, and the last is 6強 and more. */
ShakingBand shaking_band(const ShakingChances *chances, const IntensityModel *model, int band,
                         double damage_gal);

/* P30, the chance that the ground is shaken by at least `damage_gal` in 30 years (ours).
 *
 *     P30 = Σ m·Φ(ln(a / damage_gal) / β)     over the five bands, at I = 4.25, 4.75, 5.25, 5.75, 6.25
 *
 * m is the band's chance, a the median acceleration at its I, and Φ the normal distribution. It carries no
 * magnitude, and it is a chance of shaking, not of damage. */
double chance_of_shaking(const ShakingChances *chances, const IntensityModel *model, double damage_gal);
