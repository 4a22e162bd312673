/* Which water table a survey is judged with, and whether that level is in doubt. Depths are metres below
 * the surveyed ground, which is taken as level across a lot. */
#pragma once

#include "calc/numbers/value.h"

/* What one survey says of the water. Either number may be NAN. */
typedef struct {
    double depth_m;
    double collar_m; /* the elevation of its ground */
} WaterPoint;

typedef struct {
    double given_m; /* typed in the lot's row or the settings, or NAN */
    WaterPoint own; /* of the survey being judged, if that was made on the lot */
    const WaterPoint *on_lot;
    size_t on_lot_count;
    WaterPoint borrowed; /* of a boring on another lot */
    double assumed_m;
    double ground_m; /* the elevation of the lot's present ground, or NAN */
} WaterSources;

#define NO_WATER_POINT ((WaterPoint){NAN, NAN})

/* The first that is known: the typed level, the survey's own, the shallowest on the lot, the borrowed one,
 * the assumed one. */
Sourced water_level_m(const WaterSources *sources);

typedef enum {
    WATER_UNDOUBTED,
    WATER_TYPED_DEEPER,       /* than the surveys read it */
    WATER_LIKE_ELEVATION,     /* and so perhaps no depth at all */
    WATER_DEEPER_THAN_BESIDE, /* than another point of the lot read it */
    WATER_FROM_HIGHER_GROUND, /* than the lot's */
} WaterDoubtKind;

typedef struct {
    WaterDoubtKind kind;
    double other_m; /* what the level may really be */
} WaterDoubt;

/* A level is in doubt (ours) where it is
 *
 *     typed, and over 2 m deeper than every survey read it:         other = the surveys' level
 *     read, and over 2 m deeper than at another point of the lot:   other = the shallowest on the lot
 *     deeper than 3 m, and within 2.5 m of the collar's elevation:  other = max(0, collar − level)
 *     read from a collar that is higher than the lot's ground:      other = max(0, level − the difference)
 *
 * A typed level and a reading within 2 m of each other clear them all. The third is also cleared by two
 * readings of which one is not in doubt. */
WaterDoubt water_doubt(const WaterSources *sources);

/* Whether two elevations of the ground differ by over 1 m. Beyond 15 m they are taken to be on different
 * datums (ours). */
bool levels_differ(double a_m, double b_m);
