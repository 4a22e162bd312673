/* Long-term capacity of a small steel pipe pile, by formulas 3.1 to 3.4 of
 * 小規模建築物の沈下修復方法の手引き (住宅地盤品質協会, 2013). */
#pragma once

#include "calc/ground/profile.h"

typedef struct {
    double diameter_mm, wall_mm;
    double strength_n_mm2; /* F; 235 for STK400 */
} Pipe;

/* Changes the pipe to the next wider stock size, up to 216.3 × 5.8 mm; false if there is none. */
bool pipe_enlarge(Pipe *pipe);

/* Area of the steel as delivered, π·(D − t)·t, in mm². */
double pipe_section_mm2(Pipe pipe);

/* Bending stiffness EI after corrosion, in kN·m², with E = 205,000 N/mm². */
double pipe_stiffness_kn_m2(Pipe pipe);

/* Ultimate tip resistance Rp (極限先端支持力), in kN: formula 3.2.
 *
 *     Rp = 200·N·Ap     Ap = π·D²/4
 *
 * N is the mean at the tip, and Ap the closed tip's area in m². */
double pile_tip_kn(Pipe pipe, double mean_n);

/* Its variant for a tip in clay, with the cohesion c in kPa: Rp = 6·c·Ap. */
double pile_clay_tip_kn(Pipe pipe, double cohesion_kpa);

/* Ultimate friction Rf (極限摩擦力) over one layer, in kN: formula 3.3.
 *
 *     Rf = π·D·τ·L
 *
 * D and L are in m, and τ in kPa. */
double pile_friction_kn(Pipe pipe, double friction_kpa, double length_m);

/* Long-term capacity from the ground Ra1 (長期許容鉛直支持力), in kN: formula 3.1.
 *
 *     Ra1 = (Rp + Rf)/3 */
double pile_ground_capacity_kn(double tip_kn, double friction_kn);

/* Long-term capacity of the steel Ra2 (長期許容圧縮力), in kN: formula 3.4.
 *
 *     Ra2 = Fc·A·(1 − α1)/3
 *     Fc  = F·(0.8 + 2.5·te/r), and F from te/r = 0.08
 *     α1  = (L/D − 100)/100, held between 0 and 1
 *
 * The wall te, the radius r, D = 2·r and the steel's area A are those left after 1 mm of corrosion on the
 * outside. The source gives Fc for te/r > 0.01, which is not checked. Pile makers divide by 1.5; the source's
 * 3 is the safer. */
double pile_steel_capacity_kn(Pipe pipe, double length_m);

/* Stress at the steel's edge over the short-term limit (ours), with Fc and the corroded pipe as above.
 *
 *     ratio = (N/A + M/Z)/Fc     Z = I/r */
double pile_stress_ratio(Pipe pipe, double axial_kn, double moment_kn_m);

/* Cohesion, kPa: 6.25·N from a boring, qu/2 from a sounding (both unconfirmed); NAN without a test. */
double slice_cohesion_kpa(const Slice *slice);

/* Ultimate skin friction τ (極限周面摩擦度), in kPa: under formula 3.3.
 *
 *     τ = c in clay, and 10·N/3 in sand
 *
 * At most 100, and 0 in peat (both ours). 0 where N or c is unknown. */
double slice_friction_kpa(const Slice *slice);

/* Ultimate friction, kN, of the ground between two depths. */
double pile_shaft_kn(Pipe pipe, const Profile *profile, double top_m, double bottom_m);
