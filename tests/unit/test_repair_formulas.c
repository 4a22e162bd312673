/* Every numbered formula and table of 小規模建築物の沈下修復方法の手引き, against a value worked by hand. */
#include "calc/repair/footing.h"
#include "calc/repair/method.h"
#include "tests/support/check.h"

static const Pipe STK400 = {139.8, 4.5, 235.0};

static void test_building_load(void) {
    static const double TABLE_3_1_1[2][3] = {{4.0, 7.0, 10.0}, {7.0, 10.0, 12.5}};
    for (int snow = 0; snow < 2; snow++)
        for (int storeys = 1; storeys <= 3; storeys++) {
            House house = {.storeys = storeys, .heavy_snow = snow};
            ASSERT_NEAR(house_upper_load_kpa(&house), TABLE_3_1_1[snow][storeys - 1], 0.0);
        }
}

static void test_3_1_ground_capacity(void) {
    ASSERT_NEAR(pile_ground_capacity_kn(61.4, 43.9), 35.1, 1e-9);
}

/* Ap = π × 0.1398² / 4 = 0.015350 m² */
static void test_3_2_tip(void) {
    ASSERT_NEAR(pile_tip_kn(STK400, 20.0), 61.40, 0.005);      /* 200 × 20 × Ap */
    ASSERT_NEAR(pile_clay_tip_kn(STK400, 100.0), 9.21, 0.005); /* 6 × 100 × Ap */
}

/* π × 0.1398 × (3 m of sand at 10 × 6 / 3 + 2 m of clay at c = 25) = 0.43920 × 110 */
static void test_3_3_friction(void) {
    Slice slices[] = {
        {.top_m = 0.0, .bottom_m = 3.0, .soil = SOIL_SAND, .n = {.value = 6.0}},
        {.top_m = 3.0, .bottom_m = 8.0, .soil = SOIL_CLAY, .n = {.value = 4.0}, .cohesion_kpa = 25.0}};
    ASSERT_NEAR(pile_shaft_kn(STK400, &(Profile){.slices = slices, .count = 2}, 0.0, 5.0), 48.31, 0.005);
}

/* r = 68.9, te = 3.5: Fc = 235 × (0.8 + 2.5 × 0.0508) = 217.84, A = π × (68.9² − 65.4²) = 1476.7 mm² */
static void test_3_4_steel(void) {
    ASSERT_NEAR(pile_steel_capacity_kn(STK400, 10.0), 107.23, 0.01);
    /* L/D = 20 / 0.1378 = 145.14, so α1 = 0.4514 */
    ASSERT_NEAR(pile_steel_capacity_kn(STK400, 20.0), 58.83, 0.01);
    /* te/r = 5 / 49.8 is over 0.08, so Fc = F; A = π × (49.8² − 44.8²) = 1486.0 mm² */
    ASSERT_NEAR(pile_steel_capacity_kn((Pipe){101.6, 6.0, 235.0}, 5.0), 116.40, 0.01);
}

/* W = 15 kN/m, P = 12 kN, L = 1.8 m */
static void test_3_5_to_3_7_beam(void) {
    BeamForces forces = beam_forces(15.0, 12.0, 1.8);
    ASSERT_NEAR(forces.fixed_end_knm, 4.05 + 2.7, 1e-9);
    ASSERT_NEAR(forces.design_end_knm, 8.775, 1e-9);
    ASSERT_NEAR(forces.middle_knm, 6.075 + 5.4, 1e-9);
    ASSERT_NEAR(forces.shear_kn, 13.5 + 6.0, 1e-9);
}

static void test_bearing_factors(void) {
    /* φ, Nc, Nγ and Nq */
    static const double TABLE_3_2_2[][4] = {
        {0, 5.1, 0, 1.0},       {5, 6.5, 0.1, 1.6},    {10, 8.3, 0.4, 2.5},    {15, 11.0, 1.1, 3.9},
        {20, 14.8, 2.9, 6.4},   {25, 20.7, 6.8, 10.7}, {28, 25.8, 11.2, 14.7}, {32, 35.5, 22.0, 23.2},
        {36, 50.6, 44.4, 37.8}, {40, 75.3, 93.7, 64.2}};
    for (size_t i = 0; i < COUNT_OF(TABLE_3_2_2); i++) {
        BearingFactors factors = bearing_factors(TABLE_3_2_2[i][0]);
        ASSERT_NEAR(factors.nc, TABLE_3_2_2[i][1], 1e-9);
        ASSERT_NEAR(factors.ngamma, TABLE_3_2_2[i][2], 1e-9);
        ASSERT_NEAR(factors.nq, TABLE_3_2_2[i][3], 1e-9);
    }
    ASSERT_NEAR(bearing_factors(2.5).nc, 5.8, 1e-9);
    ASSERT_NEAR(bearing_factors(38.0).nc, 62.95, 1e-9);
    BearingFactors halfway = bearing_factors(30.0);
    ASSERT_NEAR(halfway.nc, 30.65, 1e-9);
    ASSERT_NEAR(halfway.ngamma, 16.6, 1e-9);
    ASSERT_NEAR(halfway.nq, 18.95, 1e-9);
    ASSERT_NEAR(bearing_factors(45.0).ngamma, 93.7, 0.0);
    ASSERT_NEAR(friction_angle_deg(5.0), 25.0, 1e-9);
    ASSERT_NEAR(friction_angle_deg(50.0), 40.0, 0.0);
}

static void test_3_8_short_term(void) {
    FootingSoil sand = {0.0, 25.0, 18.0, 16.0}, clay = {25.0, 0.0, 15.0, 15.0};
    /* ⅔ × 0.3 × 18 × 0.6 × 6.8; with the misprinted Nc it would be 44.7 */
    ASSERT_NEAR(bearing_short_term_kpa((Footing){0.6, 0.6, 0.0}, sand), 14.688, 1e-9);
    /* and ⅔ × ½ × 16 × 0.3 × 10.7 more when embedded */
    ASSERT_NEAR(bearing_short_term_kpa((Footing){0.6, 0.6, 0.3}, sand), 14.688 + 17.12, 1e-9);
    /* ⅔ × 1.2 × 25 × 5.1 */
    ASSERT_NEAR(bearing_short_term_kpa((Footing){0.6, 0.6, 0.0}, clay), 102.0, 1e-9);
}

static void test_3_9_long_term(void) {
    FootingSoil soil = {10.0, 20.0, 8.0, 16.0};
    /* α = 1.12, β = 0.38: (1.12 × 10 × 14.8 + 0.38 × 8 × 6 × 2.9 + 16 × 0.3 × 6.4) / 3 */
    ASSERT_NEAR(bearing_long_term_kpa((Footing){6.0, 10.0, 0.3}, soil), 83.125, 0.001);
    /* A strip: (10 × 14.8 + 0.5 × 8 × 0.45 × 2.9 + 30.72) / 3 */
    ASSERT_NEAR(bearing_long_term_kpa((Footing){0.45, INFINITY, 0.3}, soil), 61.313, 0.001);
}

static void test_3_10_stress_beneath(void) {
    /* 20 × 6 × 10 / (8 × 12) + 18 × 2 */
    ASSERT_NEAR(weak_layer_stress_kpa((Footing){6.0, 10.0, 0.3}, 20.0, 2.0, 18.0), 48.5, 1e-9);
    /* 30 × 0.5 / 1.5 + 18 */
    ASSERT_NEAR(weak_layer_stress_kpa((Footing){0.5, INFINITY, 0.3}, 30.0, 1.0, 18.0), 28.0, 1e-9);
}

/* 1.12 × 5.1 × 12.5 / 3 + 18 × 2; as printed it would be 12 more */
static void test_3_11_clay_beneath(void) {
    ASSERT_NEAR(weak_layer_bearing_kpa((Footing){6.0, 10.0, 0.3}, 12.5, 2.0, 18.0), 59.8, 1e-9);
}

static void test_grout_ratios(void) {
    static const struct {
        SoilClass soil;
        double n, pct;
    } TABLE_3_3_4[] = {{SOIL_CLAY, 4, 35},          {SOIL_SILT, 4.01, 27}, {SOIL_SAND, 10, 35},
                       {SOIL_SAND_RICH, 10.01, 28}, {SOIL_GRAVEL, 30, 35}, {SOIL_GRAVEL, 30.01, 24.5},
                       {SOIL_SAND, NAN, 35}};
    for (size_t i = 0; i < COUNT_OF(TABLE_3_3_4); i++)
        ASSERT_NEAR(grout_ratio_pct(TABLE_3_3_4[i].soil, TABLE_3_3_4[i].n), TABLE_3_3_4[i].pct, 0.0);
}

static void test_friction_without_credit(void) {
    ASSERT_NEAR(slice_friction_kpa(&(Slice){.soil = SOIL_ORGANIC, .n.value = 4, .cohesion_kpa = 25}), 0.0,
                0.0);
    ASSERT_NEAR(slice_friction_kpa(&(Slice){.soil = SOIL_SAND, .n.value = NAN}), 0.0, 0.0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair_formulas/building_load", test_building_load);
    g_test_add_func("/repair_formulas/3_1_ground_capacity", test_3_1_ground_capacity);
    g_test_add_func("/repair_formulas/3_2_tip", test_3_2_tip);
    g_test_add_func("/repair_formulas/3_3_friction", test_3_3_friction);
    g_test_add_func("/repair_formulas/3_4_steel", test_3_4_steel);
    g_test_add_func("/repair_formulas/3_5_to_3_7_beam", test_3_5_to_3_7_beam);
    g_test_add_func("/repair_formulas/bearing_factors", test_bearing_factors);
    g_test_add_func("/repair_formulas/3_8_short_term", test_3_8_short_term);
    g_test_add_func("/repair_formulas/3_9_long_term", test_3_9_long_term);
    g_test_add_func("/repair_formulas/3_10_stress_beneath", test_3_10_stress_beneath);
    g_test_add_func("/repair_formulas/3_11_clay_beneath", test_3_11_clay_beneath);
    g_test_add_func("/repair_formulas/grout_ratios", test_grout_ratios);
    g_test_add_func("/repair_formulas/friction_without_credit", test_friction_without_credit);
    return g_test_run();
}
