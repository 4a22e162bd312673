/* The index of polygons, the matching of addresses, and the pace of requests. */
#include "pipeline/fetch/address_match.h"
#include "pipeline/fetch/http.h"
#include "pipeline/geodata/polygon_index.h"
#include "tests/support/check.h"

static void add_label(gconstpointer label, void *sum) {
    *(int *)sum += *(const int *)label;
}

static void add_ring(PolygonIndex *index, const Position *corners, size_t count) {
    for (size_t i = 0; i < count; i++)
        polygon_index_add_corner(index, corners[i]);
    polygon_index_end_ring(index);
}

static int labels_at(const PolygonIndex *index, double lat, double lon) {
    int sum = 0;
    polygon_index_at(index, (Position){lat, lon}, add_label, &sum);
    return sum;
}

/* Every point of a sheared chessboard, on an edge or a corner too, is in exactly one square. */
static void test_neighbours_share_no_point(void) {
    enum { SIDE = 40 };
    static int labels[SIDE * SIDE];
    PolygonIndex *index = polygon_index_new();
    for (int i = 0; i < SIDE * SIDE; i++) {
        int row = i / SIDE;
        double lat = row, lon = 100 + i % SIDE + row / 4.0;
        labels[i] = 10000 + i;
        polygon_index_begin(index, &labels[i]);
        add_ring(index,
                 (Position[]){{lat, lon}, {lat, lon + 1}, {lat + 1, lon + 1.25}, {lat + 1, lon + 0.25}}, 4);
    }
    polygon_index_begin(index, labels);
    polygon_index_finish(index);
    for (int y = 0; y < 2 * SIDE; y++)
        for (int x = 0; x < 2 * SIDE; x++)
            g_assert_cmpint(labels_at(index, y / 2.0, 100 + x / 2.0 + y / 8.0), ==,
                            10000 + y / 2 * SIDE + x / 2);
    g_assert_cmpint(labels_at(index, 20, 99), ==, 0);
    g_assert_cmpint(labels_at(index, NAN, NAN), ==, 0);
    polygon_index_free(index);
}

static void test_long_outline_with_a_hole(void) {
    enum { CORNERS = 5000 };
    static const int ONE = 1;
    static Position ring[CORNERS];
    PolygonIndex *index = polygon_index_new();
    polygon_index_begin(index, &ONE);
    for (int radius = 2; radius >= 1; radius--) {
        for (int i = 0; i < CORNERS; i++)
            ring[i] =
                (Position){36 + radius * sin(2 * PI * i / CORNERS), 140 + radius * cos(2 * PI * i / CORNERS)};
        add_ring(index, ring, CORNERS);
    }
    polygon_index_finish(index);
    for (int y = -25; y <= 25; y++) {
        for (int x = -25; x <= 25; x++) {
            int squared = x * x + y * y;
            if (squared != 100 && squared != 400)
                g_assert_cmpint(labels_at(index, 36 + y / 10.0, 140 + x / 10.0), ==,
                                squared > 100 && squared < 400);
        }
    }
    polygon_index_free(index);
}

static void test_addresses(void) {
    static const struct {
        const char *address, *titles, *precision;
    } CASES[] = {
        {"千葉県浦安市舞浜2-3-4", "千葉県浦安市|千葉県浦安市舞浜二丁目３番４号|千葉県浦安市舞浜二丁目",
         "house"},
        {"〒279-0031 浦安市 舞浜２丁目３ー４　コーポ101", "千葉県浦安市舞浜二丁目３番４号", "house"},
        {"浦安市舞浜2-3-4 101号室", "千葉県浦安市舞浜二丁目３番４号", "house"},
        {"浦安市舞浜二丁目三番四号", "千葉県浦安市舞浜二丁目３番", "block"},
        {"浦安市舞浜2-34", "千葉県浦安市舞浜二丁目３番", "none"},
        {"浦安市舞浜12-3", "千葉県浦安市舞浜二丁目３番", "none"},
        {"浦安市舞浜2丁目3", "千葉県浦安市舞浜２番地", "none"},
        {"浦安市舞浜2-3", "千葉県浦安市舞浜二丁目", "area"},
        {"東京都港区麻布十番9", "東京都港区麻布十番", "area"},
        {"港区麻布十番1-2", "東京都港区麻布十番一丁目２番", "block"},
        {"札幌市北区北23条西15-1", "北海道札幌市北区北二十三条西十五丁目１番", "block"},
        {"北海道鷹栖町5線10号", "北海道鷹栖町５線１０号", "area"},
        {"三重郡菰野町大字菰野123番地の4", "三重県菰野町菰野１２３番地", "block"},
        {"奈良県大和郡山市北郡山町248-4", "奈良県大和郡山市北郡山町２４８番地", "block"},
        {"茨城県竜ケ崎市字寺後3710", "茨城県竜ヶ崎市寺後３７１０番地", "block"},
        {"府中市本町1-2", "東京都府中市本町一丁目２番|広島県府中市本町一丁目２番", "none"},
        {"府中市本町1-2", "東京都府中市本町一丁目２番|広島県府中市", "none"},
        {"東京駅", "沖縄県東", "none"},
        {"広島県府中市本町1-2", "東京都府中市本町一丁目２番|広島県府中市本町", "area"},
        {"舞浜2-3", "千葉県|千葉県浦安市舞浜二丁目３番", "none"},
        {"千葉県どこか1-2", "|千葉県", "area"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        g_autoptr(Arena) arena = arena_new();
        g_auto(GStrv) titles = g_strsplit(CASES[i].titles, "|", 0);
        json_auto_t *hits = json_array();
        for (int j = 0; titles[j]; j++)
            json_array_append_new(hits, json_pack("{s:{s:[f,f]}, s:{s:s}}", "geometry", "coordinates",
                                                  139.0 - j, 35.0, "properties", "title", titles[j]));
        const char *found = precision_id(address_best_hit(arena, CASES[i].address, hits).precision);
        if (!g_str_equal(found, CASES[i].precision))
            g_test_fail_printf("%s: %s", CASES[i].address, found);
    }
}

static void test_pace(void) {
    g_autoptr(Arena) arena = arena_new();
    ASSERT_NEAR(host_interval_s(url_host(arena, "HTTPS://Example.GO.JP:8443/a"), 0.0), 1.0, 0.0);
    ASSERT_NEAR(host_interval_s("example.go.jp", 3.0), 3.0, 0.0);
    ASSERT_NEAR(host_interval_s("127.0.0.1", 0.1), 0.1, 0.0);
    g_assert_null(url_host(arena, "http:///a"));
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/geodata/neighbours-share-no-point", test_neighbours_share_no_point);
    g_test_add_func("/geodata/long-outline-with-a-hole", test_long_outline_with_a_hole);
    g_test_add_func("/geodata/addresses", test_addresses);
    g_test_add_func("/geodata/pace", test_pace);
    return g_test_run();
}
