/* How a floor has settled: the four measures of 小規模建築物基礎設計指針, and the shape. */
#pragma once

#include "calc/repair/floor.h"

typedef enum {
    SETTLED_UNKNOWN, /* too few points to show a bend */
    SETTLED_LEVEL,
    SETTLED_RIGID_TILT, /* 一体傾斜 */
    SETTLED_SAG,        /* the middle is low */
    SETTLED_HOG,        /* the middle is high */
} SettledShape;

typedef struct {
    double tilt_per_mille;        /* 傾斜角: the steepest segment */
    double deformation_per_mille; /* 変形角: the largest change of slope; NAN without three points in line */
    double relative_mm; /* 相対沈下量: the largest departure from the chord, up positive; or NAN */
    double steepest_m;  /* the length of the steepest segment */
} LineMeasures;

typedef struct {
    Floor floor;
    FloorExtent extent; /* in the axes of the house */
    FloorLines lines;
    Plane plane;
    double overall_per_mille; /* the plane's steepest slope: the tilt of the house as a whole */

    /* The largest over all lines. Off a grid the plane counts too: its slope as a tilt, and the spread of
     * its residuals as a relative settlement. */
    double tilt_per_mille, deformation_per_mille, relative_mm;
    double differential_mm; /* 不同沈下量: highest minus lowest */
    bool short_segment;     /* the tilt is taken over less than 1 m, where a reading's error weighs much */
    SettledShape shape;
} Settlement;

typedef struct {
    double line_tolerance_m;
    double bent_per_mille, bent_mm; /* the deformation angle, else the relative settlement, of a bent floor */
} SettlementSettings;

/* The floor has 3 to FLOOR_MAX_POINTS distinct points, not on one line; the result points into it. */
void settlement_measure(Settlement *settlement, const Floor *floor, SettlementSettings settings);

/* The measures along one row or column: AIJ 小規模建築物基礎設計指針, as 小規模建築物の沈下修復方法の手引き
 * uses them in its table 1-2.
 *
 *     slope of a segment     θi = (z[i] − z[i−1])/distance
 *     tilt                   max |θi|
 *     deformation angle      max |θi+1 − θi|
 *     relative settlement    the z[i] − chord of greatest size; the chord joins the line's two ends
 *
 * Levels z are in mm and distances in m, so slopes are per mille. */
LineMeasures settlement_along(const Settlement *settlement, const FloorLine *line);

/* ジャッキアップ量: the lift that brings a point up to the highest. */
double settlement_lift_mm(const Settlement *settlement, size_t point);

const char *settled_shape_id(SettledShape shape);
