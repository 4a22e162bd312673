/* Costs added up over the lots of a job, and dewatering judged at that scale. Start from zeros. */
#pragma once

#include "calc/numbers/value.h"

typedef struct {
    size_t lots;
    Range yen;
} Tally;

/* A cost that is not known adds nothing, and is not counted. */
void tally_add(Tally *tally, Range yen);
Tally tally_sum(Tally a, Tally b);

/* NAN rather than 0 where nothing was counted. */
Range tally_yen(Tally tally);

/* The lots ranked C. Dewatering is one work for them all, so it is weighed against the sum of their own
 * works, on the lots that either would serve. */
typedef struct {
    Tally own_works, dewatering; /* over their life, for the same lots */
    Tally only_dewatering;       /* lots that nothing else serves */
    size_t unserved;             /* lots that dewatering does not serve */
    size_t on_soft_clay;         /* of those it serves */
} District;

/* Either cost is NAN where that way does not meet the lot's target. */
void district_add(District *district, Range own_life_yen, Range dewatering_life_yen, double soft_clay_m);

typedef enum {
    DISTRICT_NOT_SERVED,
    DISTRICT_DEARER, /* by the middle of each range, as options are compared */
    DISTRICT_CHEAPER,
    DISTRICT_ONLY_WAY,
} DistrictVerdict;

DistrictVerdict district_verdict(const District *district);
const char *district_verdict_id(DistrictVerdict verdict);
