/* The classes that a tilted timber house might be given after an earthquake. They are indicative: an
 * assessor measures on site, and also counts sinking against the ground around, which levels do not show. */
#pragma once

typedef struct {
    const char *id;
    double payout_pct; /* of the sum insured */
} InsuranceClass;

/* 地震保険, damage by liquefaction: the higher of the classes by tilt and by settlement. */
InsuranceClass insurance_class(double tilt_per_mille, double settlement_mm);

/* The id of the class on a damage certificate (罹災証明), by tilt. */
const char *certificate_class(double tilt_per_mille);

double tilt_degrees(double tilt_per_mille);
