/* FL = R / L by 建築基礎構造設計指針 (Architectural Institute of Japan), 2001 and 2019, "AIJ" below.
 *
 * For saturated soil to 20 m; calc/ground/properties.c says which soils. Depth z is in m, stress in kPa.
 * The book was not seen: the formulas were compared across public implementations and published excerpts.
 * The 2019 edition is checked against its worked boring (example 1). */
#include "calc/liquefaction/standard.h"
#include "calc/numbers/curve.h"

/* Increment of N for fines ΔNf (細粒分含有率に応じた補正N値増分): AIJ 2001 and 2019.
 *
 *     Fc, %    5   10   20   50
 *     ΔNf      0    6    8   11
 *
 * Linear between the points; 0 under 5 %, and 11 over 50 %. */
double aij_fines_increment(double fc_pct) {
    static const Curve INCREMENT = {4, {5, 10, 20, 50}, {0, 6, 8, 11}};
    return curve_at(&INCREMENT, fc_pct);
}

/* Liquefaction resistance ratio R (液状化抵抗比) at 5 % strain: AIJ 2001 and 2019.
 *
 *     R = a·Cr·[16√Na/100 + (16√Na/Cs)^n]     a = 0.45, Cr = 0.57, Cs = 80, n = 14
 *
 * For Na ≥ 0. R has no cap, and rises steeply beyond Na 25. */
double aij_resistance_ratio(double na) {
    double s = 16.0 * sqrt(na);
    /* (s/80)^14 by hand: pow() here would be a tenth of a lot's whole calculation. */
    double square = s / 80.0 * (s / 80.0), fourth = square * square;
    return 0.45 * 0.57 * (s / 100.0 + fourth * fourth * fourth * square);
}

/* Corrected N, Na (補正N値), and R from it: AIJ 2001 and 2019. The editions differ in σ'ref alone.
 *
 *     N1 = N·√(σ'ref/σ')     σ'ref = 100 kPa in 2019, and 98 kPa in 2001
 *     Na = N1 + ΔNf
 *
 * σ' > 0 is the effective stress at which N was measured. The gravel correction Csb is taken as 1
 * (unconfirmed). */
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

/* Cyclic stress ratio L (繰返しせん断応力比): AIJ 2001 and 2019.
 *
 *     L = rn·(amax/g)·(σ/σ')·rd     rn = 0.1·(M − 1), rd = 1 − 0.015·z, g = 980 gal
 *
 * amax is the acceleration at the surface in gal, and M the magnitude. σ and σ' are the total and effective
 * stress under the finished ground. For z to 20 m. */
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
