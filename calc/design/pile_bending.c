/* The beam is cut into equal elements with cubic shapes, and the springs are lumped at their ends. Each node
 * has a deflection and a slope, so the stiffness is a symmetric band of width 4. */
#include "calc/design/pile_bending.h"

enum { ELEMENTS = 160, FREEDOMS = 2 * (ELEMENTS + 1), BAND = 4 };
static const double GREATEST_N = 50.0;

typedef struct {
    double band[FREEDOMS][BAND]; /* band[i][j] is the stiffness between freedoms i and i + j */
    double by_head[FREEDOMS], by_ground[FREEDOMS]; /* the two sets of loads, and then their solutions */
} Beam;

double pile_subgrade_kn_m3(Pipe pipe, double n, double factor) {
    return factor * 700.0 * at_most(n, GREATEST_N) * pow(pipe.diameter_mm / 10.0, -0.75);
}

static void add_elements(Beam *beam, double stiffness_kn_m2, double axial_kn, double step_m) {
    static const double BENDING[4][4] = {{12, 6, -12, 6}, {6, 4, -6, 2}, {-12, -6, 12, -6}, {6, 2, -6, 4}};
    static const double SWAY[4][4] = {{36, 3, -36, 3}, {3, 4, -3, -1}, {-36, -3, 36, -3}, {3, -1, -3, 4}};
    /* Slopes are multiplied by the step, which leaves these matrices without lengths. */
    double bending = stiffness_kn_m2 / pow(step_m, 3), sway = axial_kn / (30.0 * step_m);
    for (size_t first = 0; first + 4 <= FREEDOMS; first += 2)
        for (size_t i = 0; i < 4; i++)
            for (size_t j = i; j < 4; j++)
                beam->band[first + i][j - i] += bending * BENDING[i][j] - sway * SWAY[i][j];
}

static void add_springs(Beam *beam, Pipe pipe, double length_m, const Profile *profile, const Safety *safety,
                        double factor) {
    double step_m = length_m / ELEMENTS, moved_m = 0.0; /* u at the bottom of the slice */
    for (size_t i = profile->count; i-- > 0;) {
        const Slice *slice = &profile->slices[i];
        double bottom_m = fmin(slice->bottom_m, length_m);
        if (slice->top_m >= bottom_m)
            continue;
        double strain = (slice_is_unknown(slice) ? UNKNOWN_STRAIN_PCT
                                                 : safety[i].strain_pct + safety[i].open_strain_pct) /
                        100.0;
        bool rock = slice->role == ROLE_FIRM_BASE || (slice->layer && slice->layer->bedrock);
        double n = safety_liquefies(&safety[i]) || safety_in_doubt(slice, &safety[i])
                       ? 0.0
                       : known_or(slice->n.value, rock ? GREATEST_N : 0.0);
        double spring_kpa = pile_subgrade_kn_m3(pipe, n, factor) * pipe.diameter_mm / 1000.0;
        for (size_t node = (size_t)lround(slice->top_m / step_m); node <= (size_t)lround(bottom_m / step_m);
             node++) {
            double depth_m = (double)node * step_m;
            double held_m =
                fmin(bottom_m, depth_m + step_m / 2.0) - fmax(slice->top_m, depth_m - step_m / 2.0);
            beam->band[2 * node][0] += spring_kpa * held_m;
            beam->by_ground[2 * node] += spring_kpa * held_m * (moved_m + strain * (bottom_m - depth_m));
        }
        moved_m += strain * (bottom_m - slice->top_m);
    }
}

/* Gaussian elimination. False where the stiffness is not positive definite, which is buckling. */
static bool solve(Beam *beam) {
    for (size_t i = 0; i < FREEDOMS; i++) {
        const double *row = beam->band[i];
        if (!(row[0] > 0.0))
            return false;
        for (size_t j = 1; j < BAND && i + j < FREEDOMS; j++) {
            double share = row[j] / row[0];
            for (size_t k = j; k < BAND; k++)
                beam->band[i + j][k - j] -= share * row[k];
            beam->by_head[i + j] -= share * beam->by_head[i];
            beam->by_ground[i + j] -= share * beam->by_ground[i];
        }
    }
    for (size_t i = FREEDOMS; i-- > 0;) {
        for (size_t j = 1; j < BAND && i + j < FREEDOMS; j++) {
            beam->by_head[i] -= beam->band[i][j] * beam->by_head[i + j];
            beam->by_ground[i] -= beam->band[i][j] * beam->by_ground[i + j];
        }
        beam->by_head[i] /= beam->band[i][0];
        beam->by_ground[i] /= beam->band[i][0];
    }
    return true;
}

/* Curvature·step² at the top of the element whose four freedoms begin at `at`. */
static double bend_m(const double *at) {
    return fabs(-6.0 * at[0] - 4.0 * at[1] + 6.0 * at[2] - 2.0 * at[3]);
}

double pile_moment_in_ground_kn_m(Pipe pipe, double length_m, PileLoads loads, const Profile *profile,
                                  const Safety *safety, double subgrade_factor) {
    double step_m = length_m / ELEMENTS, stiffness_kn_m2 = pipe_stiffness_kn_m2(pipe);
    Beam beam = {.by_head = {loads.horizontal_kn}};
    add_elements(&beam, stiffness_kn_m2, loads.axial_kn, step_m);
    add_springs(&beam, pipe, length_m, profile, safety, subgrade_factor);
    if (!solve(&beam))
        return INFINITY;
    double greatest_m = 0.0;
    for (size_t first = 0; first + 4 <= FREEDOMS; first += 2)
        greatest_m = fmax(greatest_m, bend_m(&beam.by_head[first]) + bend_m(&beam.by_ground[first]));
    return stiffness_kn_m2 * greatest_m / (step_m * step_m);
}
