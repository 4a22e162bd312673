/* Nearest neighbours among positions: a k-d tree laid out in the caller's array. */
#pragma once

#include "calc/geo/geodesy.h"

#include <stddef.h>

typedef struct {
    Position position; /* known */
    size_t item;       /* the caller's index */
} SpatialPoint;

typedef struct {
    size_t item;
    double distance_m;
} Neighbour;

/* Reorders the points into a tree. */
void spatial_build(SpatialPoint *points, size_t count);

/* Writes at most `most` points within `radius_m`, nearest first and by item among equals, and returns how
 * many. */
size_t spatial_nearest(const SpatialPoint *points, size_t count, Position from, double radius_m,
                       Neighbour *found, size_t most);
