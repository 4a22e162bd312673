#include "calc/geo/mesh.h"

#include <math.h>

enum { KM_ROWS_PER_DEGREE = 120, KM_COLUMNS_PER_DEGREE = 80, FIRST_LON = 100, QUARTERS_PER_KM = 4 };

static const int64_t NANO = 1000000000;

/* In whole nanodegrees, because a double such as 34.98 lies just to one side of the edge that it names. */
static int cells_in(double degrees, int per_degree) {
    return (int)(llround(degrees * (double)NANO) * per_degree / NANO);
}

int mesh_row(double lat, int cells_per_km) {
    return cells_in(lat, KM_ROWS_PER_DEGREE * cells_per_km);
}

int mesh_column(double lon, int cells_per_km) {
    return cells_in(lon - FIRST_LON, KM_COLUMNS_PER_DEGREE * cells_per_km);
}

Position mesh_position(double row, double column, int cells_per_km) {
    return (Position){row / (KM_ROWS_PER_DEGREE * cells_per_km),
                      FIRST_LON + column / (KM_COLUMNS_PER_DEGREE * cells_per_km)};
}

Mesh mesh_at(Position position) {
    return (Mesh){mesh_row(position.lat, QUARTERS_PER_KM), mesh_column(position.lon, QUARTERS_PER_KM)};
}

int64_t mesh_code(Mesh mesh) {
    int i = mesh.i, j = mesh.j;
    const int digits[] = {
        i % 320 / 40,           j % 320 / 40, i % 40 / 4, j % 40 / 4, 2 * (i % 4 / 2) + j % 4 / 2 + 1,
        2 * (i % 2) + j % 2 + 1};
    int64_t code = i / 320 * 100 + j / 320;
    for (int place = 0; place < 6; place++)
        code = code * 10 + digits[place];
    return code;
}

bool mesh_of_code(int64_t code, Mesh *mesh) {
    if (code < NANO || code >= 10 * NANO)
        return false;
    int first = (int)(code / 1000000), rest = (int)(code % 1000000);
    int half = rest / 10 % 10 - 1, quarter = rest % 10 - 1;
    *mesh =
        (Mesh){first / 100 * 320 + rest / 100000 * 40 + rest / 1000 % 10 * 4 + half / 2 * 2 + quarter / 2,
               first % 100 * 320 + rest / 10000 % 10 * 40 + rest / 100 % 10 * 4 + half % 2 * 2 + quarter % 2};
    /* A digit out of its range lands in a cell that has another code. */
    return mesh_code(*mesh) == code;
}

Position mesh_corner(Mesh mesh) {
    return mesh_position(mesh.i, mesh.j, QUARTERS_PER_KM);
}

Position mesh_centre(Mesh mesh) {
    return mesh_position(mesh.i + 0.5, mesh.j + 0.5, QUARTERS_PER_KM);
}
