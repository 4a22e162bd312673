#include "calc/geo/mesh.h"

#include <math.h>

enum { ROWS_PER_DEGREE = 480, COLUMNS_PER_DEGREE = 320, FIRST_LON = 100 };

static const int64_t NANO = 1000000000;

/* In whole nanodegrees, because a double such as 34.98 lies a hair to one side of the edge that it names. */
Mesh mesh_at(Position position) {
    return (Mesh){
        (int)(llround(position.lat * (double)NANO) * ROWS_PER_DEGREE / NANO),
        (int)((llround(position.lon * (double)NANO) - FIRST_LON * NANO) * COLUMNS_PER_DEGREE / NANO)};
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
    return (Position){(double)mesh.i / ROWS_PER_DEGREE, FIRST_LON + (double)mesh.j / COLUMNS_PER_DEGREE};
}

Position mesh_centre(Mesh mesh) {
    return (Position){(mesh.i + 0.5) / ROWS_PER_DEGREE, FIRST_LON + (mesh.j + 0.5) / COLUMNS_PER_DEGREE};
}
