/* What a sounding says about ordinary bearing and settlement, earthquakes aside. */
#pragma once

#include "calc/ground/survey.h"

/* The foundations that 告示1347 allows, from the most restrictive. */
typedef enum {
    FOUNDATIONS_UNKNOWN,
    FOUNDATIONS_PILES,
    FOUNDATIONS_PILES_OR_RAFT,
    FOUNDATIONS_ANY
} Foundations;

typedef struct {
    /* Means over the 2 m below the footing; these four are NAN unless readings cover all of it. */
    double wsw_kn, nsw;
    double qa_notice_kpa; /* 告示1113: 30 + 0.6·Nsw */
    double qa_aij_kpa;    /* 小規模建築物基礎設計指針: 30·Wsw + 0.64·Nsw */
    Foundations allowed;  /* by the lower of the two */
    bool sinks_shallow;   /* under ≤ 1 kN within those 2 m */
    bool sinks_deep;      /* under ≤ 0.5 kN from 2 to 5 m below the footing */
    bool liquefies;
    Answer settlement_check; /* due for any of those three; unknown where a gap in the data may hide one */
} Bearing;

/* Long-term allowable bearing qa (長期許容支持力度) from a screw-weight sounding, in kPa: 告示1113, and AIJ
 * 小規模建築物基礎設計指針. Neither was seen in the original.
 *
 *     qa = the lower of   30 + 0.6·Nsw   (告示1113)   and   30·Wsw + 0.64·Nsw   (AIJ)
 *     告示1347 allows:    piles for qa < 20;   piles or a raft for 20 ≤ qa < 30;   any from 30
 *
 * Wsw in kN and Nsw in half turns per metre are means by thickness over the 2 m below the footing, each Nsw
 * capped at 150. `footing_m` is the footing's depth below the surveyed ground: negative in planned fill. */
Bearing bearing_check(const Survey *sounding, double footing_m, Answer liquefies);

const char *foundations_id(Foundations allowed);
