/* The cycles to liquefaction NL (液状化に至る繰返し回数) of layered ground: the one figure that stands for
 * its looseness in the design of drains. `safety` is at magnitude 7.5. NAN if no slice above `depth_m` has an
 * FL. */
#pragma once

#include "calc/liquefaction/safety.h"

/* NL = Σ(NL·t)/Σt over all assessed slices above `depth_m`, of thickness t, as in published design sheets. */
double cycles_mean(const Profile *profile, const Safety *safety, double depth_m);

/* The least such mean over any `window_m` of unbroken assessed ground above `depth_m` (ours). A thinner bed
 * counts by itself, since the clay around it shares none of its pressure. */
double cycles_loosest(const Profile *profile, const Safety *safety, double depth_m, double window_m);
