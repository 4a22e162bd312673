#include "calc/design/pile.h"

static const double CORROSION_MM = 1.0;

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
    double radius_mm = pipe.diameter_mm / 2.0 - CORROSION_MM;
    double wall_mm = pipe.wall_mm - CORROSION_MM;
    double area_mm2 = PI * (pow(radius_mm, 2) - pow(radius_mm - wall_mm, 2));
    double strength_n_mm2 = pipe.strength_n_mm2 * at_most(0.8 + 2.5 * wall_mm / radius_mm, 1.0);
    double slenderness = length_m * 1000.0 / (2.0 * radius_mm);
    double reduction = at_most(at_least((slenderness - 100.0) / 100.0, 0.0), 1.0);
    return strength_n_mm2 * area_mm2 * (1.0 - reduction) / 3.0 / 1000.0;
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
