#include "tests/support/repair_case.h"

#include "tests/support/fixture.h"

Case *case_new(void) {
    Case *c = g_new0(Case, 1);
    c->basis = *fixture_basis();
    static const FloorPoint POINTS[] = {{0, 0, 0}, {5, 0, -40}, {10, 0, -80},
                                        {0, 6, 0}, {5, 6, -40}, {10, 6, -80}};
    memcpy(c->points, POINTS, sizeof POINTS);
    c->tilted = (TiltedHouse){
        .floor = {c->points, COUNT_OF(POINTS)},
        .damage = {.symptoms_recorded = true,
                   .symptoms = {[4] = true, [5] = true},
                   .crack_mm = NAN,
                   .column_tilt_per_mille = NAN},
        .house = {.width_m = 10.0,
                  .length_m = 6.0,
                  .size_origin = ORIGIN_GIVEN,
                  .lot_area_m2 = NAN,
                  .clearance_m = NAN,
                  .storeys = 2,
                  .foundation = FOUNDATION_RAFT,
                  .existing = true},
    };
    return c;
}

void case_free(Case *c) {
    g_clear_pointer(&c->ground, specimen_free);
    g_free(c);
}

void case_bore(Case *c, double water_m, const Bed *beds) {
    g_clear_pointer(&c->ground, specimen_free);
    c->ground = specimen_new(water_m);
    for (; beds->bottom_m > 0.0; beds++)
        specimen_bed(c->ground, beds->bottom_m, beds->soil, beds->n)->made = beds->soil == SOIL_FILL;
    specimen_evaluate(c->ground);
    c->tilted.evaluation = &c->ground->evaluation;
}

const RepairOption *case_option(Case *c, int method) {
    repair_plan(&c->repair, &c->tilted, &c->basis);
    return &c->repair.options[method];
}
