#include "calc/repair/footing.h"

#include "calc/numbers/curve.h"
#include "calc/numbers/value.h"

BeamForces beam_forces(double even_kn_m, double point_kn, double span_m) {
    double fixed_end_knm = even_kn_m * span_m * span_m / 12.0 + point_kn * span_m / 8.0;
    return (BeamForces){fixed_end_knm, 1.3 * fixed_end_knm,
                        even_kn_m * span_m * span_m / 8.0 + point_kn * span_m / 4.0,
                        even_kn_m * span_m / 2.0 + point_kn / 2.0};
}

#define ANGLES_DEG                                                                                           \
    { 0, 5, 10, 15, 20, 25, 28, 32, 36, 40 }

BearingFactors bearing_factors(double phi_deg) {
    static const Curve NC = {10, ANGLES_DEG, {5.1, 6.5, 8.3, 11.0, 14.8, 20.7, 25.8, 35.5, 50.6, 75.3}};
    static const Curve NGAMMA = {10, ANGLES_DEG, {0, 0.1, 0.4, 1.1, 2.9, 6.8, 11.2, 22.0, 44.4, 93.7}};
    static const Curve NQ = {10, ANGLES_DEG, {1.0, 1.6, 2.5, 3.9, 6.4, 10.7, 14.7, 23.2, 37.8, 64.2}};
    return (BearingFactors){curve_at(&NC, phi_deg), curve_at(&NGAMMA, phi_deg), curve_at(&NQ, phi_deg)};
}

double friction_angle_deg(double n) {
    return at_most(sqrt(20.0 * n) + 15.0, 40.0);
}

/* Table 3-2-1. Its square and its strip are the two ends of its rectangle. */
static double shape_alpha(Footing footing) {
    return 1.0 + 0.2 * footing.width_m / footing.length_m;
}

static double shape_beta(Footing footing) {
    return 0.5 - 0.2 * footing.width_m / footing.length_m;
}

/* The bracket of formulas 3.8 and 3.9: α·c·Nc + β·γ1·B·Nγ + share·γ2·Df·Nq. */
static double ultimate_kpa(Footing footing, FootingSoil soil, double embedment_share) {
    BearingFactors factors = bearing_factors(soil.phi_deg);
    return shape_alpha(footing) * soil.cohesion_kpa * factors.nc +
           shape_beta(footing) * soil.gamma_under_kn_m3 * footing.width_m * factors.ngamma +
           embedment_share * soil.gamma_beside_kn_m3 * footing.depth_m * factors.nq;
}

double bearing_short_term_kpa(Footing footing, FootingSoil soil) {
    return 2.0 / 3.0 * ultimate_kpa(footing, soil, 0.5);
}

double bearing_long_term_kpa(Footing footing, FootingSoil soil) {
    return ultimate_kpa(footing, soil, 1.0) / 3.0;
}

double weak_layer_stress_kpa(Footing footing, double pressure_kpa, double below_m, double gamma_kn_m3) {
    return pressure_kpa / (1.0 + below_m / footing.width_m) / (1.0 + below_m / footing.length_m) +
           gamma_kn_m3 * below_m;
}

double weak_layer_bearing_kpa(Footing footing, double cohesion_kpa, double below_m, double gamma_kn_m3) {
    return shape_alpha(footing) * 5.1 * cohesion_kpa / 3.0 + gamma_kn_m3 * below_m;
}
