/* The pitch of gravel drains in one uniform soil. */
#pragma once

#include "calc/countermeasure/option.h"
#include "calc/countermeasure/pore_pressure.h"

typedef struct {
    double cycles, duration_s; /* Neq and td */
    double cycles_to_liquefy;  /* NL */
    double ks_cm_s, kd_cm_s, mv_m2_kn;
    double diameter_m, length_m;
    Grid grid;
    bool limit_mean;
} DrainProblem;

DrainCell drain_cell(const DrainProblem *problem, double pitch_m);

/* Peak ru at a pitch: the worst point's or the mean, as the problem asks. */
double drain_peak_ru(const DrainProblem *problem, double pitch_m);

/* The widest multiple of `step_m` within `pitch_m` that keeps ru at or under `allowed_ru`; NAN if none. */
double drain_widest_pitch_m(const DrainProblem *problem, double allowed_ru, Range pitch_m, double step_m);

/* Equivalent cycles Neq and their duration td by magnitude, level outside M 6 to 8 (unconfirmed but for
 * M 7.5). */
double drain_cycles(double magnitude);
double drain_duration_s(double magnitude);

/* Permeability from the 20 % grain size by Creager, cm/s. */
double creager_cm_s(const DrainSettings *settings, double d20_mm);
