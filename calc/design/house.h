/* The house that stands or will stand on a lot. */
#pragma once

#include "calc/numbers/value.h"

typedef enum { FOUNDATION_RAFT, FOUNDATION_STRIP } Foundation;

typedef struct {
    double width_m, length_m; /* the footprint's rectangle */
    Origin size_origin;
    double lot_area_m2; /* NAN when unknown */
    double clearance_m; /* to the nearest structure; NAN when unknown */
    int storeys;        /* 1 to 3 */
    bool heavy_snow;
    Foundation foundation;
    bool existing;
} House;

double house_area_m2(const House *house);

/* Weight of the structure above the floor per m² of footprint, kPa (小規模建築物基礎設計指針). */
double house_upper_load_kpa(const House *house);

/* The whole weight, kN, with `base_kpa` for the ground floor and the foundation. */
double house_load_kn(const House *house, double base_kpa);

/* The free strip around the house, taking the lot as equally wide on all sides; NAN when unknown. */
double house_margin_m(const House *house);
