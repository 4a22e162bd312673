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

/* The four dimensionless numbers of one drain, for pore_pressure_peak(). No published design chart was seen.
 *
 *     cycle ratio                        Neq/NL
 *     time factor (時間係数)             Td = ks·td/(mv·γw·a²)     γw = 9.8 kN/m³
 *     radius ratio                       a/b
 *     well resistance (ウェルレジスタンス)   Rw = (8/π²)·(ks/kd)·(H/a)²
 *
 * a is the drain's radius, H its length and b is grid_cell_radius_m(), all in m. ks is in m/s here, td in s
 * and mv in m²/kN. */
DrainCell drain_cell(const DrainProblem *problem, double pitch_m);

/* Peak ru at a pitch: the worst point's or the mean, as the problem asks. */
double drain_peak_ru(const DrainProblem *problem, double pitch_m);

/* The widest multiple of `step_m` within `pitch_m` that keeps ru at or under `allowed_ru`; NAN if none. */
double drain_widest_pitch_m(const DrainProblem *problem, double allowed_ru, Range pitch_m, double step_m);

/* Equivalent cycles Neq (等価繰返し回数) and their duration td (有効継続時間), unconfirmed but for M 7.5.
 *
 *     M        6    7   7.5    8
 *     Neq      5   10   15    20
 *     td, s    2    6    9    12
 *
 * Linear between the points, and level outside them. */
double drain_cycles(double magnitude);
double drain_duration_s(double magnitude);

/* Permeability ks (透水係数) from the 20 % grain size, by Creager. The factors are settings (unconfirmed).
 *
 *     ks = 0.359·D20^2.327
 *
 * ks is in cm/s and D20 in mm. No range of D20 is enforced. */
double creager_cm_s(const DrainSettings *settings, double d20_mm);
