/* A coarse mesh made accurate by its shape, since a run solves this several times for every lot.
 *
 * Along the radius, pressure between nodes follows the steady profile under even generation, so that
 * profile is exact. Drainage is implicit and generation explicit, so a steady state is exact at any step.
 * The error of stepping is first order, and two runs, one with half the step, cancel it. Pressure only
 * rises while the ground shakes, so the peak is the last value. */
#include "calc/countermeasure/pore_pressure.h"

#include "calc/numbers/value.h"

#include <assert.h>

enum { RINGS = 5, LEVELS = 5, COARSE_STEPS = 12, RATE_SPANS = 64 };

/* d(ru)/d(N/NL) = 1/[0.7π·sin^0.4(π·ru/2)·cos(π·ru/2)] at ru = i/64. It is infinite at both ends, which
 * hold its value half a span in. */
static const double RATE[RATE_SPANS + 1] = {
    2.644,  2.004,  1.52,   1.295,  1.157,  1.061,  0.9905, 0.9355, 0.8914, 0.8554, 0.8255, 0.8005, 0.7794,
    0.7615, 0.7463, 0.7335, 0.7228, 0.7139, 0.7066, 0.7009, 0.6966, 0.6936, 0.6918, 0.6912, 0.6918, 0.6936,
    0.6965, 0.7005, 0.7057, 0.7121, 0.7197, 0.7285, 0.7387, 0.7503, 0.7634, 0.7781, 0.7945, 0.8129, 0.8333,
    0.856,  0.8812, 0.9093, 0.9405, 0.9754, 1.014,  1.058,  1.107,  1.163,  1.226,  1.299,  1.383,  1.48,
    1.594,  1.73,   1.894,  2.096,  2.349,  2.676,  3.113,  3.726,  4.648,  6.188,  9.272,  18.53,  37.06};
static const double SLOWEST_RU = 0.36;

/* Rings are numbered outward, the last on the cell's edge; levels upward, from the drain's closed bottom
 * to its open top. Lengths are in drain radii. The radial system is eliminated from the outside in, so
 * what remains ties each level to the drain alone. */
typedef struct {
    double volume[RINGS];
    double wall_volume;        /* the part of volume[0] that stands at the drain's own pressure */
    double conductance[RINGS]; /* to the next node inward, over the whole shaking */
    double resistance;         /* of the drain between two levels */
} RingMesh;

/* The steady profile under even generation in a cell of radius b, and its integral over r·dr.
 *
 *     u = (b²/2)·ln r − r²/4        ∫u·r dr = (b²·r²/4)·(ln r − ½) − r⁴/16 */
static double steady(double b, double r, double log_r) {
    return b * b / 2.0 * log_r - r * r / 4.0;
}

static double steady_integral(double b, double r, double log_r) {
    return b * b * r * r / 4.0 * (log_r - 0.5) - r * r * r * r / 16.0;
}

static RingMesh mesh_of(DrainCell cell) {
    RingMesh mesh = {.resistance = PI * PI / 4.0 * cell.well_resistance / cell.time_factor /
                                   ((LEVELS - 1) * (LEVELS - 1))};
    double b = 1.0 / cell.radius_ratio, inner = 1.0, log_inner = 0.0;
    double drained_volume[RINGS + 1] = {0.0}; /* the volume that drains through each span */
    for (int i = 0; i < RINGS; i++) {
        double log_r = log(b) * (i + 1) / RINGS, r = exp(log_r);
        double rise = steady(b, r, log_r) - steady(b, inner, log_inner);
        double area = steady_integral(b, r, log_r) - steady_integral(b, inner, log_inner) -
                      steady(b, inner, log_inner) * (r * r - inner * inner) / 2.0;
        drained_volume[i] = area / rise + (b * b - r * r) / 2.0;
        mesh.conductance[i] = cell.time_factor * drained_volume[i] / rise;
        inner = r;
        log_inner = log_r;
    }
    double total = (b * b - 1.0) / 2.0;
    mesh.wall_volume = total - drained_volume[0];
    mesh.conductance[0] *= total / drained_volume[0];
    drained_volume[0] = total;
    for (int i = 0; i < RINGS; i++)
        mesh.volume[i] = drained_volume[i] - drained_volume[i + 1];
    return mesh;
}

static double rate_at(double ru) {
    double at = ru * RATE_SPANS;
    int below = at < RATE_SPANS ? (int)at : RATE_SPANS - 1;
    return RATE[below] + (at - below) * (RATE[below + 1] - RATE[below]);
}

/* Everything about one step that does not depend on the pressure. */
typedef struct {
    double inward[RINGS], inverse_pivot[RINGS]; /* a ring's ru is load·inverse_pivot + inward·(ru within) */
    double load_weight;                         /* the weight of a level's load in the drain's equation */
    double drain_inverse_pivot[LEVELS - 1];
} TimeStep;

static TimeStep step_of(const RingMesh *mesh, int steps) {
    TimeStep step;
    double outer_storage = 0.0; /* the storage of the rings outside, reduced to this ring */
    for (int i = RINGS - 1; i >= 0; i--) {
        double conductance = mesh->conductance[i] / steps;
        step.inverse_pivot[i] = 1.0 / (mesh->volume[i] + outer_storage + conductance);
        step.inward[i] = conductance * step.inverse_pivot[i];
        outer_storage = (mesh->volume[i] + outer_storage) * step.inward[i];
    }
    step.load_weight = mesh->resistance * steps * step.inward[0];
    double diagonal = 2.0 + mesh->resistance * steps * outer_storage;
    /* The bottom level is half as thick, so its equation is halved. */
    step.drain_inverse_pivot[0] = 2.0 / diagonal;
    for (int j = 1; j < LEVELS - 1; j++)
        step.drain_inverse_pivot[j] = 1.0 / (diagonal - step.drain_inverse_pivot[j - 1]);
    return step;
}

/* Pressure in the drain at each level, from the innermost ring's reduced load. */
static void solve_drain(const TimeStep *step, const double load[LEVELS], double drain[LEVELS]) {
    drain[0] = step->load_weight * load[0] / 2.0;
    for (int j = 1; j < LEVELS - 1; j++)
        drain[j] = step->load_weight * load[j] + drain[j - 1] * step->drain_inverse_pivot[j - 1];
    drain[LEVELS - 1] = 0.0;
    for (int j = LEVELS - 2; j >= 0; j--)
        drain[j] = (drain[j] + drain[j + 1]) * step->drain_inverse_pivot[j];
}

/* Mean ru by volume, with Simpson's rule over the levels. */
static double mean_of(const RingMesh *mesh, double ru[RINGS][LEVELS], const double drain[LEVELS]) {
    static const double SIMPSON[LEVELS] = {1.0 / 12, 4.0 / 12, 2.0 / 12, 4.0 / 12, 1.0 / 12};
    double sum = 0.0, volume = 0.0;
    for (int j = 0; j < LEVELS; j++) {
        sum += SIMPSON[j] * mesh->wall_volume * (drain[j] - ru[0][j]);
        for (int i = 0; i < RINGS; i++) {
            sum += SIMPSON[j] * mesh->volume[i] * ru[i][j];
            volume += SIMPSON[j] * mesh->volume[i];
        }
    }
    return sum / volume;
}

/* Seed and Booker's undrained rise: ru = (2/π)·asin[(N/NL)^(1/1.4)], and 1 from N = NL. */
static double undrained_ru(double cycle_ratio) {
    return cycle_ratio >= 1.0 ? 1.0 : 2.0 / PI * asin(pow(cycle_ratio, 1.0 / 1.4));
}

static PeakRatio solve_in_steps(const RingMesh *mesh, double cycle_ratio, int steps) {
    TimeStep step = step_of(mesh, steps);
    double cycles = cycle_ratio / steps;
    /* The rate is infinite at first, so the first step takes its rise from the undrained curve. */
    double first_rise = fmax(undrained_ru(cycles), cycles * rate_at(SLOWEST_RU));
    double ru[RINGS][LEVELS] = {{0.0}}, drain[LEVELS] = {0.0};
    for (int count = 0; count < steps; count++) {
        double load[RINGS][LEVELS];
        for (int i = RINGS - 1; i >= 0; i--) {
            for (int j = 0; j < LEVELS; j++) {
                double risen = count == 0 ? first_rise : ru[i][j] + cycles * rate_at(ru[i][j]);
                load[i][j] =
                    mesh->volume[i] * risen + (i + 1 < RINGS ? step.inward[i + 1] * load[i + 1][j] : 0.0);
            }
        }
        solve_drain(&step, load[0], drain);
        for (int j = 0; j < LEVELS; j++) {
            double within = drain[j];
            for (int i = 0; i < RINGS; i++) {
                within = load[i][j] * step.inverse_pivot[i] + step.inward[i] * within;
                ru[i][j] = within < 1.0 ? within : 1.0;
            }
        }
    }
    return (PeakRatio){ru[RINGS - 1][0], mean_of(mesh, ru, drain)};
}

/* Richardson's extrapolation to a step of 0: 2·fine − coarse, held between 0 and 1. */
static double extrapolated(double coarse, double fine) {
    return fmax(0.0, fmin(1.0, 2.0 * fine - coarse));
}

PeakRatio pore_pressure_peak(DrainCell cell) {
    assert(cell.radius_ratio > 0.0 && cell.radius_ratio < 1.0);
    /* Sand without strength liquefies at once, and sand without permeability never drains. */
    if (!isfinite(cell.cycle_ratio) || !(cell.time_factor > 0.0))
        return (PeakRatio){undrained_ru(cell.cycle_ratio), undrained_ru(cell.cycle_ratio)};
    RingMesh mesh = mesh_of(cell);
    PeakRatio coarse = solve_in_steps(&mesh, cell.cycle_ratio, COARSE_STEPS);
    PeakRatio fine = solve_in_steps(&mesh, cell.cycle_ratio, 2 * COARSE_STEPS);
    if (fine.point >= 1.0)
        return (PeakRatio){1.0, 1.0};
    return (PeakRatio){extrapolated(coarse.point, fine.point), extrapolated(coarse.mean, fine.mean)};
}

double cycles_to_liquefy(double fl) {
    return 20.0 * pow(at_most(fl, 1.0), 1.0 / 0.17);
}
