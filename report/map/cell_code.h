/* A map cell's code as text. */
#pragma once

#include "calc/hazard_map/map_grid.h"

/* Eight digits for 1 km and ten for 250 m. The standard has no 50 m code: that of the 1 km cell is followed
 * by a hyphen, and the row and the column within it, 00 to 19. */
enum { CELL_CODE_BYTES = 32 };
void cell_code_write(const MapGrid *grid, size_t cell, char text[CELL_CODE_BYTES]);
