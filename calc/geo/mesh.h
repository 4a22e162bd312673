/* The 250 m standard grid (4分の1地域メッシュ, JIS X 0410): cells of 7.5″ by 11.25″, and their ten-digit
 * codes. */
#pragma once

#include "calc/geo/geodesy.h"

#include <stdint.h>

/* Rows and columns of the standard grid (地域メッシュ), JIS X 0410, whose 1 km cell of 30″ by 45″ is cut
 * into k by k cells, with k = `cells_per_km`.
 *
 *     row = ⌊120·k·lat⌋        column = ⌊80·k·(lon − 100)⌋
 *
 * In degrees, for a known position in Japan. mesh_position() is the inverse, and takes fractions. */
int mesh_row(double lat, int cells_per_km);
int mesh_column(double lon, int cells_per_km);
Position mesh_position(double row, double column, int cells_per_km);

/* A cell: `i` counts north from the equator, `j` east from 100° E. */
typedef struct {
    int i, j;
} Mesh;

/* The cell that holds a position in Japan; its south and west edges belong to it. */
Mesh mesh_at(Position position);

/* The ten digits of a cell's code (メッシュコード), JIS X 0410.
 *
 *     ⌊1.5·lat⌋ and ⌊lon − 100⌋, two digits each     the 80 km cell
 *     row and column in it, 0 to 7                   the 10 km cell
 *     row and column in that, 0 to 9                 the 1 km cell
 *     its quarter, and the quarter of that           1 SW, 2 SE, 3 NW, 4 NE */
int64_t mesh_code(Mesh mesh);

/* False for a number that is not the ten-digit code of a cell. */
bool mesh_of_code(int64_t code, Mesh *mesh);

/* The south-west corner; that of {i + 1, j + 1} is the north-east one. */
Position mesh_corner(Mesh mesh);
Position mesh_centre(Mesh mesh);
