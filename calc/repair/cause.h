/* Why a house settled, and whether it still does: from its row, else from what the log shows. */
#pragma once

#include "calc/liquefaction/safety.h"
#include "calc/repair/damage.h"

/* The ground under the house, under the medium earthquake. */
typedef struct {
    const Site *site; /* NULL without a survey, and then so is the rest */
    const Profile *profile;
    const Safety *safety;
} RepairGround;

typedef struct {
    /* Thicknesses in the log; NAN without one. Soft clay has N ≤ 4 or no N, and counts down to 10 m. */
    double peat_m, fill_m, soft_clay_m, liquefying_m;
    double peat_bottom_m, compressible_bottom_m; /* the latter of peat, fill and soft clay; 0 for none */
    double liquefying_bottom_m;

    Cause cause;
    Origin cause_origin;        /* given or assumed */
    bool suspects[CAUSE_COUNT]; /* every cause that the row or the log points to */
    Answer still_settling;
    Origin settling_origin;
} Diagnosis;

/* The cause (沈下原因; ours), unless the row gives it: liquefaction where `history` says that the lot has
 * liquefied, else the first of these that the log shows.
 *
 *     any peat that starts above 20 m;   ground that liquefies, unless `history` says no;
 *     1 m of fill;                       1 m of clay with N ≤ 4, or untested, in the top 10 m */
Diagnosis diagnose(const Damage *damage, Answer history, RepairGround ground);

const char *cause_id(Cause cause);
