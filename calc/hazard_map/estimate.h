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

/* A level by inverse distance weighting (逆距離加重; ours), from at least one neighbour, nearest first.
 *
 *     weight = d0/max(d, d0), squared for ESTIMATE_VOTE
 *
 * d is a neighbour's distance in m. d0 = `least_m` keeps a survey just across the cell's edge from
 * outweighing all the rest. */
int estimate_level(Estimator estimator, const NeighbourLevel *levels, size_t count, double least_m);
