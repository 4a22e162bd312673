/* From FL by depth to the indices, the rank and the status of one survey under one earthquake.
 *
 * The rank is that of MLIT's 2013 宅地の液状化被害可能性判定に係る技術指針. The ground is ranked twice, with
 * its gaps firm and with them liquefied, so a gap can widen the verdict and never improve it. */
#pragma once

#include "calc/liquefaction/safety.h"

typedef enum { RANK_A, RANK_B1, RANK_B2, RANK_B3, RANK_C, RANK_COUNT } Rank;

typedef enum { STATUS_OK, STATUS_PARTIAL, STATUS_UNDETERMINED, STATUS_ERROR, STATUS_COUNT } Status;

typedef struct {
    double h1_m;   /* 非液状化層厚: depth of the first liquefying slice; 20 if none */
    double h2_m;   /* 液状化層厚 */
    double pl;     /* 液状化指標値 */
    double dcy_cm; /* 地表変位量 */
    Rank rank;
    double h1_by_sand_m; /* these two are as if soft clay did not end H1 */
    Rank rank_by_sand;
    bool soft_clay_decided; /* the rank would be better if soft clay did not end H1 */
} Indices;

typedef struct {
    Status status;
    Indices best;             /* gaps firm: these are the indices of the known ground */
    Indices worst;            /* gaps liquefied, and untested sand non-plastic: this gives the rank */
    double unknown_m;         /* thickness of the gaps */
    double plasticity_open_m; /* and of sand with over 35 % fines that liquefies unless it is plastic */
    bool gaps_reach_c;        /* the gaps alone make a C that the known ground does not */
} Verdict;

/* All ground above `treated_m` counts as firm; 0 for the ground as it is. */
Verdict verdict_of(const Profile *profile, const Safety *safety, const Rules *rules, double treated_m);

/* These judge a profile, or a site's, and keep nothing but the verdict. */
Verdict verdict_of_profile(const Profile *profile, const Rules *rules, const Scenario *scenario);
Verdict verdict_of_site(const Site *site, const Rules *rules, const Scenario *scenario);

/* verdict.c prints the table of ranks, and the formula of each index. */
Rank rank_of(const Rules *rules, double h1_m, double pl, double dcy_cm);

/* Whether the indices lie in the table's worse column: PL ≥ 5 or Dcy ≥ 5 cm. */
bool is_severe(const Rules *rules, double pl, double dcy_cm);

/* By rank; then a proven C before a range that ends in C, and one of sand before one of soft clay; then by
 * PL. */
bool verdict_is_worse(const Verdict *a, const Verdict *b);

/* Whether `a` should govern a lot in place of `b`. An undetermined one never does. */
bool verdict_governs(const Verdict *a, const Verdict *b);

/* Whether the verdict has a rank to show. */
bool verdict_ranked(const Verdict *verdict);

/* A slice's share of PL, at the given FL and below `treated_m`. */
double slice_pl(const Slice *slice, double fl, double treated_m);

/* Whether a slice is soft clay. One without N is, where `gaps_fail`. */
bool slice_is_soft(const Rules *rules, const Slice *slice, const Safety *safety, bool gaps_fail);

const char *rank_id(Rank rank);
const char *status_id(Status status);
