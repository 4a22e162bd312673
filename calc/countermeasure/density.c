#include "calc/countermeasure/density.h"

#include "calc/liquefaction/standard.h"

double void_ratio_after(double e, double area_ratio, double pile_length, double settlement,
                        double ground_depth) {
    return e - (1.0 + e) * (area_ratio * pile_length + settlement) / ground_depth;
}

double void_ratio_at(VoidLimits limits, double density_pct) {
    return limits.e_max - density_pct / 100.0 * (limits.e_max - limits.e_min);
}

double relative_density_pct(VoidLimits limits, double e) {
    return 100.0 * (limits.e_max - e) / (limits.e_max - limits.e_min);
}

/* emax and emin by Fc; see DensityModel. */
static VoidLimits limits_of(Sand sand) {
    return (VoidLimits){sand.model->e_max + sand.model->e_max_per_fc * sand.fc_pct,
                        sand.model->e_min + sand.model->e_min_per_fc * sand.fc_pct};
}

/* η; see DensityModel. */
static double efficiency(Sand sand) {
    return fmin(1.0,
                sand.model->efficiency - sand.model->efficiency_per_log_fc * log10(fmax(sand.fc_pct, 1.0)));
}

/* 0.7 + σ'/98, the divisor of N in sand_density_pct(). */
static double stress_factor(Sand sand) {
    return 0.7 + sand.effective_kpa / 98.0;
}

double sand_density_pct(Sand sand) {
    return sand.model->density_factor *
           sqrt(sand.n / stress_factor(sand) + aij_fines_increment(sand.fc_pct) / 1.7);
}

double area_ratio_for(Sand sand, double target_n) {
    Sand target = {target_n, sand.fc_pct, sand.effective_kpa, sand.model};
    double before = void_ratio_at(limits_of(sand), sand_density_pct(sand));
    double after = void_ratio_at(limits_of(sand), sand_density_pct(target));
    return (before - after) / (1.0 + before) / efficiency(sand);
}

double n_after_compaction(Sand sand, double area_ratio) {
    double before = void_ratio_at(limits_of(sand), sand_density_pct(sand));
    double after = void_ratio_after(before, area_ratio * efficiency(sand), 1.0, 0.0, 1.0);
    double density_pct = relative_density_pct(limits_of(sand), after);
    return (pow(density_pct / sand.model->density_factor, 2) - aij_fines_increment(sand.fc_pct) / 1.7) *
           stress_factor(sand);
}

double area_ratio_at(Grid grid, double diameter_m, double pitch_m) {
    double cell_m2 = pitch_m * pitch_m * (grid == GRID_TRIANGULAR ? sqrt(3.0) / 2.0 : 1.0);
    return PI / 4.0 * diameter_m * diameter_m / cell_m2;
}

double pitch_for_ratio_m(Grid grid, double diameter_m, double area_ratio) {
    return sqrt(area_ratio_at(grid, diameter_m, 1.0) / area_ratio);
}
