/* Finite volumes in r and z, implicit in time, with generation and drainage taken in turn. */
#include "calc/countermeasure/pore_pressure.h"

#include "calc/value.h"

#include <assert.h>

enum { RINGS = 16, LEVELS = 8, STEPS = 400, GENERATION_POINTS = 512 };

/* The rings widen geometrically, which makes steady radial flow between them exact. The tridiagonal
 * system is eliminated from the outside in, so that what remains ties each level to the drain alone. */
typedef struct {
    double volume[RINGS];
    double conductance[RINGS + 1]; /* through the inner face of each ring, over one step */
    double inverse_pivot[RINGS];
    double total_volume;
    double wall; /* what the flow through the drain's wall weighs against the flow along the drain */
} Mesh;

static Mesh mesh_of(DrainCell cell) {
    Mesh mesh = {.total_volume = 0.0};
    double log_width = -log(cell.radius_ratio) / RINGS;
    for (int i = 0; i < RINGS; i++) {
        mesh.volume[i] = (exp(2.0 * log_width * (i + 1)) - exp(2.0 * log_width * i)) / 2.0;
        mesh.total_volume += mesh.volume[i];
        mesh.conductance[i] = cell.time_factor / STEPS / (i == 0 ? log_width / 2.0 : log_width);
    }
    for (int i = RINGS - 1; i >= 0; i--) {
        double outer = mesh.conductance[i + 1];
        double eliminated = i + 1 < RINGS ? outer * outer * mesh.inverse_pivot[i + 1] : 0.0;
        mesh.inverse_pivot[i] = 1.0 / (mesh.volume[i] + mesh.conductance[i] + outer - eliminated);
    }
    mesh.wall = PI * PI / 4.0 * cell.well_resistance / (log_width / 2.0) / (LEVELS * LEVELS);
    return mesh;
}

/* ru after one step's cycles, tabulated by ru before. The rate is infinite at ru = 0, so the step is taken
 * in N/NL = sin^1.4(π·ru/2). The map is convex, so reading between its points errs high. */
static void tabulate_generation(double cycle_step, double after[GENERATION_POINTS + 2]) {
    for (int i = 0; i <= GENERATION_POINTS; i++) {
        double cycles = pow(sin(PI / 2.0 * i / GENERATION_POINTS), 1.4) + cycle_step;
        after[i] = cycles >= 1.0 ? 1.0 : 2.0 / PI * asin(pow(cycles, 1.0 / 1.4));
    }
    after[GENERATION_POINTS + 1] = 1.0;
}

static double generate(const double *after, double ru) {
    double at = ru * GENERATION_POINTS;
    int below = (int)at;
    return after[below] + (at - below) * (after[below + 1] - after[below]);
}

/* Pressure in the drain at each level, from the top, given the innermost ring's reduced load. */
static void solve_drain(const Mesh *mesh, const double load[LEVELS], double drain[LEVELS]) {
    double pivot[LEVELS];
    double leak = mesh->wall * (1.0 - mesh->conductance[0] * mesh->inverse_pivot[0]);
    for (int j = LEVELS - 1; j >= 0; j--) {
        pivot[j] = (j == 0 ? 2.0 : 1.0) + leak; /* the open top is half a level away */
        drain[j] = mesh->wall * load[j] * mesh->inverse_pivot[0];
        if (j + 1 < LEVELS) {
            pivot[j] += 1.0 - 1.0 / pivot[j + 1];
            drain[j] += drain[j + 1] / pivot[j + 1];
        }
    }
    for (int j = 0; j < LEVELS; j++)
        drain[j] = (drain[j] + (j > 0 ? drain[j - 1] : 0.0)) / pivot[j];
}

PeakRatio pore_pressure_peak(DrainCell cell) {
    assert(cell.radius_ratio > 0.0 && cell.radius_ratio < 1.0 && cell.time_factor > 0.0);
    Mesh mesh = mesh_of(cell);
    double after[GENERATION_POINTS + 2];
    tabulate_generation(cell.cycle_ratio / STEPS, after);

    double ru[RINGS][LEVELS] = {{0.0}};
    PeakRatio peak = {0.0, 0.0};
    for (int step = 0; step < STEPS; step++) {
        double load[RINGS + 1][LEVELS] = {{0.0}};
        for (int i = RINGS - 1; i >= 0; i--) {
            double carried = i + 1 < RINGS ? mesh.conductance[i + 1] * mesh.inverse_pivot[i + 1] : 0.0;
            for (int j = 0; j < LEVELS; j++)
                load[i][j] = mesh.volume[i] * generate(after, ru[i][j]) + carried * load[i + 1][j];
        }
        double inner[LEVELS];
        solve_drain(&mesh, load[0], inner);
        double sum = 0.0;
        for (int i = 0; i < RINGS; i++) {
            for (int j = 0; j < LEVELS; j++) {
                inner[j] = ru[i][j] = (load[i][j] + mesh.conductance[i] * inner[j]) * mesh.inverse_pivot[i];
                sum += inner[j] * mesh.volume[i];
            }
        }
        peak.point = fmax(peak.point, ru[RINGS - 1][LEVELS - 1]);
        peak.mean = fmax(peak.mean, sum / (mesh.total_volume * LEVELS));
    }
    return peak;
}

double cycles_to_liquefy(double fl) {
    return 20.0 * pow(fmin(fl, 1.0), 1.0 / 0.17);
}
