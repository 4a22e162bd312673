/* What a plan for a whole site builds, and what that leaves of one lot. */
#pragma once

#include "calc/countermeasure/option.h"

typedef struct {
    double fill_m;        /* on top of each lot's own; none goes under a standing house */
    double lower_water_m; /* how far the water table falls */
    const Method *method; /* for the lots that those two leave short; or NULL */
    bool lot_by_lot;      /* each such lot takes its own cheapest option instead */
} SiteWorks;

typedef enum {
    LOT_AT_TARGET,
    LOT_SHORT,
    LOT_UNJUDGED, /* undetermined, in error, or under lateral flow */
    LOT_STANDING_COUNT
} LotStanding;

/* Yen are whole and with tax. A cost that is not known is NAN. */
typedef struct {
    LotStanding standing;
    const char *reason; /* the id of why it is not at target, or "" */
    /* The worst of its surveys; an unjudged lot has none. */
    Rank rank, rank_by_sand, rank_large;
    const Method *method;       /* built on this lot, or NULL */
    bool fines_assumed;         /* that method is stone, designed for sand that was never graded */
    Range yen;                  /* what the plan spends on it; NAN rather than 0 unless it is at target */
    Range later_yen;            /* removal at resale, and upkeep */
    Range mobilisation_yen;     /* the part of that which is its share of one mobilisation */
    const Method *short_method; /* what a lot left short is priced with, or NULL */
    Range short_yen;
    Range settlement_cm; /* by consolidation: of the tested ground, and with the untested taken as soft */
} LotAfter;
