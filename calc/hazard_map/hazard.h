/* A hazard map: what each cell shows in each layer, on what evidence, and how well the estimates do. */
#pragma once

#include "calc/hazard_map/estimate.h"
#include "calc/hazard_map/holes.h"
#include "calc/hazard_map/map_grid.h"

typedef enum {
    EVIDENCE_NONE,
    EVIDENCE_LANDFORM,  /* its grade alone */
    EVIDENCE_ESTIMATED, /* from surveys nearby on the same landform */
    EVIDENCE_SURVEYED,  /* the worst of its own surveys */
    EVIDENCE_COUNT
} Evidence;

typedef struct {
    const Landform *landform; /* NULL when unknown: surveys on any landform then count as alike */
    Grade grades[2];          /* under level 1 and level 2 shaking */
    bool water;               /* and no land: it gets no estimate */
    size_t first_hole, hole_count;
} MapCell;

/* Of several landforms in a cell the most hazardous stands. `other` is the second that a code may mean, or
 * NULL. The water table is not known, so it is taken as shallow. */
void cell_add_landform(MapCell *cell, const Landform *landform, const Landform *other);

/* One cell in one layer. */
typedef struct {
    uint8_t evidence;   /* an Evidence */
    uint8_t level;      /* the layer's; a Grade with EVIDENCE_LANDFORM */
    uint8_t neighbours; /* behind an estimate */
    uint16_t nearest_m;
} CellValue;

/* Each surveyed cell estimated with its own surveys left out. */
typedef struct {
    size_t tested; /* those with a neighbour to be estimated from */
    size_t right, too_safe;
    size_t worst_as_best; /* C called A */
    int commonest;        /* the level of most tested cells; the worse of equals */
    size_t guessed;       /* how many have it */
} Accuracy;

/* How the estimates compare with always guessing the commonest level (ours), with lead = right − guessed.
 *
 *     unmeasured under 20 tested cells;   none for lead ≤ 0;   clear for lead ≥ √tested;   else slight
 *
 * √tested is two standard errors of a count at even odds. */
typedef enum { SKILL_UNMEASURED, SKILL_NONE, SKILL_SLIGHT, SKILL_CLEAR } Skill;
Skill accuracy_skill(const Accuracy *accuracy);

typedef struct {
    /* The caller's part. */
    MapGrid grid;
    const Scenario *scenarios;
    size_t layer_count;
    Estimator estimator;
    double radius_m;
    Hole *holes; /* those in use lie in the grid */
    size_t hole_count;
    MapCell *cells; /* zeroed but for their landforms */

    /* The holes are then in the order of HoleUse, and of their cells. */
    size_t uses[HOLE_DUPLICATE + 1];
    CellValue *values;
    size_t counts[MAX_LAYERS][EVIDENCE_COUNT];
    Accuracy accuracy[MAX_LAYERS];
} Hazard;

/* The bytes of zeroed storage that hazard_fill() needs and its result points into. */
size_t hazard_bytes(const Hazard *hazard);
void hazard_fill(Hazard *hazard, void *storage);

static inline CellValue hazard_value(const Hazard *hazard, size_t layer, size_t cell) {
    return hazard->values[cell * hazard->layer_count + layer];
}

/* The worst of a cell's own surveys. */
Readings hazard_readings(const Hazard *hazard, size_t cell);

const char *evidence_id(Evidence evidence);
