/* How much of a lot's survey a boring that it shares with its neighbours would settle. */
#pragma once

#include "calc/lot/survey_order.h"

/* From the least to the most that a lot asks of the drilling plan. */
typedef enum {
    HOLE_NO_USE,
    HOLE_IF_ON_LOT, /* none is drilled for it, but one that stands on it spares its survey */
    HOLE_IF_NEAR,   /* the same for one within reach */
    HOLE_NEAR,      /* it needs one within reach */
    HOLE_ON_LOT,
} HoleNeed;

typedef struct {
    HoleNeed need;
    Need besides;   /* what the lot still needs where its hole stands on another lot */
    double depth_m; /* below today's ground */
    size_t grading_tests, plasticity_tests;
} HoleOrder;

/* A borrowed boring gives a sounding its soil, its water and the ground below its end. It never gives N to
 * the sounding's own steps, and a lot that has a boring borrows none. So (ours):
 *
 * - A boring, deeper hole or first survey: near. On the lot if it cannot share, or its log lacks a needed N.
 *   Besides, a sounding if it has no survey, and a water level if its own is doubted.
 * - A water level: if near, where no level was read on the lot or within reach of it.
 * - Its own sounding: if on the lot, where it has no survey.
 * - Grading: no use, since the samples are of the lot's own boring.
 *
 * `can_share` is whether a new boring on another lot would be used for this one. A hole goes 20 m below both
 * today's ground and the finished ground, in whole metres. */
HoleOrder hole_order(JudgedLot lot, const SurveyOrder *order, double fill_m, bool can_share,
                     const Rules *rules, const Scenario *scenario);
