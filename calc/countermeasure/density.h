/* Densification of sand by displacement piles: between N, relative density, void ratio and the share of
 * the ground that the piles replace (改良率 α). */
#pragma once

#include "calc/countermeasure/layout.h"

/* Void ratios at the loosest and the densest packing. */
typedef struct {
    double e_max, e_min;
} VoidLimits;

/* Void ratio after piling e' (打設後間隙比): 新宮, グラベルパイル工法による砂質地盤の締固め効果に関する
 * 定量的評価の検討, formula 3.
 *
 *     e' = e − (1 + e)·(α·h + ΔZ)/Z
 *
 * Piles of length h stand in ground of depth Z that settles by ΔZ (positive downward; 0 in design), all in
 * any one unit. Checked against the source's table 3(b): model tests at Dr 40 and 60 %, and α 5 and 8 %. */
double void_ratio_after(double e, double area_ratio, double pile_length, double settlement,
                        double ground_depth);

/* Relative density Dr (相対密度), in %, and its inverse: formula 4 of the same source.
 *
 *     Dr = 100·(emax − e)/(emax − emin) */
double void_ratio_at(VoidLimits limits, double density_pct);
double relative_density_pct(VoidLimits limits, double e);

/* The factors of the correlations for sand in the field (all unconfirmed). With their defaults, and Fc in %:
 *
 *     emax = 1.0 + 0.02·Fc     emin = 0.6 + 0.008·Fc
 *     η    = 1.05 − 0.46·log10 max(Fc, 1), at most 1
 *
 * η (有効締固め係数) is the share of α that compacts the sand. */
typedef struct {
    double e_max, e_max_per_fc, e_min, e_min_per_fc;
    double density_factor;
    double efficiency, efficiency_per_log_fc;
} DensityModel;

typedef struct {
    double n, fc_pct, effective_kpa;
    const DensityModel *model;
} Sand;

/* Relative density Dr (相対密度) from N, in % (unconfirmed).
 *
 *     Dr = 21·√[N/(0.7 + σ'/98) + ΔNf/1.7]
 *
 * σ' is in kPa, ΔNf is AIJ's increment for fines, and the 21 is `density_factor`. Dr is not capped at 100. */
double sand_density_pct(Sand sand);

/* The area ratio α (改良率) that raises the sand to `target_n`, and the N that an α gives: formula 3 above
 * with h = Z and ΔZ = 0, and with η (unconfirmed).
 *
 *     α = (e − e')/[(1 + e)·η]
 *
 * e and e' are the void ratios at the Dr of N before and after. */
double area_ratio_for(Sand sand, double target_n);
double n_after_compaction(Sand sand, double area_ratio);

/* Area ratio α (改良率) of piles of diameter d at pitch p, and its inverse.
 *
 *     α = (π·d²/4)/p² on a square grid, and (π·d²/4)/(p²·√3/2) on a triangular one */
double area_ratio_at(Grid grid, double diameter_m, double pitch_m);
double pitch_for_ratio_m(Grid grid, double diameter_m, double area_ratio);
