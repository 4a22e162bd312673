/* A job's lots as one site: where they lie, where to drill, and what the whole would cost. */
#pragma once

#include "base/compared_plans.h"
#include "base/drilling_plan.h"
#include "base/lot.h"
#include "base/site_borings.h"

/* Whether the lots make one site, or why not. */
typedef enum {
    SUBDIVISION_WHOLE,
    SUBDIVISION_ONE_LOT,
    SUBDIVISION_TOO_MANY,
    SUBDIVISION_SCATTERED
} SubdivisionKind;

/* Offsets are metres in the site's own plane. */
typedef struct {
    const Lot *lot;
    Offset centre; /* NAN for a lot that cannot be drawn */
    const Offset *corners;
    size_t corner_count; /* 0 without an outline */
} SubdivisionLot;

typedef struct {
    SubdivisionKind kind;      /* unless it is whole, only the next three are filled in */
    double span_m;             /* the diagonal of the box around the lots; NAN where none has a place */
    double limit;              /* the setting that lots too many or scattered are beyond */
    const char *const *strays; /* of scattered lots: the ids of a few that are the cause; ends with NULL */
    Position origin;           /* of the plane; unknown where that is a drawing's own */
    SubdivisionLot *lots;      /* in the order of the summary's rows */
    size_t lot_count;
    SiteBorings borings;
    DrillingPlan drilling;
    ComparedPlans plans;
} Subdivision;
