#include "calc/countermeasure/drain.h"

DrainCell drain_cell(const DrainProblem *problem, double pitch_m) {
    double radius_m = problem->diameter_m / 2.0;
    return (DrainCell){
        .cycle_ratio = problem->cycles / problem->cycles_to_liquefy,
        .time_factor = problem->ks_cm_s / 100.0 * problem->duration_s /
                       (problem->mv_m2_kn * GAMMA_WATER_KN_M3 * radius_m * radius_m),
        .radius_ratio = radius_m / grid_cell_radius_m(problem->grid, pitch_m),
        .well_resistance =
            8.0 / (PI * PI) * problem->ks_cm_s / problem->kd_cm_s * pow(problem->length_m / radius_m, 2),
    };
}

double drain_peak_ru(const DrainProblem *problem, double pitch_m) {
    if (!known(pitch_m))
        return NAN;
    /* Columns cannot stand closer than touching. */
    PeakRatio peak = pore_pressure_peak(drain_cell(problem, fmax(pitch_m, problem->diameter_m)));
    return problem->limit_mean ? peak.mean : peak.point;
}

double drain_widest_pitch_m(const DrainProblem *problem, double allowed_ru, Range pitch_m, double step_m) {
    int tightest = (int)ceil(fmax(pitch_m.low, problem->diameter_m) / step_m - 1e-9);
    int passes = tightest - 1;
    int fails = (int)floor(pitch_m.high / step_m + 1e-9) + 1;
    while (fails - passes > 1) {
        int middle = (passes + fails) / 2;
        if (drain_peak_ru(problem, middle * step_m) <= allowed_ru)
            passes = middle;
        else
            fails = middle;
    }
    return passes < tightest ? NAN : round_mm(passes * step_m);
}

double drain_cycles(double magnitude) {
    static const Curve CYCLES = {4, {6, 7, 7.5, 8}, {5, 10, 15, 20}};
    return curve_at(&CYCLES, magnitude);
}

double drain_duration_s(double magnitude) {
    static const Curve DURATION_S = {4, {6, 7, 7.5, 8}, {2, 6, 9, 12}};
    return curve_at(&DURATION_S, magnitude);
}

double creager_cm_s(const DrainSettings *settings, double d20_mm) {
    return settings->creager_factor * pow(d20_mm, settings->creager_exponent);
}
