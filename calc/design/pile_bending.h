/* Bending of a pile in liquefied ground (応答変位法): a beam on springs, pushed by the house at its head and
 * by the moving ground along its length. A screening for the preliminary design. */
#pragma once

#include "calc/design/pile.h"
#include "calc/liquefaction/safety.h"

typedef struct {
    double axial_kn, horizontal_kn; /* on one pile's head */
} PileLoads;

/* Horizontal subgrade reaction kh (水平地盤反力係数), in kN/m³: after AIJ 建築基礎構造設計指針 2001
 * (unconfirmed).
 *
 *     kh = α·E0·B^(−3/4)     E0 = 700·N kPa, α = 80 /m by default
 *
 * B is the pile's diameter in cm. N counts as at most 50 (ours). */
double pile_subgrade_kn_m3(Pipe pipe, double n, double factor);

/* The greatest bending moment M, in kN·m, of a pile whose head and tip are free to turn (ours).
 *
 *     EI·d⁴y/dz⁴ + N·d²y/dz² + kh·D·(y − u) = 0     u(z) = Σ γcy·t over the slices between z and the tip
 *     M = |M from the horizontal load| + |M from u|
 *
 * Ground that liquefies or has no N gives no spring, and unknown ground strains by 8 %. The springs are
 * linear. Infinite where the pile buckles. Checked against Chang's closed solutions and Euler's load. */
double pile_moment_in_ground_kn_m(Pipe pipe, double length_m, PileLoads loads, const Profile *profile,
                                  const Safety *safety, double subgrade_factor);
