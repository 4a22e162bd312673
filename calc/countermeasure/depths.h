/* How deep works must go: the depths that several methods need. */
#pragma once

#include "calc/countermeasure/option.h"

#define RANK_A_CRUST_M 5.0 /* rank A has an H1 over this */
#define ORDER_STEP_M 0.25

/* Rounds a depth up to the quarter metre in which works are ordered (ours). */
double depth_ordered_m(double depth_m);

/* Thickness of the slices that are known to liquefy, above `depth_m`. */
double liquefying_above_m(const DesignInput *input, double depth_m);

/* The whole thickness of the unbroken beds, liquefying or untested, that begin at or above `depth_m`. */
double beds_from_m(const DesignInput *input, double depth_m);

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

/* The bearing layer for new supports, from `least_top_m` down: that one, or else one that counts only if the
 * untested ground below it proves firm. */
Stratum bearing_layer_to_try(const DesignInput *input, double least_top_m);

/* Whether cobbles, rubble, buried rock or ground of N ≥ 20 by default lie above `depth_m` (ours). */
bool obstacles_above(const DesignInput *input, double depth_m);

/* Thickness of a class of soil between two depths. */
double thickness_of_m(const Profile *profile, SoilClass soil, double top_m, double bottom_m);

/* Records the caveats that hold for any improvement that stops at the option's depth. */
void note_untreated_ground(const DesignInput *input, Option *option);
