/* Soft clay under a house. It does not liquefy, and liquefaction works do not treat it: it asks for its own
 * checks, of bearing and of consolidation. */
#pragma once

#include "calc/liquefaction/safety.h"

typedef struct {
    double top_m;       /* NAN where there is none to speak of; the rest is then empty */
    double thickness_m; /* in all, down to 20 m */
    double peat_m;      /* of that */
    double least_n;
    bool under_footing; /* within 2 m below it, so the bearing is in doubt too */
} SoftClay;

/* Cohesive soil that is not assessed, with N ≤ 2 by default, wet or dry, below the footing. It is reported
 * where it begins within 5 m below the footing: the depths, 2 m and 5 m, are those at which 告示1113 looks
 * for a sounding that sinks (not seen in the original). */
SoftClay soft_clay_of(const Profile *profile, const Rules *rules, double footing_m);
