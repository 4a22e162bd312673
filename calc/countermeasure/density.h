/* Densification of sand by displacement piles: between N, relative density, void ratio and the share of
 * the ground that the piles replace (改良率 α). */
#pragma once

#include "calc/countermeasure/layout.h"

typedef struct {
    double e_max, e_min;
} VoidLimits;

/* e' = e − (1 + e)·(α·h + ΔZ)/Z for piles of length h in ground of depth Z that settles by ΔZ (positive
 * downward; 0 in design). Any one unit of length. */
double void_ratio_after(double e, double area_ratio, double pile_length, double settlement,
                        double ground_depth);

double void_ratio_at(VoidLimits limits, double density_pct);
double relative_density_pct(VoidLimits limits, double e);

/* Sand in the field, where h = Z. The correlations are unconfirmed; by default
 *     emax = 1.0 + 0.02·Fc, emin = 0.6 + 0.008·Fc, Dr = 21·√[N/(0.7 + σ'/98) + ΔNf/1.7],
 * and fines waste a share 1 − min(1, 1.05 − 0.46·log10 Fc) of α. */
typedef struct {
    double e_max, e_max_per_fc, e_min, e_min_per_fc;
    double density_factor;
    double efficiency, efficiency_per_log_fc;
} DensityModel;

typedef struct {
    double n, fc_pct, effective_kpa;
    const DensityModel *model;
} Sand;

double sand_density_pct(Sand sand);

/* The α that raises the sand to `target_n`, and the N that an α gives: inverses of each other. */
double area_ratio_for(Sand sand, double target_n);
double n_after_compaction(Sand sand, double area_ratio);

double area_ratio_at(Grid grid, double diameter_m, double pitch_m);
double pitch_for_ratio_m(Grid grid, double diameter_m, double area_ratio);
