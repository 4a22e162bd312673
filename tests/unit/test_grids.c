/* The 250 m mesh, map tiles and the plane rectangular zones. */
#include "calc/geo/mesh.h"
#include "calc/geo/tile.h"
#include "calc/numbers/value.h"
#include "tests/support/check.h"
#include "tests/support/worked.h"

static void test_mesh_codes(void) {
    g_autoptr(Worked) table = worked_read("tests/data/mesh-codes.csv");
    g_assert_cmpuint(worked_rows(table), ==, 12);
    for (size_t row = 0; row < worked_rows(table); row++) {
        Position position = {worked_number(table, row, "lat"), worked_number(table, row, "lon")};
        int64_t code = (int64_t)worked_number(table, row, "mesh_250m");
        g_assert_cmpint(mesh_code(mesh_at(position)), ==, code);
        Mesh mesh;
        g_assert_true(mesh_of_code(code, &mesh));
        ASSERT_NEAR(mesh_centre(mesh).lat, position.lat, 3.7501 / 3600);
        ASSERT_NEAR(mesh_centre(mesh).lon, position.lon, 5.6251 / 3600);
    }
}

static void test_mesh_corner_and_faulty_codes(void) {
    Mesh mesh;
    g_assert_true(mesh_of_code(5440000011, &mesh));
    ASSERT_NEAR(mesh_corner(mesh).lat, 36.0, 1e-12);
    ASSERT_NEAR(mesh_corner(mesh).lon, 140.0, 1e-12);
    const int64_t faulty[] = {54400000,   5440000001, 5440000010,  5440000051, 5440000015,
                              5440800011, 5440080011, 54400000111, -5440000011};
    for (size_t i = 0; i < COUNT_OF(faulty); i++)
        g_assert_false(mesh_of_code(faulty[i], &mesh));
}

static void test_tiles(void) {
    /* ln tan(45° + 36°/2) = 0.674275, so y = 1024 (1/2 − 0.674275/2π). */
    TilePoint point = tile_point((Position){36, 135}, 10);
    ASSERT_NEAR(point.x, 896.0, 1e-9);
    ASSERT_NEAR(point.y, 402.110, 0.001);
    ASSERT_NEAR(tile_position((TilePoint){0, 0}, 5).lat, 85.0511288, 1e-7);
    ASSERT_NEAR(tile_position(point, 10).lat, 36.0, 1e-9);
    ASSERT_NEAR(tile_position(point, 10).lon, 135.0, 1e-9);
}

static void test_plane_zones(void) {
    g_autoptr(Worked) table = worked_read("tests/data/plane-zones.csv");
    g_assert_cmpuint(worked_rows(table), ==, PLANE_ZONES);
    for (size_t row = 0; row < worked_rows(table); row++) {
        Position position = position_from_plane((int)worked_number(table, row, "zone"),
                                                worked_number(table, row, "X_north_m"),
                                                worked_number(table, row, "Y_east_m"));
        ASSERT_NEAR(position.lat, worked_number(table, row, "test_lat"), 1e-8);
        ASSERT_NEAR(position.lon, worked_number(table, row, "test_lon"), 1e-8);
    }
}

/* Every 250 m cell of the 80 km cell 5440, by the definition of the code. */
static void test_every_code_of_a_first_cell(void) {
    for (int i = 0; i < 320; i++) {
        for (int j = 0; j < 320; j++) {
            g_autofree char *digits =
                g_strdup_printf("5440%d%d%d%d%d%d", i / 40, j / 40, i / 4 % 10, j / 4 % 10,
                                1 + (i & 2) + (j & 2) / 2, 1 + 2 * (i & 1) + (j & 1));
            Mesh mesh;
            g_assert_true(mesh_of_code(g_ascii_strtoll(digits, NULL, 10), &mesh));
            g_assert_true(mesh.i == 36 * 480 + i && mesh.j == 40 * 320 + j);
        }
    }
}

int main(int argc, char **argv) {
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/grids/mesh-codes", test_mesh_codes);
    g_test_add_func("/grids/mesh-corner-and-faulty-codes", test_mesh_corner_and_faulty_codes);
    g_test_add_func("/grids/tiles", test_tiles);
    g_test_add_func("/grids/plane-zones", test_plane_zones);
    g_test_add_func("/grids/every-code-of-a-first-cell", test_every_code_of_a_first_cell);
    return g_test_run();
}
