/* How firm a verdict is: the same ground ranked again with each doubtful input moved, and the one survey
 * that would remove the most doubt. */
#pragma once

#include "calc/liquefaction/verdict.h"

typedef enum {
    NEED_NOTHING,
    NEED_WATER_LEVEL,
    NEED_GRADING,      /* grading and plasticity of a sample from `depth_m` */
    NEED_DEEPER_HOLE,  /* a boring through the gaps, which start at `depth_m` */
    NEED_BORING,       /* N was estimated, or a change of 20 % in it changes the rank */
    NEED_OWN_SOUNDING, /* the only data are a neighbour's */
    NEED_FIRST_SURVEY,
} Need;

typedef struct {
    Need need;
    double depth_m; /* below the finished ground; NAN where no depth is meant */
} Advice;

typedef struct {
    const char *id;
    double water_m; /* the level tried, below the finished ground; NAN for other variations */
    Verdict verdict;
    bool changes_rank;
    Advice settled_by;
} Variation;

typedef enum {
    FIRMNESS_FIRM,      /* no variation changes the rank */
    FIRMNESS_SENSITIVE, /* some variation does */
    FIRMNESS_GAPS,      /* the status is not ok */
} Firmness;

enum { MAX_VARIATIONS = 7 };
#define STRONGEST_SHAKING_GAL 1000.0

typedef struct {
    Variation variations[MAX_VARIATIONS]; /* only those that apply to the site */
    size_t count;
    Rank best, worst; /* over the verdict and all variations */
    Firmness firmness;
    double rank_c_gal; /* the least shaking that makes the known ground C; NAN if 1000 gal does not */
    Advice advice;
} Sensitivity;

typedef struct {
    double water_step_m;       /* around a measured or given level */
    double assumed_water_to_m; /* an assumed level is tried at the surface and here */
    double n_share;            /* N is tried at 1 ± this */
} VariationSettings;

/* The variations (ours), with their defaults: the water 1 m higher and lower, or an assumed level at 0 and
 * 5 m; assumed Fc at its 10th and 90th percentiles; untested silt as non-plastic; and N at ±20 %.
 * `profile` and `safety` are the site's own under `scenario`. */
Sensitivity sensitivity_of(const Site *site, const Profile *profile, const Safety *safety, const Rules *rules,
                           const Scenario *scenario, VariationSettings variations);

const char *need_id(Need need);
const char *firmness_id(Firmness firmness);
