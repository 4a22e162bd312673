/* Which lots to drill on, so that few holes bring a boring within reach of every lot that needs one. */
#pragma once

#include "calc/geo/geodesy.h"
#include "calc/site/hole_order.h"

#include <stdint.h>

#define NO_HOST SIZE_MAX

typedef struct {
    HoleNeed need;
    Offset centre;  /* from which its reach is measured; NAN where it shares no hole */
    Offset spot;    /* where a hole on it would stand; NAN where that would serve no other lot */
    double slack_m; /* how far from the spot the hole may have to be moved */
    bool built_on;
    bool unsurveyed; /* a hole on it spares a sounding */
    size_t host;     /* the answer: the lot whose hole serves it, or NO_HOST */
    bool drilled;    /* and whether a hole stands on it */
} CoverLot;

/* The bytes of storage, aligned for a double, that hole_cover() needs. */
size_t hole_cover_bytes(size_t count);

/* A greedy set cover (ours). Holes that must be on their own lots come first. Then the site is swept from one
 * side: the first lot still out of reach gets the hole that reaches it and most others like it, on a lot
 * without a house if there is one, and then on one that asks for a survey itself. Holes that the rest make
 * needless are dropped, and the best of eight directions is kept. Each lot is served by its own hole, or else
 * by the nearest.
 *
 * The time grows as the lots times the lots within one reach. */
void hole_cover(CoverLot *lots, size_t count, double reach_m, void *storage);
