/* How deep works must go: the depths that several methods need. */
#pragma once

#include "calc/countermeasure/option.h"

/* Rounds a depth up to the quarter metre in which works are ordered (ours). */
double depth_ordered_m(double depth_m);

/* The depth, at most `reach_m`, that passes through all that is known to liquefy within it; NAN when
 * nothing is. */
double depth_through_sand_m(const DesignInput *input, double reach_m);

/* Depth of treatment: that, and on through soft clay or unknown ground as far as that improves the rank. */
double depth_to_treat_m(const DesignInput *input, double reach_m);

/* Bottom of the deepest slice that liquefies or is unknown; 0 if there is none. */
double depth_of_hazard_m(const Profile *profile, const Safety *safety);

typedef struct {
    double top_m; /* NAN when the log shows no such layer */
    double mean_n;
} Stratum;

/* The first 2 m of ground below `below_m` with N ≥ `least_n` throughout, and its mean N by thickness (ours).
 * N counts as at most 50. Bedrock without a test counts as 50, and so does the ground below a log that ends
 * firm; other ground without N counts as 0. */
Stratum stratum_below(const Profile *profile, double below_m, double least_n);

/* A bearing layer (支持層; ours): 2 m of N ≥ 15 by default, with nothing liquefying or unknown below it,
 * down to 20 m. */
Stratum bearing_layer(const DesignSettings *settings, const Profile *profile, const Safety *safety);

/* Thickness of a class of soil between two depths. */
double thickness_of_m(const Profile *profile, SoilClass soil, double top_m, double bottom_m);

/* Records the caveats that hold for any improvement that stops at the option's depth. */
void note_untreated_ground(const DesignInput *input, Option *option);
