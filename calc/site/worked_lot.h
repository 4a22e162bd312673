/* A lot's ground after a plan's fill and lowering of the water, at each of its surveys. */
#pragma once

#include "calc/countermeasure/plan.h"
#include "calc/lot/basis.h"

/* Plans meet the target where H1 by sand alone is over this, with untested ground at its worst. */
#define SITE_TARGET_H1_M 3.0

/* A lot that has a rank, as it was surveyed. */
typedef struct {
    const Site *sites; /* of its ranked surveys, the governing one first */
    size_t count;
    const House *house;
    double drain_pitch_m, compaction_pitch_m; /* a contractor's proposals, or NAN */
    bool house_beside;
} LotGround;

typedef struct {
    const LotGround *ground;
    /* One for each survey. The worst of those that miss the target comes first, and has the rest as `others`.
     */
    const DesignInput *inputs;
    bool governing_leads; /* that first is the survey that gives the lot its rank */
    Range settlement_cm;  /* the greatest at any survey */
    Plan own;             /* the lot's own options on this ground, as far as they have been designed */
} WorkedLot;

/* The bytes of storage, aligned for a double, that worked_lot() needs and its result points into. */
size_t worked_lot_bytes(const LotGround *ground);

/* No fill goes under a standing house, and the water falls no deeper than dewatering reaches. */
void worked_lot(WorkedLot *lot, const LotGround *ground, const Basis *basis, double fill_m,
                double lower_water_m, void *storage);

bool verdict_at_target(const Verdict *verdict);

/* The least fill, or the least lowering, at which every survey meets the target: a multiple of 0.1 m, found
 * by bisection. NAN where the limit in the settings is not enough. */
double least_fill_m(const LotGround *ground, const Basis *basis);
double least_lowering_m(const LotGround *ground, const Basis *basis);
