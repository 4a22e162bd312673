/* The footing beam between supports, and the ground under a spread footing: formulas 3.5 to 3.11 of
 * 小規模建築物の沈下修復方法の手引き (住宅地盤品質協会, 2013). */
#pragma once

typedef struct {
    double fixed_end_knm;  /* (3.5) C */
    double design_end_knm; /* 1.3·C, the most that a beam over two spans takes */
    double middle_knm;     /* (3.6) M0 */
    double shear_kn;       /* (3.7) Q */
} BeamForces;

/* A span under an even load W and a load P at its middle. */
BeamForces beam_forces(double even_kn_m, double point_kn, double span_m);

typedef struct {
    double nc, ngamma, nq;
} BearingFactors;

/* Table 3-2-2, interpolated; level from 40°. */
BearingFactors bearing_factors(double phi_deg);

/* φ = √(20·N) + 15, at most 40°. */
double friction_angle_deg(double n);

/* A rectangle with width ≤ length. A strip's length is INFINITY. */
typedef struct {
    double width_m, length_m, depth_m;
} Footing;

/* Unit weights are submerged ones below the water table. */
typedef struct {
    double cohesion_kpa, phi_deg;
    double gamma_under_kn_m3, gamma_beside_kn_m3; /* γ1, γ2 */
} FootingSoil;

/* (3.8) and (3.9): allowable bearing, kPa. The source prints Nc in their second term; it is Nγ. */
double bearing_short_term_kpa(Footing footing, FootingSoil soil);
double bearing_long_term_kpa(Footing footing, FootingSoil soil);

/* (3.10) Stress, kPa, on a layer `below_m` under a footing that presses with `pressure_kpa`. */
double weak_layer_stress_kpa(Footing footing, double pressure_kpa, double below_m, double gamma_kn_m3);

/* (3.11) Long-term bearing of that layer, a clay, kPa. The source counts the overburden 4/3 times; here
 * it counts once. */
double weak_layer_bearing_kpa(Footing footing, double cohesion_kpa, double below_m, double gamma_kn_m3);
