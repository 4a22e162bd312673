/* The classes that a tilted timber house might be given after an earthquake. They are indicative: an
 * assessor measures on site, and also counts sinking against the ground around, which levels do not show. */
#pragma once

typedef struct {
    const char *id;
    double payout_pct; /* of the sum insured */
} InsuranceClass;

/* Class of earthquake insurance (地震保険) for damage by liquefaction: the higher of those by tilt and by
 * settlement.
 *
 *     id                        total   large_half   small_half   partial   below
 *     pays, %                    100        60           30          5        0
 *     tilt over, degrees          1        0.8          0.5         0.2
 *     or settlement over, mm     300       200          150         100
 *
 * Where one is unknown and the other reaches no class, the id is NULL and the payout NAN. */
InsuranceClass insurance_class(double tilt_per_mille, double settlement_mm);

/* The id of the class on a damage certificate (罹災証明), by tilt; NULL for an unknown tilt.
 *
 *     total 全壊 from 1/20;   large_half 大規模半壊 from 1/60;   half 半壊 from 1/100;   else below */
const char *certificate_class(double tilt_per_mille);

/* atan(tilt/1000), in degrees. */
double tilt_degrees(double tilt_per_mille);
