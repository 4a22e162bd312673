/* 道路橋示方書 V 耐震設計編 (Japan Road Association), 2012 and 2017. Valid to 20 m, with water within 10 m.
 * The editions differ in the correction for fines and in the strength of very loose sand. */
#include "calc/liquefaction/standard.h"

#include <assert.h>

static double normalised_n(Element element) {
    return 170.0 * element.n / (element.tested_effective_kpa + 70.0);
}

static bool is_gravel(Element element) {
    return element.d50_mm >= 2.0;
}

static double gravel_na(Element element) {
    return fmax(0.0, 1.0 - 0.36 * log10(element.d50_mm / 2.0)) * normalised_n(element);
}

/* R = cw·RL (動的せん断強度比). `loose_na` stands for Na below 14. */
static Resistance resistance(Element element, Shaking shaking, double na, double loose_na) {
    double rl =
        na < 14.0 ? 0.0882 * sqrt(loose_na / 1.7) : 0.0882 * sqrt(na / 1.7) + 1.6e-6 * pow(na - 14.0, 4.5);
    double cw = shaking.motion == MOTION_TYPE_II ? (rl <= 0.1   ? 1.0
                                                    : rl <= 0.4 ? 3.3 * rl + 0.67
                                                                : 2.0)
                                                 : 1.0;
    return (Resistance){normalised_n(element), na, cw * rl};
}

static Resistance resistance_2012(Element element, Shaking shaking) {
    double fc = element.fc_pct;
    double c1 = fc < 10.0 ? 1.0 : fc < 60.0 ? (fc + 40.0) / 50.0 : fc / 20.0 - 1.0;
    double c2 = fmax(0.0, (fc - 10.0) / 18.0);
    double na = is_gravel(element) ? gravel_na(element) : c1 * normalised_n(element) + c2;
    return resistance(element, shaking, na, na);
}

static Resistance resistance_2017(Element element, Shaking shaking) {
    double fc = element.fc_pct;
    double c_fc = fc < 10.0 ? 1.0 : fc < 40.0 ? (fc + 20.0) / 30.0 : (fc - 16.0) / 12.0;
    double na = is_gravel(element) ? gravel_na(element) : c_fc * (normalised_n(element) + 2.47) - 2.47;
    return resistance(element, shaking, na, 0.85 * na + 2.1);
}

/* Seismic shear stress ratio L (地震時せん断応力比). */
static double stress_ratio(Element element, Shaking shaking) {
    return (1.0 - 0.015 * element.depth_m) * shaking.khgl * element.stress.total_kpa /
           element.stress.effective_kpa;
}

/* A grain size that was not measured excludes nothing. */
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

GroundClass jra_ground_class(double period_s) {
    return period_s < 0.2 ? GROUND_CLASS_I : period_s < 0.6 ? GROUND_CLASS_II : GROUND_CLASS_III;
}

double jra_level2_coefficient(GroundClass ground, Motion motion) {
    static const double KHGL[2][3] = {{0.50, 0.45, 0.40}, {0.80, 0.70, 0.60}};
    assert(ground != GROUND_CLASS_AUTO);
    return KHGL[motion - MOTION_TYPE_I][ground - GROUND_CLASS_I];
}
