/* Long-term capacity of a small steel pipe pile, by formulas 3.1 to 3.4 of
 * 小規模建築物の沈下修復方法の手引き (住宅地盤品質協会, 2013). */
#pragma once

#include "calc/ground/profile.h"

typedef struct {
    double diameter_mm, wall_mm;
    double strength_n_mm2; /* F; 235 for STK400 */
} Pipe;

/* (3.2) Ultimate tip resistance, kN: 200·N·Ap, with Ap the closed tip's area. */
double pile_tip_kn(Pipe pipe, double mean_n);

/* Its variant for a tip in clay: 6·c·Ap. */
double pile_clay_tip_kn(Pipe pipe, double cohesion_kpa);

/* (3.3) Ultimate friction over one layer, kN: π·D·τ·L. */
double pile_friction_kn(Pipe pipe, double friction_kpa, double length_m);

/* (3.1) Long-term capacity from the ground, kN. */
double pile_ground_capacity_kn(double tip_kn, double friction_kn);

/* (3.4) Long-term capacity of the steel, kN: Fc·A·(1 − α1)/3, after 1 mm of corrosion on the outside.
 * Pile makers divide by 1.5; the source's 3 is the safer. 0 for a pile too slender to carry anything. */
double pile_steel_capacity_kn(Pipe pipe, double length_m);

/* Cohesion, kPa: 6.25·N from a boring, qu/2 from a sounding (both unconfirmed); NAN without a test. */
double slice_cohesion_kpa(const Slice *slice);

/* Ultimate skin friction τ, kPa: c in clay, 10·N/3 in sand; 0 in peat and where N is unknown. */
double slice_friction_kpa(const Slice *slice);

/* Ultimate friction, kN, of the ground between two depths. */
double pile_shaft_kn(Pipe pipe, const Profile *profile, double top_m, double bottom_m);
