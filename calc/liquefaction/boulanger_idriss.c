/* Boulanger and Idriss (2014), SPT-based triggering: the second opinion. Valid to 20 m. */
#include "calc/liquefaction/boulanger_idriss.h"

#include "calc/liquefaction/standard.h"

static double rod_factor_at(double depth_m) {
    double rod_m = depth_m + 1.5;
    return rod_m < 3.0 ? 0.75 : rod_m < 4.0 ? 0.80 : rod_m < 6.0 ? 0.85 : rod_m < 10.0 ? 0.95 : 1.0;
}

static double fines_increment(double fc_pct) {
    double fc = fc_pct + 0.01;
    return exp(1.63 + 9.7 / fc - pow(15.7 / fc, 2));
}

double boulanger_idriss_ncs(double n60, double rod_factor, double fc_pct, double effective_kpa) {
    double increment = fines_increment(fc_pct);
    double ncs = n60 + increment;
    /* CN depends on Ncs through its exponent; the iteration contracts. */
    for (int pass = 0; pass < 100; pass++) {
        double exponent = 0.784 - 0.0768 * sqrt(fmin(ncs, 46.0));
        double next = fmin(1.7, pow(ATMOSPHERE_KPA / effective_kpa, exponent)) * rod_factor * n60 + increment;
        bool settled = fabs(next - ncs) < 1e-5;
        ncs = next;
        if (settled)
            break;
    }
    return ncs;
}

double boulanger_idriss_resistance(double ncs, double magnitude, double effective_kpa) {
    double crr = ncs >= 37.5
                     ? 2.0
                     : exp(ncs / 14.1 + pow(ncs / 126.0, 2) - pow(ncs / 23.6, 3) + pow(ncs / 25.4, 4) - 2.8);
    double k_sigma =
        fmin(1.1, 1.0 - log(effective_kpa / ATMOSPHERE_KPA) / (18.9 - 2.55 * sqrt(fmin(ncs, 37.0))));
    double msf = 1.0 + (fmin(2.2, 1.09 + pow(ncs / 31.5, 2)) - 1.0) * (8.64 * exp(-magnitude / 4.0) - 1.325);
    return crr * msf * k_sigma;
}

static Resistance resistance(Element element, Shaking shaking) {
    double ncs = boulanger_idriss_ncs(JAPANESE_HAMMER * element.n, rod_factor_at(element.depth_m),
                                      element.fc_pct, element.tested_effective_kpa);
    return (Resistance){ncs - fines_increment(element.fc_pct), ncs,
                        boulanger_idriss_resistance(ncs, shaking.magnitude, element.stress.effective_kpa)};
}

/* CSR */
static double stress_ratio(Element element, Shaking shaking) {
    double alpha = -1.012 - 1.126 * sin(element.depth_m / 11.73 + 5.133);
    double beta = 0.106 + 0.118 * sin(element.depth_m / 11.28 + 5.142);
    return 0.65 * (shaking.amax_gal / GRAVITY_GAL) *
           (element.stress.total_kpa / element.stress.effective_kpa) * exp(alpha + beta * shaking.magnitude);
}

const Standard STANDARD_BOULANGER_IDRISS = {
    .id = "boulanger_idriss_2014",
    .family = "boulanger_idriss",
    .resistance = resistance,
    .stress_ratio = stress_ratio,
};
