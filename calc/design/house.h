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

/* Weight above the ground floor w (上部構造荷重), in kPa of footprint: AIJ 小規模建築物基礎設計指針, as
 * table 3-1-1 of 小規模建築物の沈下修復方法の手引き prints it.
 *
 *     Storeys              1     2      3
 *     Ordinary            4.0   7.0   10.0
 *     Heavy snow (1 m)    7.0  10.0   12.5 */
double house_upper_load_kpa(const House *house);

/* The whole weight (建物荷重), in kN: (w + `base_kpa`)·footprint. The base is ground floor and foundation. */
double house_load_kn(const House *house, double base_kpa);

/* The free strip m around a house of sides B and L on a lot of area A, equally wide on all sides (ours).
 *
 *     m = [√((B − L)² + 4·A) − (B + L)]/4, and at most the clearance
 *
 * In m. Either A or the clearance serves alone; NAN when both are unknown. */
double house_margin_m(const House *house);

/* The factor on a price per house (ours): max(1, footprint / the footprint that it is priced for). */
double house_price_factor(const House *house, double priced_m2);
