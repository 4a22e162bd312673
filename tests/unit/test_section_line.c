/* The borings that cross-sections run through. */
#include "calc/site/section_line.h"
#include "tests/support/check.h"

static void assert_line(SectionLine line, const size_t *points, size_t count) {
    g_assert_cmpuint(line.count, ==, count);
    for (size_t i = 0; i < count; i++)
        g_assert_cmpuint(line.points[i], ==, points[i]);
}

static void test_none_and_one(void) {
    SectionLine lines[2];
    g_assert_cmpuint(section_lines_choose(NULL, 0, lines), ==, 0);
    g_assert_cmpuint(section_lines_choose((Offset[]){{5, 5}}, 1, lines), ==, 1);
    assert_line(lines[0], (size_t[]){0}, 1);
}

static void test_a_row_is_one_line_from_the_west(void) {
    SectionLine lines[2];
    g_assert_cmpuint(section_lines_choose((Offset[]){{60, 8}, {100, 0}, {0, 0}, {30, -9}}, 4, lines), ==, 1);
    assert_line(lines[0], (size_t[]){2, 3, 0, 1}, 4);
}

static void test_a_cross_is_two_lines_through_its_middle(void) {
    const Offset points[] = {{0, -40}, {0, 0}, {60, 0}, {0, 40}, {-60, 0}};
    SectionLine lines[2];
    g_assert_cmpuint(section_lines_choose(points, 5, lines), ==, 2);
    assert_line(lines[0], (size_t[]){4, 1, 2}, 3);
    assert_line(lines[1], (size_t[]){3, 1, 0}, 3);
}

static void test_too_many_are_thinned_evenly(void) {
    Offset points[61];
    for (size_t i = 0; i < G_N_ELEMENTS(points); i++)
        points[i] = (Offset){10.0 * (double)i, 0.0};
    SectionLine lines[2];
    g_assert_cmpuint(section_lines_choose(points, G_N_ELEMENTS(points), lines), ==, 1);
    assert_line(lines[0], (size_t[]){0, 10, 20, 30, 40, 50, 60}, 7);
}

static void test_points_at_one_place_are_all_taken(void) {
    SectionLine lines[2];
    g_assert_cmpuint(section_lines_choose((Offset[]){{1, 1}, {1, 1}, {1, 1}}, 3, lines), ==, 1);
    assert_line(lines[0], (size_t[]){0, 1, 2}, 3);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/section_line/none_and_one", test_none_and_one);
    g_test_add_func("/section_line/row", test_a_row_is_one_line_from_the_west);
    g_test_add_func("/section_line/cross", test_a_cross_is_two_lines_through_its_middle);
    g_test_add_func("/section_line/too_many", test_too_many_are_thinned_evenly);
    g_test_add_func("/section_line/one_place", test_points_at_one_place_are_all_taken);
    return g_test_run();
}
