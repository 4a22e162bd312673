/* How likely the shaking is that would make a lot's ground give way, and what that means in money. */
#pragma once

#include "calc/risk/damage_gal.h"
#include "calc/risk/shaking_chances.h"

typedef struct {
    DamageRule damage;
    IntensityModel intensity;
    double tilted_share; /* of the houses on liquefied ground, those that tilt by 1/100 or more */
} RiskSettings;

/* One end of what is known. Where the ground holds to the strongest shaking tried, it has no figures. */
typedef struct {
    double damage_gal;
    const char *intensity; /* its class, or "" */
    double p30;            /* NAN also where the chances of shaking are unknown */
} RiskEnd;

typedef struct {
    RiskEnd worst, best;
    double p30_at_most; /* that of the strongest shaking tried, where even the worst end holds; else NAN */
    double expected_repair_yen;
    bool works_unlikely_to_pay;
} Risk;

/* That of a lot without a rank. */
Risk risk_unknown(void);

/* `chances` is NULL where they are unknown. P30 is held to three decimals, as the summary prints it. */
Risk risk_of(Range damage_gal, const ShakingChances *chances, const RiskSettings *settings);

/* Weighs the risk in money (ours). `works_yen` is NAN without a design.
 *
 *     expected repair in 30 years = P30 × 0.39 × the middle of `repair_yen`
 *     the works are unlikely to pay where even their lowest price exceeds P30 × the top of `repair_yen`
 *
 * 0.39 is the share of 20,752 detached households on liquefied ground in Chiba, 2011, whose house was classed
 * 半壊 or worse. The average takes every such shaking to liquefy the lot, and leaves out smaller tilts,
 * pipes, lodging and resale value. */
void risk_weigh(Risk *risk, Range repair_yen, Range works_yen, const RiskSettings *settings);
