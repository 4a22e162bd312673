/* The measures of a floor, and the need that follows from them. */
#include "calc/repair/need.h"
#include "tests/support/check.h"

#define MEASURE(points) measure(points, COUNT_OF(points))

static Settlement measure(const FloorPoint *points, size_t count) {
    Settlement settlement;
    settlement_measure(&settlement, &(Floor){points, count}, (SettlementSettings){0.05, 2.0, 5.0});
    return settlement;
}

/* −1 for none recorded. */
static Damage seen(int symptoms) {
    Damage damage = {.symptoms_recorded = symptoms >= 0, .crack_mm = NAN, .column_tilt_per_mille = NAN};
    for (int i = 0; i < symptoms; i++)
        damage.symptoms[i] = true;
    return damage;
}

static Answer needed(const Settlement *settlement, Damage damage) {
    return repair_need(settlement, &damage).needed;
}

/* Along x: 8 mm over 4 m, then 40 over 4; the middle stands 16 above the chord. Along y: 5 over 5. */
static const FloorPoint HOG[] = {{8, 5, -53}, {0, 0, 0}, {4, 5, -13}, {8, 0, -48}, {0, 5, -5}, {4, 0, -8}};

static void assert_is_the_hog(const Settlement *settlement) {
    g_assert_true(settlement->lines.on_grid);
    ASSERT_NEAR(settlement->tilt_per_mille, 10.0, 0.01);
    ASSERT_NEAR(settlement->deformation_per_mille, 8.0, 0.01);
    ASSERT_NEAR(settlement->differential_mm, 53.0, 1e-9);
    ASSERT_NEAR(settlement->relative_mm, 16.0, 0.02);
    g_assert_cmpint(settlement->shape, ==, SETTLED_HOG);
}

static void test_grid_in_any_order(void) {
    Settlement settlement = MEASURE(HOG);
    assert_is_the_hog(&settlement);
    ASSERT_NEAR(settlement.overall_per_mille, 6.0828, 1e-4); /* √(6² + 1²) */
    ASSERT_NEAR(settlement_lift_mm(&settlement, 0), 53.0, 0.0);
    ASSERT_NEAR(settlement_lift_mm(&settlement, 1), 0.0, 0.0);
}

static void test_turned_grid_in_map_coordinates(void) {
    for (int degrees = 5; degrees < 180; degrees += 20) {
        FloorPoint points[COUNT_OF(HOG)];
        for (size_t i = 0; i < COUNT_OF(HOG); i++) {
            FloorPoint turned = floor_turned(HOG[i], degrees * PI / 180.0);
            points[i] = (FloorPoint){round_mm(turned.x_m) + 17000.0, round_mm(turned.y_m) - 92000.0,
                                     turned.level_mm + 12500.0};
        }
        Settlement settlement = MEASURE(points);
        assert_is_the_hog(&settlement);
    }
}

static void test_points_a_little_off_their_lines(void) {
    static const FloorPoint POINTS[] = {{0, 0, 0},  {4, 0.03, -8},  {8, 0, -48},
                                        {0, 5, -5}, {4, 4.98, -13}, {8, 5, -53}};
    Settlement settlement = MEASURE(POINTS);
    assert_is_the_hog(&settlement);
}

/* The chord passes 2 mm below the start at 2 m: the point is 10 mm under it. */
static void test_sag_with_uneven_spacing(void) {
    static const FloorPoint POINTS[] = {{0, 0, 0}, {0, 2, -12}, {0, 8, -8},
                                        {5, 0, 0}, {5, 2, -12}, {5, 8, -8}};
    Settlement settlement = MEASURE(POINTS);
    ASSERT_NEAR(settlement.tilt_per_mille, 6.0, 1e-9);
    ASSERT_NEAR(settlement.deformation_per_mille, 6.0 + 4.0 / 6.0, 1e-9);
    ASSERT_NEAR(settlement.relative_mm, 10.0, 1e-9);
    g_assert_cmpint(settlement.shape, ==, SETTLED_SAG);
}

/* level = −3x − 4y */
static void test_scattered_on_a_plane(void) {
    static const FloorPoint POINTS[] = {{0, 0.5, -2}, {7, 1, -25}, {3, 3, -21}, {1, 6, -27}, {8, 7, -52}};
    Settlement settlement = MEASURE(POINTS);
    g_assert_false(settlement.lines.on_grid);
    ASSERT_NEAR(settlement.tilt_per_mille, 5.0, 1e-9);
    ASSERT_NEAR(settlement.relative_mm, 0.0, 1e-9);
    ASSERT_MISSING(settlement.deformation_per_mille);
    g_assert_cmpint(settlement.shape, ==, SETTLED_RIGID_TILT);
    /* 50 mm is one item; the deformation that nobody could measure might be the second. */
    g_assert_cmpint(needed(&settlement, seen(2)), ==, ANSWER_UNKNOWN);
}

/* Four corners at 0 about a centre at −15: the plane is level at −3, and the residuals are +3 and −12. */
static void test_scattered_dish(void) {
    static const FloorPoint POINTS[] = {{-4, -2, 0}, {3, -3, 0}, {4, 2, 0}, {-3, 3, 0}, {0, 0, -15}};
    Settlement settlement = MEASURE(POINTS);
    ASSERT_NEAR(plane_residual_mm(&settlement.plane, POINTS[4]), -12.0, 1e-9);
    ASSERT_NEAR(settlement.relative_mm, 15.0, 1e-9);
    g_assert_cmpint(settlement.shape, ==, SETTLED_SAG);
}

static void test_a_stray_point_hides_no_steep_line(void) {
    FloorPoint points[] = {HOG[0], HOG[1], HOG[2], HOG[3], HOG[4], HOG[5], {2.2, 2.7, -7}};
    Settlement settlement = MEASURE(points);
    g_assert_false(settlement.lines.on_grid);
    ASSERT_NEAR(settlement.tilt_per_mille, 10.0, 1e-9);
    ASSERT_NEAR(settlement.deformation_per_mille, 8.0, 1e-9);
}

static void test_corners_alone_show_no_bend(void) {
    static const FloorPoint POINTS[] = {{0, 0, 0}, {8, 0, -16}, {0, 6, 0}, {8, 6, -16}};
    for (size_t count = 3; count <= 4; count++) {
        Settlement settlement = measure(POINTS, count);
        ASSERT_NEAR(settlement.tilt_per_mille, 2.0, 1e-9);
        ASSERT_MISSING(settlement.relative_mm);
        g_assert_cmpint(settlement.shape, ==, SETTLED_UNKNOWN);
        g_assert_cmpint(needed(&settlement, seen(2)), ==, ANSWER_UNKNOWN);
    }
}

static void test_one_line(void) {
    static const FloorPoint POINTS[] = {{0, 0, 0}, {3, 3.02, -5}, {6, 6, -9}, {3, 4, 0}};
    g_assert_true(floor_is_one_line(&(Floor){POINTS, 3}));
    g_assert_false(floor_is_one_line(&(Floor){POINTS, 4}));
}

/* Two spans of 12.74 m at 3.4 and 5.3 per mille leave the middle 1.9 × 12.74 / 2 = 12.1 mm off the chord. */
static void test_table_1_2(void) {
    static const FloorPoint POINTS[] = {{0, 0, 0},       {12.74, 0, -43.316}, {25.48, 0, -110.838},
                                        {0, 8, -37.162}, {12.74, 8, -80.478}, {25.48, 8, -148}};
    static const double VALUES[] = {5.3, 1.9, 148.0, 12.1};
    static const Answer NG[] = {ANSWER_NO, ANSWER_NO, ANSWER_YES, ANSWER_YES};
    Settlement settlement = MEASURE(POINTS);
    Damage damage = seen(2);
    RepairNeed need = repair_need(&settlement, &damage);
    for (size_t i = 0; i < COUNT_OF(VALUES); i++) {
        ASSERT_NEAR(need.items[i].value, VALUES[i], 1e-9);
        g_assert_cmpint(need.items[i].reached, ==, NG[i]);
    }
    g_assert_cmpint(settlement.shape, ==, SETTLED_RIGID_TILT);
    g_assert_cmpint(need.needed, ==, ANSWER_YES);
}

static void test_need_takes_two_symptoms(void) {
    Settlement settlement = MEASURE(HOG);
    g_assert_cmpint(needed(&settlement, seen(2)), ==, ANSWER_YES);
    g_assert_cmpint(needed(&settlement, seen(1)), ==, ANSWER_NO);
    g_assert_cmpint(needed(&settlement, seen(0)), ==, ANSWER_NO);
    g_assert_cmpint(needed(&settlement, seen(-1)), ==, ANSWER_UNKNOWN);
}

static void test_need_takes_two_measured_items(void) {
    Settlement settlement = {.tilt_per_mille = 4.0, .overall_per_mille = 4.0, .differential_mm = 25.0};
    Damage damage = seen(6);
    g_assert_cmpint(needed(&settlement, damage), ==, ANSWER_NO);
    g_assert_cmpint(needed(&settlement, seen(-1)), ==, ANSWER_NO);
    /* Steep along the diagonal: the columns would decide. */
    settlement.overall_per_mille = 6.5;
    g_assert_cmpint(needed(&settlement, damage), ==, ANSWER_UNKNOWN);
    damage.column_tilt_per_mille = 5.9;
    g_assert_cmpint(needed(&settlement, damage), ==, ANSWER_NO);
    damage.column_tilt_per_mille = 5.96; /* printed as 6.0 */
    g_assert_cmpint(needed(&settlement, damage), ==, ANSWER_YES);
}

static void test_table_2_1_on_both_sides(void) {
    static const double LIMITS[ITEM_COUNT] = {6, 5, 25, 10, 6};
    for (int under = 0; under <= 1; under++) {
        Settlement settlement = {.tilt_per_mille = 6 - 0.1 * under,
                                 .deformation_per_mille = 5 - 0.1 * under,
                                 .differential_mm = 25 - 0.1 * under,
                                 .relative_mm = 10 - 0.1 * under};
        Damage damage = {.column_tilt_per_mille = 6 - 0.1 * under};
        RepairNeed need = repair_need(&settlement, &damage);
        for (size_t i = 0; i < ITEM_COUNT; i++) {
            ASSERT_NEAR(need.items[i].limit, LIMITS[i], 0.0);
            g_assert_cmpint(need.items[i].reached, ==, under ? ANSWER_NO : ANSWER_YES);
        }
    }
    Settlement steep = {.overall_per_mille = 6, .differential_mm = 25};
    g_assert_cmpint(needed(&steep, seen(2)), ==, ANSWER_UNKNOWN);
}

/* Two rows of two spans, the first level at its start. */
static Settlement two_spans(double span_m, double middle_mm, double end_mm) {
    static FloorPoint points[6];
    for (int i = 0; i < 6; i++)
        points[i] = (FloorPoint){i % 3 * span_m, i < 3 ? 0 : 5,
                                 i % 3 == 0   ? 0
                                 : i % 3 == 1 ? middle_mm
                                              : end_mm};
    return MEASURE(points);
}

static void test_limits_of_the_shape(void) {
    g_assert_cmpint(two_spans(4, 3.99, 7.98).shape, ==, SETTLED_LEVEL);
    g_assert_cmpint(two_spans(4, 4, 8).shape, ==, SETTLED_RIGID_TILT);
    g_assert_cmpint(two_spans(4, 0, 7.99).shape, ==, SETTLED_RIGID_TILT);
    g_assert_cmpint(two_spans(4, 0, 8).shape, ==, SETTLED_SAG);
    g_assert_true(two_spans(0.999, 0, 8).short_segment);
    g_assert_false(two_spans(1, 0, 8).short_segment);
    FloorPoint dish[] = {{-4, -2, 0}, {3, -3, 0}, {4, 2, 0}, {-3, 3, 0}, {0, 0, -5.01}};
    g_assert_cmpint(MEASURE(dish).shape, ==, SETTLED_SAG);
    dish[4].level_mm = -4.99;
    g_assert_cmpint(MEASURE(dish).shape, ==, SETTLED_LEVEL);
}

static void test_one_line_is_5_cm_either_way(void) {
    FloorPoint points[] = {{0, 0, 0}, {8, 0, 0}, {4, 0.1, 0}};
    g_assert_true(floor_is_one_line(&(Floor){points, 3}));
    points[2].y_m = 0.101;
    g_assert_false(floor_is_one_line(&(Floor){points, 3}));
    g_assert_true(floor_is_one_line(&(Floor){(FloorPoint[]){{0, 0, 0}, {16, 6, 0}, {32, 12, 0}}, 3}));
}

/* Three scattered points always lie on their plane; a fourth can show a bend. */
static void test_a_bend_takes_four_scattered_points(void) {
    static const FloorPoint POINTS[] = {{-4, -1, 0}, {3, -3, 0}, {1, 4, 0}, {0, 0, -12}};
    ASSERT_MISSING(measure(POINTS, 3).relative_mm);
    ASSERT_NEAR(measure(POINTS, 4).relative_mm, 12.0, 1e-9);
}

/* Only the first two points share a row, and their slope is 20 per mille. */
static void test_scattered_pairs_make_no_line(void) {
    static const FloorPoint POINTS[] = {{0, 0, 0}, {1, 0, -20}, {7, 2, 0}, {3, 6, 0}, {9, 9, 0}};
    g_assert_cmpuint(MEASURE(POINTS).lines.count, ==, 0);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/repair_floor/grid_in_any_order", test_grid_in_any_order);
    g_test_add_func("/repair_floor/turned_grid_in_map_coordinates", test_turned_grid_in_map_coordinates);
    g_test_add_func("/repair_floor/points_a_little_off_their_lines", test_points_a_little_off_their_lines);
    g_test_add_func("/repair_floor/sag_with_uneven_spacing", test_sag_with_uneven_spacing);
    g_test_add_func("/repair_floor/scattered_on_a_plane", test_scattered_on_a_plane);
    g_test_add_func("/repair_floor/scattered_dish", test_scattered_dish);
    g_test_add_func("/repair_floor/a_stray_point_hides_no_steep_line",
                    test_a_stray_point_hides_no_steep_line);
    g_test_add_func("/repair_floor/corners_alone_show_no_bend", test_corners_alone_show_no_bend);
    g_test_add_func("/repair_floor/one_line", test_one_line);
    g_test_add_func("/repair_floor/table_1_2", test_table_1_2);
    g_test_add_func("/repair_floor/need_takes_two_symptoms", test_need_takes_two_symptoms);
    g_test_add_func("/repair_floor/need_takes_two_measured_items", test_need_takes_two_measured_items);
    g_test_add_func("/repair_floor/table_2_1_on_both_sides", test_table_2_1_on_both_sides);
    g_test_add_func("/repair_floor/limits_of_the_shape", test_limits_of_the_shape);
    g_test_add_func("/repair_floor/one_line_is_5_cm_either_way", test_one_line_is_5_cm_either_way);
    g_test_add_func("/repair_floor/a_bend_takes_four_scattered_points",
                    test_a_bend_takes_four_scattered_points);
    g_test_add_func("/repair_floor/scattered_pairs_make_no_line", test_scattered_pairs_make_no_line);
    return g_test_run();
}
