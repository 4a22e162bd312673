/* The evidence of a hazard map: each boring or sounding at its own position, with its level in each of
 * the map's layers. A layer is one measure under one earthquake; its levels run from 0, the safest. */
#pragma once

#include "calc/ground/screening.h"
#include "calc/lot/basis.h"

#include <stdint.h>

/* The levels are a Rank, or a PlClass. */
typedef enum { MEASURE_RANK, MEASURE_PL, MEASURE_COUNT } Measure;

enum { MAX_LAYERS = MAX_SCENARIOS * MEASURE_COUNT, MAX_LEVELS = RANK_COUNT, NO_LEVEL = -1 };

static inline size_t layer_of(size_t scenario, Measure measure) {
    return scenario * MEASURE_COUNT + measure;
}

static inline size_t layer_scenario(size_t layer) {
    return layer / MEASURE_COUNT;
}

static inline Measure layer_measure(size_t layer) {
    return (Measure)(layer % MEASURE_COUNT);
}

int layer_level_count(size_t layer);

typedef struct {
    short level[MAX_LAYERS]; /* NO_LEVEL where nothing is known */
    float pl[MAX_SCENARIOS]; /* the PL behind the level, or NAN */
} Readings;

Readings readings_none(void);

/* Takes a verdict at its worse end. One that the gaps leave open gives no level: a rank from A to C, or a PL
 * from 5 or less to the highest class. */
void readings_set(Readings *readings, size_t scenario, bool level2, const Verdict *verdict);

/* Keeps the worse of the two in every layer. */
void readings_add(Readings *readings, const Readings *other);

typedef enum { HOLE_USED, HOLE_FAR, HOLE_DUPLICATE } HoleUse;

typedef struct {
    Position position; /* known */
    uint64_t log;      /* a digest of its layers and tests */
    bool borrowed;     /* evaluated for a neighbouring lot */
    bool confidential; /* on somebody's lot: it counts in its cell, but is neither named nor pinpointed */
    Readings readings;
    const Landform *landform; /* at its position, or NULL */
    HoleUse use;
    size_t cell;
    size_t item; /* the caller's index */
} Hole;

/* The same log within 10 m is one hole, which takes the worst of its copies' readings. Reorders the holes. */
void holes_mark_duplicates(Hole *holes, size_t count);

/* Marks the holes outside Japan, and the strays (ours). Squares of side `far_m` that hold holes and touch
 * each other form a group. A group smaller than the largest is a stray if it has under 5 % of the holes,
 * or only one or two, and the remaining groups have two thirds. A stray within the box around those does
 * not enlarge the map, and is kept. A `far_m` of 0 finds no strays. `storage` has holes_far_bytes(). */
size_t holes_far_bytes(size_t count);
void holes_mark_far(Hole *holes, size_t count, double far_m, void *storage);

/* The box around the holes in use. */
Extent holes_extent(const Hole *holes, size_t count);
