/* The second opinion: Boulanger and Idriss (2014), CPT and SPT based liquefaction triggering procedures,
 * "B&I" below. FL = CRR·MSF·Kσ / CSR.
 *
 * Used to 20 m. Depth z is in m, stress in kPa and Fc in %; Pa = 101.325 kPa. The report was not seen: the
 * formulas were compared across public implementations. FL is checked against another program's output at
 * three depths of loose sand, in tests/data/boulanger-idriss-profile.csv. */
#include "calc/liquefaction/boulanger_idriss.h"

#include "calc/liquefaction/standard.h"

/* Correction for rod length CR (ロッド長補正): B&I. The rod is taken as z + 1.5 m long.
 *
 *     Rod, m    under 3   3 to 4   4 to 6   6 to 10   from 10
 *     CR         0.75      0.80     0.85     0.95      1.00
 *
 * A length on a boundary takes the higher factor. */
static double rod_factor_at(double depth_m) {
    double rod_m = depth_m + 1.5;
    if (!known(rod_m))
        return NAN;
    return rod_m < 3.0 ? 0.75 : rod_m < 4.0 ? 0.80 : rod_m < 6.0 ? 0.85 : rod_m < 10.0 ? 0.95 : 1.0;
}

/* Increment of N for fines Δ(N1)60 (細粒分補正): B&I.
 *
 *     Δ(N1)60 = exp[1.63 + 9.7/(Fc + 0.01) − (15.7/(Fc + 0.01))²]
 *
 * For Fc from 0 to 100 %. */
static double fines_increment(double fc_pct) {
    double fc = fc_pct + 0.01;
    return exp(1.63 + 9.7 / fc - pow(15.7 / fc, 2));
}

/* Equivalent clean-sand blow count (N1)60cs (補正N値), Ncs below: B&I.
 *
 *     Ncs = CN·CR·N60 + Δ(N1)60
 *     CN  = (Pa/σ')^m, at most 1.7
 *     m   = 0.784 − 0.0768·√min(Ncs, 46)
 *
 * σ' > 0 is the effective stress at which N was measured. Solved by iteration, to 1e-5. The corrections for
 * borehole and sampler are taken as 1. */
double boulanger_idriss_ncs(double n60, double rod_factor, double fc_pct, double effective_kpa) {
    double increment = fines_increment(fc_pct);
    double ncs = n60 + increment;
    /* CN depends on Ncs through its exponent; the iteration contracts. */
    for (int pass = 0; pass < 100; pass++) {
        double exponent = 0.784 - 0.0768 * sqrt(at_most(ncs, 46.0));
        double next =
            at_most(pow(ATMOSPHERE_KPA / effective_kpa, exponent), 1.7) * rod_factor * n60 + increment;
        bool settled = fabs(next - ncs) < 1e-5;
        ncs = next;
        if (settled)
            break;
    }
    return ncs;
}

/* Cyclic resistance ratio (液状化抵抗比) at magnitude M and effective stress σ' > 0: B&I.
 *
 *     R   = CRR·MSF·Kσ
 *     CRR = exp[Ncs/14.1 + (Ncs/126)² − (Ncs/23.6)³ + (Ncs/25.4)⁴ − 2.8], and 2 from Ncs 37.5
 *     MSF = 1 + (MSFmax − 1)·[8.64·exp(−M/4) − 1.325]     MSFmax = 1.09 + (Ncs/31.5)², at most 2.2
 *     Kσ  = 1 − Cσ·ln(σ'/Pa), at most 1.1                 Cσ = 1/[18.9 − 2.55·√min(Ncs, 37)] */
double boulanger_idriss_resistance(double ncs, double magnitude, double effective_kpa) {
    double crr = ncs >= 37.5
                     ? 2.0
                     : exp(ncs / 14.1 + pow(ncs / 126.0, 2) - pow(ncs / 23.6, 3) + pow(ncs / 25.4, 4) - 2.8);
    double k_sigma =
        at_most(1.0 - log(effective_kpa / ATMOSPHERE_KPA) / (18.9 - 2.55 * sqrt(at_most(ncs, 37.0))), 1.1);
    double msf =
        1.0 + (at_most(1.09 + pow(ncs / 31.5, 2), 2.2) - 1.0) * (8.64 * exp(-magnitude / 4.0) - 1.325);
    return crr * msf * k_sigma;
}

/* The steps above with N60 = 1.2·N, for the Japanese hammer. */
static Resistance resistance(Element element, Shaking shaking) {
    double ncs = boulanger_idriss_ncs(JAPANESE_HAMMER * element.n, rod_factor_at(element.depth_m),
                                      element.fc_pct, element.tested_effective_kpa);
    return (Resistance){ncs - fines_increment(element.fc_pct), ncs,
                        boulanger_idriss_resistance(ncs, shaking.magnitude, element.stress.effective_kpa)};
}

/* Cyclic stress ratio CSR (繰返しせん断応力比): B&I.
 *
 *     CSR = 0.65·(amax/g)·(σ/σ')·rd     rd = exp(α + β·M), g = 980 gal
 *     α   = −1.012 − 1.126·sin(z/11.73 + 5.133)
 *     β   =  0.106 + 0.118·sin(z/11.28 + 5.142)
 *
 * amax is in gal, and the angles are in radians. */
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
