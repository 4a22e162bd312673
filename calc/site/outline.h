/* The outline of a parcel (筆), and plane geometry on it. */
#pragma once

#include "calc/geo/geodesy.h"

#include <stddef.h>

/* The corners go once round, in either direction, and the first is not repeated. Start from zeros for none.
 */
typedef struct {
    const Position *placed; /* on the earth; NULL where the coordinates are a drawing's own */
    const Offset *local;    /* in that case, metres in the drawing; else NULL */
    size_t count;
} Outline;

/* Area and centroid of a simple polygon, by the shoelace formula.
 *
 *     A = |Σ c|/2     centroid = Σ c·(p + q) / (3·Σ c)     c = p.east·q.north − q.east·p.north
 *
 * for each side from p to q. A polygon without area has no centroid. */
double polygon_area_m2(const Offset *corners, size_t count);
Offset polygon_centroid(const Offset *corners, size_t count);

/* By the number of sides that a ray to the east crosses. */
bool polygon_holds(const Offset *corners, size_t count, Offset point);

/* The centroid, or where that lies outside, the middle of the widest stretch on the east-west line through
 * it. */
Offset polygon_inner_point(const Offset *corners, size_t count, Offset centroid);

/* Whether the position is over 15 m outside the box around the outline (ours): a position is often that of
 * the gate, or was read off a map. False where either is not on the earth. */
bool outline_is_far_from(const Outline *outline, Position position);
