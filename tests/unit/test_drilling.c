#include "calc/site/hole_cover.h"
#include "calc/site/hole_spot.h"
#include "tests/support/check.h"

static const House NO_HOUSE = {.width_m = 6, .length_m = 8};
static const House HOUSE = {.width_m = 6, .length_m = 8, .existing = true};

static void test_a_hole_stands_inside_a_lot_that_bends_round_its_centroid(void) {
    /* A U, open to the north, whose eastern arm is the wider. */
    const Offset corners[] = {{0, 0}, {20, 0}, {20, 20}, {16, 20}, {16, 2}, {2, 2}, {2, 20}, {0, 20}};
    Offset centroid = polygon_centroid(corners, 8);
    HoleSpot spot = hole_spot(centroid, corners, 8, &NO_HOUSE);
    ASSERT_NEAR(spot.at.east_m, 18, 1e-9);
    ASSERT_NEAR(spot.at.north_m, centroid.north_m, 1e-9);
    ASSERT_NEAR(spot.slack_m, 0, 0);
}

static void test_a_hole_keeps_clear_of_a_standing_house(void) {
    const Offset corners[] = {{0, 0}, {12, 0}, {12, 16}, {0, 16}};
    /* 1.5 m along a diagonal of slope 4 in 3. */
    HoleSpot spot = hole_spot((Offset){6, 8}, corners, 4, &HOUSE);
    ASSERT_NEAR(spot.at.east_m, 0.9, 1e-9);
    ASSERT_NEAR(spot.at.north_m, 1.2, 1e-9);
    ASSERT_NEAR(spot.slack_m, 0, 0);
    spot = hole_spot((Offset){6, 8}, NULL, 0, &HOUSE);
    ASSERT_NEAR(spot.at.east_m, 6, 0);
    ASSERT_NEAR(spot.slack_m, 5 + 1.5, 1e-9);
}

static double apart_m(const CoverLot *host, const CoverLot *lot) {
    return hypot(host->spot.east_m - lot->centre.east_m, host->spot.north_m - lot->centre.north_m) +
           host->slack_m;
}

static bool is_only_hole_of_a_lot(const CoverLot *lots, size_t count, size_t host, double reach_m) {
    for (size_t lot = 0; lot < count; lot++) {
        size_t others = 0;
        for (size_t i = 0; i < count; i++)
            others += i != host && lots[i].drilled && (i == lot || apart_m(&lots[i], &lots[lot]) <= reach_m);
        if (lots[lot].need == HOLE_NEAR && lots[lot].host == host && others == 0)
            return true;
    }
    return false;
}

static void test_scattered_lots_are_all_served_and_no_hole_is_needless(void) {
    enum { COUNT = 300 };
    g_autoptr(GRand) chance = g_rand_new_with_seed(1);
    g_autofree void *storage = g_malloc(hole_cover_bytes(COUNT));
    for (int reach_m = 0; reach_m <= 120; reach_m += 20) {
        CoverLot lots[COUNT];
        for (size_t i = 0; i < COUNT; i++) {
            Offset at = {g_rand_double_range(chance, -200, 200), g_rand_double_range(chance, -150, 150)};
            at = i % 97 == 0 ? (Offset){NAN, NAN} : at;
            HoleNeed need = i % 50 == 1 ? HOLE_ON_LOT : i % 3 == 0 ? HOLE_NEAR : (HoleNeed)(i % 4);
            lots[i] = (CoverLot){need, at, at, i % 5 == 0 ? 7.0 : 0.0, .built_on = i % 5 == 0};
        }
        hole_cover(lots, COUNT, reach_m, storage);
        for (size_t i = 0; i < COUNT; i++) {
            size_t host = lots[i].host;
            g_assert_true(host != NO_HOST || lots[i].need < HOLE_NEAR);
            g_assert_true(host == NO_HOST || (lots[host].drilled && lots[i].need != HOLE_NO_USE));
            if (host != NO_HOST && host != i) {
                g_assert_true(lots[i].need == HOLE_NEAR || lots[i].need == HOLE_IF_NEAR);
                g_assert_cmpfloat(apart_m(&lots[host], &lots[i]), <=, reach_m);
            }
            if (lots[i].drilled && lots[i].need != HOLE_ON_LOT)
                g_assert_true(is_only_hole_of_a_lot(lots, COUNT, i, reach_m));
        }
    }
}

static void test_a_position_moves_by_metres(void) {
    /* A degree on GRS80 at 35.7° N is 110,953.45 m northwards and 90,503.94 m eastwards. */
    ASSERT_NEAR(position_moved((Position){35.7, 140.4}, (Offset){0, 110.95345}).lat, 35.701, 1e-9);
    ASSERT_NEAR(position_moved((Position){35.7, 140.4}, (Offset){-905.0394, 0}).lon, 140.39, 1e-8);
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/drilling/bent-lot", test_a_hole_stands_inside_a_lot_that_bends_round_its_centroid);
    g_test_add_func("/drilling/house", test_a_hole_keeps_clear_of_a_standing_house);
    g_test_add_func("/drilling/cover", test_scattered_lots_are_all_served_and_no_hole_is_needless);
    g_test_add_func("/drilling/position", test_a_position_moves_by_metres);
    return g_test_run();
}
