/* The shaking from which a lot's ground gives way. */
#pragma once

#include "calc/liquefaction/sensitivity.h"

typedef struct {
    double magnitude;
    double least_gal, most_gal;           /* the span that is searched */
    double h1_m, h1_to_gal;               /* the limit of H1 in weaker shaking */
    double large_h1_m, large_h1_from_gal; /* and in stronger */
} DamageRule;

/* The thickest crust through which liquefaction still harms a house: 人見,
 * 宅地耐震設計における地盤の液状化評価法に関する研究, for both ends; linear between them (ours).
 *
 *     limit = 3 m up to 200 gal, and 7 m from 350 gal */
double damage_h1_limit_m(const DamageRule *rule, double gal);

/* `damage_gal` (ours): the least whole acceleration from 50 to 1000 gal, at M 7.5, at which
 *
 *     (PL ≥ 5 or Dcy ≥ 5 cm)   and   H1 by sand alone ≤ damage_h1_limit_m()
 *
 * The first test is that of the rank, and follows its settings. `low` takes unknown ground at its worst and
 * `high` at its best, each in the weakest of the lot's surveys. A survey without a rank counts only with its
 * known ground, as it governs no rank either. An end that holds to 1000 gal is NAN. */
Range damage_gal_of(JudgedLot lot, const Rules *rules, const Scenario *medium, const DamageRule *rule);
