/* Where on a lot a boring would stand. */
#pragma once

#include "calc/design/house.h"
#include "calc/site/outline.h"

typedef struct {
    Offset at;
    double slack_m; /* how far from there it may have to be moved, to clear a house */
} HoleSpot;

/* On an empty lot it is the centre, or a point well inside where the outline bends round its own centroid. A
 * standing house is taken to be at that point, so the hole goes 1.5 m inside the corner furthest from it.
 * Without an outline nothing tells which side is free: the hole is given at the centre, with a slack of half
 * the house's diagonal and 1.5 m (ours). */
HoleSpot hole_spot(Offset centre, const Offset *corners, size_t count, const House *house);
