/* FL = R / L by 道路橋示方書 V 耐震設計編 (Japan Road Association), 2012 and 2017, "JRA" below.
 *
 * The editions differ in the correction for fines and in the strength of loose sand. Depth z is in m, stress
 * in kPa, Fc in % and grain sizes in mm. The book was not seen: the formulas were compared across public
 * implementations and published excerpts. FL of sand is checked against other programs' output, in
 * tests/data/jra-2012-point.csv and jra-profile.csv. */
#include "calc/liquefaction/standard.h"

#include <assert.h>

/* N at an effective stress of 100 kPa, N1 (換算N値): JRA 2012 and 2017.
 *
 *     N1 = 170·N/(σ' + 70)
 *
 * σ' is the effective stress at which N was measured. */
static double normalised_n(Element element) {
    return 170.0 * element.n / (element.tested_effective_kpa + 70.0);
}

/* Gravel (礫質土) has D50 ≥ 2 mm. Soil without a D50 is taken as sand. */
static bool is_gravel(Element element) {
    return element.d50_mm >= 2.0;
}

/* Corrected N of gravel, Na (補正N値): JRA 2012 and 2017.
 *
 *     Na = [1 − 0.36·log10(D50/2)]·N1, and at least 0
 *
 * For D50 from 2 to 10 mm. Gravel gets no correction for fines. */
static double gravel_na(Element element) {
    return fmax(0.0, 1.0 - 0.36 * log10(element.d50_mm / 2.0)) * normalised_n(element);
}

/* Dynamic shear strength ratio R (動的せん断強度比), from the cyclic triaxial strength ratio RL
 * (繰返し三軸強度比): JRA 2012 and 2017.
 *
 *     R  = cw·RL
 *     RL = 0.0882·√(Na/1.7)                            Na < 14, 2012
 *          0.0882·√[(0.85·Na + 2.1)/1.7]               Na < 14, 2017
 *          0.0882·√(Na/1.7) + 1.6e-6·(Na − 14)^4.5     Na ≥ 14
 *     cw = 1                   level 1, and type I motion
 *          1                   type II motion, RL ≤ 0.1
 *          3.3·RL + 0.67       type II motion, 0.1 < RL ≤ 0.4
 *          2                   type II motion, RL > 0.4
 *
 * For Na ≥ 0. `loose_na` is the edition's numerator under the root for Na < 14. */
static Resistance resistance(Element element, Shaking shaking, double na, double loose_na) {
    double rl =
        na < 14.0 ? 0.0882 * sqrt(loose_na / 1.7) : 0.0882 * sqrt(na / 1.7) + 1.6e-6 * pow(na - 14.0, 4.5);
    double cw = shaking.motion == MOTION_TYPE_II ? (rl <= 0.1   ? 1.0
                                                    : rl <= 0.4 ? 3.3 * rl + 0.67
                                                                : 2.0)
                                                 : 1.0;
    return (Resistance){normalised_n(element), na, cw * rl};
}

/* Corrected N of sand, Na (補正N値), and R from it: JRA 2012.
 *
 *     Na = c1·N1 + c2
 *     c1 = 1 for Fc < 10;   (Fc + 40)/50 for 10 ≤ Fc < 60;   Fc/20 − 1 for Fc ≥ 60
 *     c2 = 0 for Fc < 10;   (Fc − 10)/18 for Fc ≥ 10 */
static Resistance resistance_2012(Element element, Shaking shaking) {
    double fc = element.fc_pct;
    double c1 = fc < 10.0 ? 1.0 : fc < 60.0 ? (fc + 40.0) / 50.0 : fc / 20.0 - 1.0;
    double c2 = fmax(0.0, (fc - 10.0) / 18.0);
    double na = is_gravel(element) ? gravel_na(element) : c1 * normalised_n(element) + c2;
    return resistance(element, shaking, na, na);
}

/* Corrected N of sand, Na (補正N値), and R from it: JRA 2017.
 *
 *     Na  = cFC·(N1 + 2.47) − 2.47
 *     cFC = 1 for Fc < 10;   (Fc + 20)/30 for 10 ≤ Fc < 40;   (Fc − 16)/12 for Fc ≥ 40 */
static Resistance resistance_2017(Element element, Shaking shaking) {
    double fc = element.fc_pct;
    double c_fc = fc < 10.0 ? 1.0 : fc < 40.0 ? (fc + 20.0) / 30.0 : (fc - 16.0) / 12.0;
    double na = is_gravel(element) ? gravel_na(element) : c_fc * (normalised_n(element) + 2.47) - 2.47;
    return resistance(element, shaking, na, 0.85 * na + 2.1);
}

/* Seismic shear stress ratio L (地震時せん断応力比): JRA 2012 and 2017.
 *
 *     L = rd·khgL·σ/σ'     rd = 1 − 0.015·z
 *
 * σ and σ' are the total and effective stress under the finished ground. khgL is from shaking_of().
 * For z to 20 m. */
static double stress_ratio(Element element, Shaking shaking) {
    return (1.0 - 0.015 * element.depth_m) * shaking.khgl * element.stress.total_kpa /
           element.stress.effective_kpa;
}

/* Soil to be assessed (液状化の判定を行う土層): JRA 2012 and 2017, beyond the limits that all standards share
 * in calc/ground/properties.c.
 *
 *     water table ≤ 10 m deep,   D50 ≤ 10 mm,   D10 ≤ 1 mm
 *
 * A grain size that was not measured excludes nothing. */
static bool covers(const Slice *slice, double water_m) {
    return water_m <= 10.0 && !(slice->d50_mm > 10.0) && !(slice->lab.d10_mm > 1.0);
}

const Standard STANDARD_JRA_2017 = {
    .id = "jra2017",
    .family = "jra",
    .resistance = resistance_2017,
    .stress_ratio = stress_ratio,
    .covers = covers,
};
const Standard STANDARD_JRA_2012 = {
    .id = "jra2012",
    .family = "jra",
    .resistance = resistance_2012,
    .stress_ratio = stress_ratio,
    .covers = covers,
};

/* Natural period of the ground TG (地盤の基本固有周期), in s: JRA 2012 and 2017.
 *
 *     TG = 4·Σ(H/Vs)     Vs = 100·N^(1/3) in clay, and 80·N^(1/3) in sand and gravel
 *
 * H is a slice's thickness in m, and Vs is in m/s. The sum ends at the seismic base (耐震設計上の基盤面): the
 * first bedrock, clay with N ≥ 25, or other soil with N ≥ 50. Ground without N adds nothing (ours): that
 * shortens TG, and the stiffer class has the higher khgL. */
double jra_ground_period_s(const Profile *profile) {
    double period_s = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        bool clay = soil_is_cohesive(slice->soil);
        double n = slice->n.value;
        if ((slice->layer && slice->layer->bedrock) || n >= (clay ? 25.0 : 50.0))
            break;
        /* The formulas hold from N = 1; softer ground is taken at that. */
        if (known(n))
            period_s += 4.0 * slice_thickness_m(slice) / ((clay ? 100.0 : 80.0) * cbrt(fmax(n, 1.0)));
    }
    return period_s;
}

/* Ground class (地盤種別): JRA 2012 and 2017.
 *
 *     I for TG < 0.2 s;   II for 0.2 ≤ TG < 0.6 s;   III for TG ≥ 0.6 s
 *
 * An unknown TG gives class I, which has the highest khgL. */
GroundClass jra_ground_class(double period_s) {
    return period_s >= 0.6 ? GROUND_CLASS_III : period_s >= 0.2 ? GROUND_CLASS_II : GROUND_CLASS_I;
}

/* Design seismic coefficient at the surface khgL (設計水平震度) for level 2 shaking, before the regional
 * factor: JRA 2012 and 2017.
 *
 *     Ground class       I      II     III
 *     Type I motion     0.50   0.45   0.40
 *     Type II motion    0.80   0.70   0.60 */
double jra_level2_coefficient(GroundClass ground, Motion motion) {
    static const double KHGL[2][3] = {{0.50, 0.45, 0.40}, {0.80, 0.70, 0.60}};
    assert(ground != GROUND_CLASS_AUTO);
    return KHGL[motion - MOTION_TYPE_I][ground - GROUND_CLASS_I];
}
