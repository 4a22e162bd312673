/* Columns placed on a footprint. */
#include "calc/countermeasure/layout.h"
#include "tests/support/check.h"

static void test_layouts(void) {
    House house = {.width_m = 6, .length_m = 10, .lot_area_m2 = NAN, .clearance_m = NAN};
    Layout square = layout_on(&house, 2.0, GRID_SQUARE);
    g_assert_cmpint(layout_count(&square), ==, 24);
    ASSERT_NEAR(layout_point(&square, 5, 3).x_m, 6.0, 1e-12);
    ASSERT_NEAR(layout_point(&square, 5, 3).y_m, 10.0, 1e-12);
    Layout uneven = layout_on(&house, 1.9, GRID_SQUARE);
    g_assert_cmpint(layout_count(&uneven), ==, 35);
    Layout triangular = layout_on(&house, 2.0, GRID_TRIANGULAR); /* 7 rows, of 4 and 3 in turn */
    g_assert_cmpint(layout_count(&triangular), ==, 25);
    ASSERT_NEAR(layout_point(&triangular, 1, 0).x_m, 1.0, 1e-12);
}

static void test_outer_row_needs_room(void) {
    House house = {.width_m = 6, .length_m = 10, .lot_area_m2 = 9.0 * 13.0, .clearance_m = NAN};
    ASSERT_NEAR(house_margin_m(&house), 1.5, 1e-12);
    Layout layout = layout_with_outer_row(&house, 1.0, GRID_SQUARE, 0.42);
    g_assert_cmpint(layout_count(&layout), ==, 117);
    ASSERT_NEAR(layout_point(&layout, 0, 0).x_m, -1.0, 1e-12);
    g_assert_false(layout_with_outer_row(&house, 2.0, GRID_SQUARE, 0.42).outer_row);
    house.clearance_m = 1.25; /* a space and a radius */
    g_assert_true(layout_with_outer_row(&house, 1.0, GRID_SQUARE, 0.5).outer_row);
    house.clearance_m = 1.209;
    g_assert_false(layout_with_outer_row(&house, 1.0, GRID_SQUARE, 0.42).outer_row);
}

/* On 6 m by 10 m, 0.95 m gives 8 × 12 supports and 0.9 m 8 × 13. */
static void test_tightest_pitch(void) {
    House house = {.width_m = 6, .length_m = 10};
    ASSERT_NEAR(layout_pitch_for(&house, 2.0, 96), 0.95, 0.0);
    ASSERT_NEAR(layout_pitch_for(&house, 2.0, 104), 0.9, 0.0);
    ASSERT_MISSING(layout_pitch_for(&house, 2.0, 105));
    ASSERT_MISSING(layout_pitch_for(&house, 0.94, 104));
}

static void test_a_cell_is_as_large_as_its_share(void) {
    ASSERT_NEAR(PI * pow(grid_cell_radius_m(GRID_SQUARE, 1), 2), 1.0, 2e-4);
    ASSERT_NEAR(PI * pow(grid_cell_radius_m(GRID_TRIANGULAR, 1), 2), 0.8660, 2e-4);
}

/* At a pitch of 2 m, rows are 1.73205 m apart. */
static void test_rows_of_a_triangular_grid(void) {
    g_assert_cmpint(layout_on(&(House){.width_m = 6, .length_m = 17.32}, 2.0, GRID_TRIANGULAR).rows, ==, 11);
    g_assert_cmpint(layout_on(&(House){.width_m = 6, .length_m = 17.33}, 2.0, GRID_TRIANGULAR).rows, ==, 12);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/layout/layouts", test_layouts);
    g_test_add_func("/layout/outer-row-needs-room", test_outer_row_needs_room);
    g_test_add_func("/layout/tightest-pitch", test_tightest_pitch);
    g_test_add_func("/layout/a-cell-is-as-large-as-its-share", test_a_cell_is_as_large_as_its_share);
    g_test_add_func("/layout/rows-of-a-triangular-grid", test_rows_of_a_triangular_grid);
    return g_test_run();
}
