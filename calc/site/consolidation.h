/* How far soft clay and peat sink under fill, or when the water is lowered. */
#pragma once

#include "calc/ground/profile.h"

typedef struct {
    double soft_n;                 /* untested clay with an N above this is left out */
    double clay_ratio, peat_ratio; /* Cc/(1 + e0) without a test */
    double recompression;          /* Cs/Cc */
} ConsolidationSettings;

/* Strain of one-dimensional primary consolidation (圧密), by the compression index.
 *
 *     ε = ratio·[k·log10(min(σ1, pc)/σ0) + log10(max(σ1, pc)/pc)]     ratio = Cc/(1 + e0), k = Cs/Cc
 *
 * The effective stress rises from σ0 to σ1, in kPa. The yield stress pc is at least σ0, and is σ0 where it is
 * unknown. 0 where the stress does not rise. */
double consolidation_strain(double ratio, double recompression, double before_kpa, double after_kpa,
                            double yield_kpa);

/* Final settlement (圧密沈下量) Σ ε·t of a site's profile, in cm, under a load of unlimited width: the stress
 * of the finished site less that at the survey. σ0 is taken as at least 10 kPa, and an unknown e0 as 1
 * (ours).
 *
 * The low end is that of the clay, silt and peat that has a consolidation test in its layer, or else a soft
 * N. The high end adds, as soft clay, all ground that is shown neither to be sand nor to be stiff, which
 * includes that between the end of the log and 20 m. */
Range consolidation_cm(const Site *site, const Profile *profile, const ConsolidationSettings *settings);
