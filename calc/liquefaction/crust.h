/* How a survey's H1 arises: the ground from the surface down to the first stretch that liquefies. */
#pragma once

#include "calc/liquefaction/verdict.h"

/* What a stretch of ground means for H1. */
typedef enum {
    CRUST_DRY,             /* above the water table */
    CRUST_NOT_ASSESSED,    /* by its soil, its age or the standard's limits */
    CRUST_RESISTS,         /* assessed, with FL > 1 */
    CRUST_SOFT_CLAY,       /* ends H1 where the rules say so and something liquefies */
    CRUST_UNTESTED_CLAY,   /* likewise, but only with the gaps at their worst */
    CRUST_PLASTICITY_OPEN, /* sand that liquefies unless it is plastic */
    CRUST_UNTESTED,        /* liquefies with the gaps at their worst */
    CRUST_LIQUEFIES,
} CrustKind;

/* Adjoining slices of one soil, role and kind. */
typedef struct {
    double top_m, bottom_m;
    const Slice *slice; /* the first */
    CrustKind kind;
    bool outside_standard;
    bool n_lent;      /* some of it has the N of a test in another soil */
    Range n, fl;      /* NAN where no slice has one; open plasticity is taken as none */
    Answer within_h1; /* unknown where only the gaps at their worst leave it out */
} CrustLayer;

/* Writes the layers down to the first that liquefies, or to 20 m: at most one for each slice. Returns their
 * number. `verdict` is that of the same profile, safety and rules. */
size_t crust_layers(const Profile *profile, const Safety *safety, const Rules *rules, const Verdict *verdict,
                    CrustLayer *layers);

const char *crust_kind_id(CrustKind kind);
