/* Ways to estimate the level of a cell that has no survey from those of its surveyed neighbours.
 * docs/maps.md compares them. */
#pragma once

#include <stddef.h>

typedef enum {
    ESTIMATE_CAUTIOUS, /* the worst level that a quarter of the weight reaches, by inverse distance */
    ESTIMATE_NEAREST,
    ESTIMATE_VOTE, /* the level with the most weight, by inverse square distance; the worse of equals */
    ESTIMATE_WORST,
} Estimator;

typedef struct {
    int level;
    double distance_m;
} NeighbourLevel;

/* At least one neighbour, nearest first. Distances count as at least `least_m`, so that a survey just across
 * the edge does not silence the rest. */
int estimate_level(Estimator estimator, const NeighbourLevel *levels, size_t count, double least_m);
