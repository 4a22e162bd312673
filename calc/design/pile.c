#include "calc/design/pile.h"

static const double CORROSION_MM = 1.0;
static const double STEEL_MODULUS_N_MM2 = 205000.0;

bool pipe_enlarge(Pipe *pipe) {
    static const double STOCK_MM[][2] = {{165.2, 5.0}, {190.7, 5.3}, {216.3, 5.8}};
    for (size_t i = 0; i < COUNT_OF(STOCK_MM); i++)
        if (STOCK_MM[i][0] > pipe->diameter_mm) {
            *pipe = (Pipe){STOCK_MM[i][0], STOCK_MM[i][1], pipe->strength_n_mm2};
            return true;
        }
    return false;
}

double pipe_section_mm2(Pipe pipe) {
    return PI * (pipe.diameter_mm - pipe.wall_mm) * pipe.wall_mm;
}

typedef struct {
    double radius_mm, area_mm2, inertia_mm4, strength_n_mm2;
} CorrodedPipe;

static CorrodedPipe corroded(Pipe pipe) {
    double radius_mm = pipe.diameter_mm / 2.0 - CORROSION_MM, wall_mm = pipe.wall_mm - CORROSION_MM;
    return (CorrodedPipe){.radius_mm = radius_mm,
                          .area_mm2 = PI * (pow(radius_mm, 2) - pow(radius_mm - wall_mm, 2)),
                          .inertia_mm4 = PI / 4.0 * (pow(radius_mm, 4) - pow(radius_mm - wall_mm, 4)),
                          .strength_n_mm2 =
                              pipe.strength_n_mm2 * at_most(0.8 + 2.5 * wall_mm / radius_mm, 1.0)};
}

double pipe_stiffness_kn_m2(Pipe pipe) {
    return STEEL_MODULUS_N_MM2 * corroded(pipe).inertia_mm4 / 1e9;
}

static double tip_area_m2(Pipe pipe) {
    return PI / 4.0 * pow(pipe.diameter_mm / 1000.0, 2);
}

double pile_tip_kn(Pipe pipe, double mean_n) {
    return 200.0 * mean_n * tip_area_m2(pipe);
}

double pile_clay_tip_kn(Pipe pipe, double cohesion_kpa) {
    return 6.0 * cohesion_kpa * tip_area_m2(pipe);
}

double pile_friction_kn(Pipe pipe, double friction_kpa, double length_m) {
    return PI * pipe.diameter_mm / 1000.0 * friction_kpa * length_m;
}

double pile_ground_capacity_kn(double tip_kn, double friction_kn) {
    return (tip_kn + friction_kn) / 3.0;
}

double pile_steel_capacity_kn(Pipe pipe, double length_m) {
    CorrodedPipe steel = corroded(pipe);
    double slenderness = length_m * 1000.0 / (2.0 * steel.radius_mm);
    double reduction = at_most(at_least((slenderness - 100.0) / 100.0, 0.0), 1.0);
    return steel.strength_n_mm2 * steel.area_mm2 * (1.0 - reduction) / 3.0 / 1000.0;
}

double pile_stress_ratio(Pipe pipe, double axial_kn, double moment_kn_m) {
    CorrodedPipe steel = corroded(pipe);
    return (axial_kn * 1e3 / steel.area_mm2 + moment_kn_m * 1e6 * steel.radius_mm / steel.inertia_mm4) /
           steel.strength_n_mm2;
}

double slice_cohesion_kpa(const Slice *slice) {
    return slice->cohesion_kpa;
}

double slice_friction_kpa(const Slice *slice) {
    if (!known(slice->n.value) || slice->soil == SOIL_ORGANIC)
        return 0.0;
    /* The formulas were not made for refusal counts. */
    double cap_kpa = 100.0;
    double friction_kpa =
        soil_is_cohesive(slice->soil) ? slice_cohesion_kpa(slice) : 10.0 * slice->n.value / 3.0;
    return at_most(known_or(friction_kpa, 0.0), cap_kpa);
}

double pile_shaft_kn(Pipe pipe, const Profile *profile, double top_m, double bottom_m) {
    double friction_kn = 0.0;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        friction_kn += pile_friction_kn(pipe, slice_friction_kpa(slice),
                                        overlap_m(slice->top_m, slice->bottom_m, top_m, bottom_m));
    }
    return friction_kn;
}
