/* The 250 m standard grid (4分の1地域メッシュ, JIS X 0410): cells of 7.5″ by 11.25″, and their ten-digit
 * codes. */
#pragma once

#include "calc/geo/geodesy.h"

#include <stdint.h>

/* A cell: `i` counts north from the equator, `j` east from 100° E. */
typedef struct {
    int i, j;
} Mesh;

/* The cell that holds a position in Japan; its south and west edges belong to it. */
Mesh mesh_at(Position position);

int64_t mesh_code(Mesh mesh);

/* False for a number that is not the ten-digit code of a cell. */
bool mesh_of_code(int64_t code, Mesh *mesh);

/* The south-west corner; that of {i + 1, j + 1} is the north-east one. */
Position mesh_corner(Mesh mesh);
Position mesh_centre(Mesh mesh);
