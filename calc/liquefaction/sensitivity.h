/* How firm a lot's verdict is: its ground ranked again with each doubtful input moved. */
#pragma once

#include "calc/liquefaction/verdict.h"

/* One survey as it was judged under the medium earthquake. */
typedef struct {
    const Site *site;
    const Profile *profile;
    const Verdict *verdict, *second_opinion;
} Judged;

/* The lot's own surveys, or else the boring that it borrows. */
typedef struct {
    const Judged *surveys;
    size_t count, governing;
} JudgedLot;

/* The input that a variation moves. */
typedef enum {
    VARIED_WATER,      /* the water table, m below the finished ground */
    VARIED_FINES,      /* default Fc, % */
    VARIED_PLASTICITY, /* untested; it has no figure */
    VARIED_LENT_N,     /* N; after the change it is unknown, unless another survey tested that depth */
    VARIED_FAR_BORING, /* what a sounding takes from a boring out of reach; it has no figure */
    VARIED_UNTESTED,   /* sand without N, at a point that has no rank; likewise */
    VARIED_N,          /* the factor on every N */
    VARIED_SOFT_CLAY,  /* H1 of the known ground, m */
} Varied;

typedef struct {
    Range before, after;       /* the least and the greatest value; NAN where there is none */
    double top_m, thickness_m; /* of the ground that it touches; NAN where that is all of it */
} Change;

typedef struct {
    const char *id;
    Varied input;
    bool assumed; /* the input was assumed or is in doubt, so the advice must hold under this variation */
    Change change;
    double water_m;  /* the level tried, below the finished ground; NAN for other variations */
    size_t survey;   /* the one that governs under this variation */
    Verdict verdict; /* that survey's */
    bool changes_rank, changes_rank_best;
} Variation;

typedef enum {
    FIRMNESS_FIRM,
    FIRMNESS_SENSITIVE, /* a variation changes `rank`, the boring is borrowed, or only the second opinion is C
                         */
    FIRMNESS_GAPS,      /* the status is not ok */
} Firmness;

enum { MAX_VARIATIONS = 15 };
#define STRONGEST_SHAKING_GAL 1000.0

typedef struct {
    Variation variations[MAX_VARIATIONS]; /* only those that apply to the lot */
    size_t count;
    Rank best, worst;       /* over the verdict and all variations */
    bool second_alone_is_c; /* on some survey, while the lot's rank is not */
    Firmness firmness;
    double rank_c_gal; /* the least shaking that makes the known ground C; NAN if 1000 gal does not */
} Sensitivity;

typedef struct {
    double water_step_m;       /* around a measured or given level */
    double assumed_water_to_m; /* an assumed level is tried at the surface and here */
    double n_share;            /* N is tried at 1 ± this */
} VariationSettings;

/* The variations (ours), one at a time and with their defaults:
 *
 *     assumed inputs   an assumed water level at 0 and 5 m; a doubted one at its other value;
 *                      one borrowed from afar 1 m higher and lower;
 *                      default Fc at its 10th and 90th percentiles; untested silt as non-plastic;
 *                      an N lent by another soil not holding;
 *                      a boring out of reach not holding for the top 5 m of a sounding;
 *                      shallow sand without N counting, at a point that has no rank
 *     others           any other water level 1 m higher and lower; N at ±20 %; soft clay not ending H1
 *
 * Each is made in all the lot's surveys, and the worst of them stands for the lot. */
Sensitivity sensitivity_of(JudgedLot lot, const Rules *rules, const Scenario *scenario,
                           VariationSettings variations);

/* Whether the site's water level is in doubt, and its other value gives a worse rank. */
bool water_doubt_matters(Judged survey, const Rules *rules, const Scenario *scenario);

/* Whether a laboratory test could change what is taken for the slice: its Fc, or its plasticity. */
bool slice_has_default_fines(const Slice *slice);
bool slice_has_untested_plasticity(const Slice *slice, const Site *site);

const char *varied_id(Varied input);
const char *firmness_id(Firmness firmness);
