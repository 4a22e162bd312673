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

/* `footing_m` is the depth of the footing below the surveyed ground: negative in planned fill. */
Bearing bearing_check(const Survey *sounding, double footing_m, Answer liquefies);

const char *foundations_id(Foundations allowed);
