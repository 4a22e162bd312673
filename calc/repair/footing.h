/* The footing beam between supports, and the ground under a spread footing: formulas 3.5 to 3.11 of
 * 小規模建築物の沈下修復方法の手引き (住宅地盤品質協会, 2013). */
#pragma once

typedef struct {
    double fixed_end_knm;  /* (3.5) C */
    double design_end_knm; /* 1.3·C, the most that a beam over two spans takes */
    double middle_knm;     /* (3.6) M0 */
    double shear_kn;       /* (3.7) Q */
} BeamForces;

/* Forces in a footing beam (基礎梁) with fixed ends: formulas 3.5 to 3.7.
 *
 *     C = W·L²/12 + P·L/8     M0 = W·L²/8 + P·L/4     Q = W·L/2 + P/2
 *
 * The span L in m carries an even load W in kN/m and a load P in kN at its middle. */
BeamForces beam_forces(double even_kn_m, double point_kn, double span_m);

typedef struct {
    double nc, ngamma, nq;
} BearingFactors;

/* Bearing capacity factors (支持力係数): table 3-2-2. Linear between the angles, and level from 40°.
 *
 *     φ     0°    5°   10°   15°   20°   25°   28°   32°   36°   40°
 *     Nc   5.1   6.5   8.3  11.0  14.8  20.7  25.8  35.5  50.6  75.3
 *     Nγ   0     0.1   0.4   1.1   2.9   6.8  11.2  22.0  44.4  93.7
 *     Nq   1.0   1.6   2.5   3.9   6.4  10.7  14.7  23.2  37.8  64.2 */
BearingFactors bearing_factors(double phi_deg);

/* Angle of internal friction φ (内部摩擦角) of sand, in degrees: under formula 3.8.
 *
 *     φ = √(20·N) + 15, at most 40 */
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

/* Short-term and long-term allowable bearing (短期・長期許容支持力度), in kPa: formulas 3.8 and 3.9.
 *
 *     short-term = ⅔·(α·c·Nc + β·γ1·B·Nγ + ½·γ2·Df·Nq)
 *     long-term  = ⅓·(α·c·Nc + β·γ1·B·Nγ + γ2·Df·Nq)
 *     α = 1 + 0.2·B/L     β = 0.5 − 0.2·B/L     (table 3-2-1)
 *
 * Width B, length L and depth Df are in m, c in kPa and γ in kN/m³. The source prints Nc in the second term;
 * it is Nγ. */
double bearing_short_term_kpa(Footing footing, FootingSoil soil);
double bearing_long_term_kpa(Footing footing, FootingSoil soil);

/* Stress p' on a lower layer (下部層に生じる応力), in kPa: formula 3.10.
 *
 *     p' = p·B·L/[(B + Df')·(L + Df')] + γ1·Df'
 *
 * The layer is Df' = `below_m` under a footing that presses with p. γ1 is that of the soil between them. */
double weak_layer_stress_kpa(Footing footing, double pressure_kpa, double below_m, double gamma_kn_m3);

/* Long-term bearing qa' of that layer, a clay (下部粘性土の長期許容支持力度), in kPa: formula 3.11.
 *
 *     qa' = 5.1·α·c/3 + γ1·Df'
 *
 * The source counts the overburden γ1·Df' 4/3 times; here it counts once, as in 3.10. */
double weak_layer_bearing_kpa(Footing footing, double cohesion_kpa, double below_m, double gamma_kn_m3);
