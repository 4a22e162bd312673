/* Cells of 250 m at 36° N, 140° E are 281.8 m wide and 231.2 m high. */
#include "base/arena.h"
#include "calc/hazard_map/hazard.h"
#include "calc/liquefaction/charts.h"
#include "report/map/cell_code.h"
#include "tests/support/check.h"

static const Scenario SCENARIOS[] = {{.name = "medium"}, {.name = "large", .level2 = true}};
static const Landform CHANNEL = {.medium = GRADE_HIGH, .large = GRADE_VERY_HIGH};
static const Landform HILL = {.medium = GRADE_NONE, .large = GRADE_NONE};
static const Landform DUNE = {.medium = GRADE_VERY_LOW, .large = GRADE_LOW, .shallow_water_upgrade = 2};

static Readings readings_of(Status status, Rank rank, double best_pl, double worst_pl) {
    Readings readings = readings_none();
    readings_set(&readings, 0, false,
                 &(Verdict){.status = status, .best.pl = best_pl, .worst = {.rank = rank, .pl = worst_pl}});
    return readings;
}

static Hole hole_at(double lat, double lon, uint64_t log, Rank rank) {
    return (Hole){
        .position = {lat, lon}, .log = log, .readings = readings_of(STATUS_OK, rank, 0, 0), .item = log};
}

/* In the middle of a cell of the row that map_of() makes. */
static Hole hole_in(int column, Rank rank, const Landform *landform) {
    Hole hole = hole_at(36.0 + 0.5 / 480, 140.0 + (column + 0.5) / 320, 0, rank);
    hole.landform = landform;
    return hole;
}

static Hazard map_of(Arena *arena, int columns, Hole *holes, size_t count, const Landform *const *landforms) {
    Hazard hazard = {.grid = {CELL_250_M, 36 * 480, 40 * 320, 1, columns},
                     .scenarios = SCENARIOS,
                     .layer_count = 4,
                     .radius_m = 400.0,
                     .holes = holes,
                     .hole_count = count,
                     .cells = ARENA_NEW(arena, MapCell, (size_t)columns)};
    for (int i = 0; landforms && i < columns; i++)
        cell_add_landform(&hazard.cells[i], landforms[i], NULL);
    hazard_fill(&hazard, arena_alloc(arena, hazard_bytes(&hazard)));
    return hazard;
}

#define ASSERT_CELL_VALUE(hazard, layer, cell, kind, expected)                                               \
    g_assert_cmpint(hazard_value(&(hazard), layer, cell).evidence * 10 +                                     \
                        hazard_value(&(hazard), layer, cell).level,                                          \
                    ==, (kind)*10 + (expected))

static void test_cells_have_their_standard_codes(void) {
    /* Tokyo station: 35.681236 × 120 = 4281.748 and 39.767125 × 80 = 3181.370, so row 14 and column 7 of 20.
     */
    static const char *const CODES[CELL_SIZE_COUNT] = {"53394611-1407", "5339461132", "53394611"};
    Position station = {35.681236, 139.767125};
    for (CellSize size = 0; size < CELL_SIZE_COUNT; size++) {
        MapGrid grid = grid_around(size, (Extent){station, station}, 3000.0);
        char code[CELL_CODE_BYTES];
        cell_code_write(&grid, grid_cell_at(&grid, station), code);
        g_assert_cmpstr(code, ==, CODES[size]);
        ASSERT_NEAR(cell_side_m(size), ((double[]){50, 250, 1000})[size], 0);
    }
}

static void test_a_grid_holds_its_margin_and_its_edges(void) {
    Position corner = {36.0, 140.0};
    MapGrid grid = grid_around(CELL_250_M, (Extent){corner, corner}, 500.0);
    g_assert_cmpint(grid.rows, ==, 6);    /* 2.16 cells each way */
    g_assert_cmpint(grid.columns, ==, 4); /* 1.77 */
    g_assert_cmpuint(grid_cell_at(&grid, corner), ==, 3 * 4 + 2);
    g_assert_cmpuint(grid_cell_at(&grid, (Position){35.9999999, 139.9999999}), ==, 2 * 4 + 1);
    ASSERT_NEAR(grid_extent(&grid).north_east.lat, 36.00625, 1e-12);
    ASSERT_NEAR(grid_extent(&grid).south_west.lon, 139.99375, 1e-12);
}

static void test_gaps_count_against_a_hole_or_silence_it(void) {
    Readings partial = readings_of(STATUS_PARTIAL, RANK_C, 2.0, 9.0);
    g_assert_cmpint(partial.level[MEASURE_RANK], ==, RANK_C);
    g_assert_cmpint(partial.level[MEASURE_PL], ==, PL_LARGE);
    ASSERT_NEAR(partial.pl[0], 9.0, 0);
    Readings shallow = readings_of(STATUS_OK, RANK_A, 0.0, 40.0);
    g_assert_cmpint(shallow.level[MEASURE_RANK], ==, RANK_A);
    g_assert_cmpint(shallow.level[MEASURE_PL], ==, NO_LEVEL);
    g_assert_cmpint(readings_of(STATUS_OK, RANK_C, 6.0, 40.0).level[MEASURE_PL], ==, PL_VERY_LARGE);
    Readings open = readings_of(STATUS_UNDETERMINED, RANK_C, 0.0, 4.0);
    g_assert_cmpint(open.level[MEASURE_RANK], ==, NO_LEVEL);
    g_assert_cmpint(open.level[MEASURE_PL], ==, NO_LEVEL);
}

static size_t count_of_use(const Hole *holes, size_t count, HoleUse use) {
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += holes[i].use == use;
    return found;
}

static void test_a_log_counts_once_in_one_place(void) {
    Hole holes[] = {hole_at(36.0, 140.0, 1, RANK_A), hole_at(36.00005, 140.0, 1, RANK_B2), /* 5.5 m */
                    hole_at(36.00002, 140.01, 1, RANK_A), hole_at(36.0, 140.0, 2, RANK_A),
                    hole_at(35.99999, 140.0, 1, RANK_C)};
    holes[1].confidential = holes[4].borrowed = true;
    holes_mark_duplicates(holes, COUNT_OF(holes));
    g_assert_cmpuint(count_of_use(holes, COUNT_OF(holes), HOLE_DUPLICATE), ==, 2);
    g_assert_cmpint(holes[0].readings.level[0], ==, RANK_B2);
    g_assert_true(holes[0].use == HOLE_USED && holes[0].confidential && !holes[0].borrowed);
}

static size_t count_far(Hole *holes, size_t count, double far_m) {
    g_autofree void *storage = g_malloc(holes_far_bytes(count));
    for (size_t i = 0; i < count; i++)
        holes[i].use = HOLE_USED;
    holes_mark_far(holes, count, far_m, storage);
    return count_of_use(holes, count, HOLE_FAR);
}

static void test_strays_are_far_but_a_second_town_is_not(void) {
    Hole holes[105];
    for (size_t i = 0; i < 100; i++) /* 80 here, and 20 a degree to the north-east */
        holes[i] = hole_at(36.0 + (i >= 80) + 0.001 * (double)i, 140.0 + (i >= 80), i, RANK_A);
    holes[100] = hole_at(36.5, 140.5, 100, RANK_A); /* alone, but between them */
    holes[101] = holes[102] = holes[103] = hole_at(34.0, 135.0, 101, RANK_A);
    holes[104] = hole_at(0.0, 0.0, 104, RANK_A);
    g_assert_cmpuint(count_far(holes, 105, 10000.0), ==, 4);
    g_assert_cmpint(holes[100].use, ==, HOLE_USED);
    ASSERT_NEAR(holes_extent(holes, 105).south_west.lon, 140.0, 0);
    g_assert_cmpuint(count_far(holes, 105, 0.0), ==, 1);
    g_assert_cmpuint(count_far(holes + 100, 4, 0.99), ==, 0);
    g_assert_cmpuint(count_far(holes + 100, 4, 1.0), ==, 1);
    g_assert_cmpuint(count_far(holes + 78, 3, 10000.0), ==, 1);
    g_assert_cmpuint(count_far(holes + 79, 2, 10000.0), ==, 0);
    for (size_t i = 2; i < 6; i++) /* where most are scattered, none is a stray */
        holes[i].position.lat += (double)i;
    g_assert_cmpuint(count_far(holes, 6, 10000.0), ==, 0);
}

static void test_each_estimator_weighs_as_it_says(void) {
    /* By distance: 1, 0.625, 0.25, 0.25, 0.2; a quarter of 2.325 is 0.58, which C, B3 and B2 reach together.
     * By its square, B1 has 1 and A 0.39. */
    const NeighbourLevel levels[] = {
        {RANK_B1, 50}, {RANK_A, 200}, {RANK_B2, 500}, {RANK_B3, 500}, {RANK_C, 625}};
    g_assert_cmpint(estimate_level(ESTIMATE_CAUTIOUS, levels, 5, 125), ==, RANK_B2);
    g_assert_cmpint(estimate_level(ESTIMATE_WORST, levels, 5, 125), ==, RANK_C);
    g_assert_cmpint(estimate_level(ESTIMATE_VOTE, levels, 5, 125), ==, RANK_B1);
    const NeighbourLevel outvoted[] = {{RANK_C, 200}, {RANK_A, 250}, {RANK_A, 250}};
    g_assert_cmpint(estimate_level(ESTIMATE_NEAREST, outvoted, 3, 125), ==, RANK_C);
    g_assert_cmpint(estimate_level(ESTIMATE_VOTE, outvoted, 3, 125), ==, RANK_A);
    g_assert_cmpint(estimate_level(ESTIMATE_VOTE, (NeighbourLevel[]){{RANK_A, 20}, {RANK_C, 125}}, 2, 125),
                    ==, RANK_C);
}

static void test_a_cell_takes_the_best_evidence_there_is(void) {
    g_autoptr(Arena) arena = arena_new();
    const Landform *landforms[] = {&CHANNEL, &HILL, &HILL, NULL, NULL, NULL};
    Hole holes[] = {hole_in(1, RANK_A, &HILL), hole_in(1, RANK_B1, &HILL), hole_in(5, RANK_A, NULL)};
    holes[2].readings = readings_of(STATUS_UNDETERMINED, RANK_C, 0, 30);
    Hazard hazard = map_of(arena, 6, holes, COUNT_OF(holes), landforms);
    ASSERT_CELL_VALUE(hazard, 0, 1, EVIDENCE_SURVEYED, RANK_B1);
    ASSERT_CELL_VALUE(hazard, 0, 2, EVIDENCE_ESTIMATED, RANK_B1);
    g_assert_cmpint(hazard_value(&hazard, 0, 2).nearest_m, ==, 282);
    g_assert_cmpint(hazard_value(&hazard, 0, 2).neighbours, ==, 1);
    /* The hill's borings say nothing of a river bed. */
    ASSERT_CELL_VALUE(hazard, 0, 0, EVIDENCE_LANDFORM, GRADE_HIGH);
    ASSERT_CELL_VALUE(hazard, layer_of(1, MEASURE_RANK), 0, EVIDENCE_LANDFORM, GRADE_VERY_HIGH);
    for (size_t cell = 3; cell < 6; cell++)
        ASSERT_CELL_VALUE(hazard, 0, cell, EVIDENCE_NONE, 0);
    g_assert_cmpuint(hazard.cells[5].hole_count, ==, 1);
    g_assert_cmpuint(hazard.counts[0][EVIDENCE_NONE], ==, 3);
}

static void test_an_open_landform_is_graded_at_its_worst(void) {
    MapCell cell = {0};
    cell_add_landform(&cell, &HILL, NULL);
    cell_add_landform(&cell, &DUNE, NULL);
    cell_add_landform(&cell, &HILL, NULL);
    g_assert_true(cell.landform == &DUNE);
    g_assert_cmpint(cell.grades[0], ==, GRADE_HIGH); /* two up from 極小 with shallow water */
    cell = (MapCell){0};
    cell_add_landform(&cell, &HILL, &CHANNEL);
    g_assert_cmpint(cell.grades[1], ==, GRADE_VERY_HIGH);
}

static void test_accuracy_leaves_the_cell_out(void) {
    /* Cells 0 to 3 are A A A C, and 9 is alone. Weights are 2 next door and 1 beyond: 0 sees A A; 1 sees
     * C with 1 of 5, under a quarter; 2 sees C with 2 of 5; and 3, for all its own C borings, sees A A. */
    g_autoptr(Arena) arena = arena_new();
    Hole holes[] = {hole_in(3, RANK_C, NULL), hole_in(0, RANK_A, NULL), hole_in(1, RANK_A, NULL),
                    hole_in(2, RANK_A, NULL), hole_in(3, RANK_C, NULL), hole_in(9, RANK_C, NULL)};
    Accuracy accuracy = map_of(arena, 10, holes, COUNT_OF(holes), NULL).accuracy[0];
    g_assert_cmpuint(accuracy.tested, ==, 4);
    g_assert_cmpuint(accuracy.right, ==, 2);
    g_assert_cmpuint(accuracy.too_safe, ==, 1);
    g_assert_cmpuint(accuracy.worst_as_best, ==, 1);
    g_assert_cmpint(accuracy.commonest, ==, RANK_A);
    g_assert_cmpuint(accuracy.guessed, ==, 3);
    g_assert_cmpint(accuracy_skill(&accuracy), ==, SKILL_UNMEASURED);
    g_assert_cmpint(accuracy_skill(&(Accuracy){.tested = 19}), ==, SKILL_UNMEASURED);
    g_assert_cmpint(accuracy_skill(&(Accuracy){.tested = 20}), ==, SKILL_NONE);
    g_assert_cmpint(accuracy_skill(&(Accuracy){.tested = 100, .right = 60, .guessed = 60}), ==, SKILL_NONE);
    g_assert_cmpint(accuracy_skill(&(Accuracy){.tested = 100, .right = 69, .guessed = 60}), ==, SKILL_SLIGHT);
    g_assert_cmpint(accuracy_skill(&(Accuracy){.tested = 100, .right = 70, .guessed = 60}), ==, SKILL_CLEAR);
}

/* A degree of latitude is 110,959 m here. */
static void test_copies_lie_within_10_m(void) {
    Hole holes[] = {hole_at(36.0, 140.0, 1, RANK_A), hole_at(36.0 + 9.99 / 110959, 140.0, 1, RANK_A),
                    hole_at(36.0, 140.0, 2, RANK_A), hole_at(36.0 + 10.01 / 110959, 140.0, 2, RANK_A)};
    holes_mark_duplicates(holes, COUNT_OF(holes));
    g_assert_cmpuint(count_of_use(holes, COUNT_OF(holes), HOLE_DUPLICATE), ==, 1);
}

static void test_limits_of_a_stray_group(void) {
    /* All holes, those of them that lie far away together, and the strays. */
    static const size_t ROWS[][3] = {{60, 3, 0}, {61, 3, 3}, {6, 2, 2}, {5, 2, 0}, {9, 3, 0}};
    Hole holes[61];
    for (size_t row = 0; row < COUNT_OF(ROWS); row++) {
        for (size_t i = 0; i < ROWS[row][0]; i++)
            holes[i] = hole_at(i < ROWS[row][1] ? 34.0 : 36.0, 140.0, i, RANK_A);
        g_assert_cmpuint(count_far(holes, ROWS[row][0], 10000.0), ==, ROWS[row][2]);
    }
}

static void test_cautious_takes_a_quarter_of_the_weight(void) {
    NeighbourLevel levels[] = {{RANK_A, 100}, {RANK_A, 100}, {RANK_A, 100}, {RANK_C, 100}};
    g_assert_cmpint(estimate_level(ESTIMATE_CAUTIOUS, levels, 4, 100), ==, RANK_C);
    levels[3].distance_m = 100.1;
    g_assert_cmpint(estimate_level(ESTIMATE_CAUTIOUS, levels, 4, 100), ==, RANK_A);
}

/* Of the first cell, in a row with a hole in each of the next `count`. */
static int neighbours_within(double radius_m, int count) {
    g_autoptr(Arena) arena = arena_new();
    Hole holes[10];
    for (int i = 0; i < count; i++)
        holes[i] = hole_in(1 + i, RANK_A, NULL);
    Hazard hazard = {.grid = {CELL_250_M, 36 * 480, 40 * 320, 1, 11},
                     .scenarios = SCENARIOS,
                     .layer_count = 1,
                     .radius_m = radius_m,
                     .holes = holes,
                     .hole_count = (size_t)count,
                     .cells = ARENA_NEW(arena, MapCell, 11)};
    hazard_fill(&hazard, arena_alloc(arena, hazard_bytes(&hazard)));
    return hazard_value(&hazard, 0, 0).neighbours;
}

/* The second hole is 563.5 m away, which is 1.5 × 375.7. */
static void test_reach_of_an_estimate(void) {
    g_assert_cmpint(neighbours_within(281, 2), ==, 0);
    g_assert_cmpint(neighbours_within(282, 2), ==, 1);
    g_assert_cmpint(neighbours_within(375, 2), ==, 1);
    g_assert_cmpint(neighbours_within(376, 2), ==, 2);
    g_assert_cmpint(neighbours_within(5000, 10), ==, 8);
}

/* Two holes of a cell, 0.1 and 0.7 of the way north and east in it, stand together 0.4 of the way: that is
 * 0.9 cells east of the first cell's centre and 0.1 south, or 254.6 m. */
static void test_a_cell_is_sampled_at_the_mean_of_its_holes(void) {
    g_autoptr(Arena) arena = arena_new();
    Hole holes[] = {hole_at(36.0 + 0.1 / 480, 140.0 + 1.1 / 320, 1, RANK_A),
                    hole_at(36.0 + 0.7 / 480, 140.0 + 1.7 / 320, 2, RANK_A)};
    Hazard hazard = map_of(arena, 2, holes, COUNT_OF(holes), NULL);
    g_assert_cmpint(hazard_value(&hazard, 0, 0).nearest_m, ==, 255);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/map/codes", test_cells_have_their_standard_codes);
    g_test_add_func("/map/grid", test_a_grid_holds_its_margin_and_its_edges);
    g_test_add_func("/map/gaps", test_gaps_count_against_a_hole_or_silence_it);
    g_test_add_func("/map/duplicates", test_a_log_counts_once_in_one_place);
    g_test_add_func("/map/strays", test_strays_are_far_but_a_second_town_is_not);
    g_test_add_func("/map/estimators", test_each_estimator_weighs_as_it_says);
    g_test_add_func("/map/evidence", test_a_cell_takes_the_best_evidence_there_is);
    g_test_add_func("/map/landforms", test_an_open_landform_is_graded_at_its_worst);
    g_test_add_func("/map/accuracy", test_accuracy_leaves_the_cell_out);
    g_test_add_func("/map/copies-lie-within-10-m", test_copies_lie_within_10_m);
    g_test_add_func("/map/limits-of-a-stray-group", test_limits_of_a_stray_group);
    g_test_add_func("/map/cautious-takes-a-quarter-of-the-weight",
                    test_cautious_takes_a_quarter_of_the_weight);
    g_test_add_func("/map/reach-of-an-estimate", test_reach_of_an_estimate);
    g_test_add_func("/map/a-cell-is-sampled-at-the-mean-of-its-holes",
                    test_a_cell_is_sampled_at_the_mean_of_its_holes);
    return g_test_run();
}
