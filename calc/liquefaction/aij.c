/* 建築基礎構造設計指針 (Architectural Institute of Japan), 2001 and 2019. Valid to 20 m.
 * The editions differ in the reference stress alone. The gravel correction Csb is taken as 1. */
#include "calc/liquefaction/standard.h"
#include "calc/numbers/curve.h"

double aij_fines_increment(double fc_pct) {
    static const Curve INCREMENT = {4, {5, 10, 20, 50}, {0, 6, 8, 11}};
    return curve_at(&INCREMENT, fc_pct);
}

double aij_resistance_ratio(double na) {
    double s = 16.0 * sqrt(na);
    /* (s/80)^14 by hand: pow() here would be a tenth of a lot's whole calculation. */
    double square = s / 80.0 * (s / 80.0), fourth = square * square;
    return 0.45 * 0.57 * (s / 100.0 + fourth * fourth * fourth * square);
}

static Resistance resistance(Element element, double reference_kpa) {
    double n1 = element.n * sqrt(reference_kpa / element.tested_effective_kpa);
    double na = n1 + aij_fines_increment(element.fc_pct);
    return (Resistance){n1, na, aij_resistance_ratio(na)};
}

static Resistance resistance_2019(Element element, Shaking shaking) {
    (void)shaking;
    return resistance(element, 100.0);
}

static Resistance resistance_2001(Element element, Shaking shaking) {
    (void)shaking;
    return resistance(element, 98.0);
}

/* Cyclic stress ratio L (繰返しせん断応力比). */
static double stress_ratio(Element element, Shaking shaking) {
    return 0.1 * (shaking.magnitude - 1.0) * (shaking.amax_gal / GRAVITY_GAL) *
           (element.stress.total_kpa / element.stress.effective_kpa) * (1.0 - 0.015 * element.depth_m);
}

const Standard STANDARD_AIJ_2019 = {
    .id = "aij2019",
    .family = "aij",
    .resistance = resistance_2019,
    .stress_ratio = stress_ratio,
};
const Standard STANDARD_AIJ_2001 = {
    .id = "aij2001",
    .family = "aij",
    .resistance = resistance_2001,
    .stress_ratio = stress_ratio,
};
