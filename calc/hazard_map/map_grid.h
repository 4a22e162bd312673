/* A rectangle of standard grid cells (地域メッシュ, JIS X 0410), numbered in rows from the south-west. */
#pragma once

#include "calc/geo/geodesy.h"

#include <stddef.h>

typedef enum { CELL_50_M, CELL_250_M, CELL_1_KM, CELL_SIZE_COUNT } CellSize;

typedef struct {
    CellSize size;
    int south, west; /* in cells from the equator and from 100° E */
    int rows, columns;
} MapGrid;

/* The nominal side: 50, 250 or 1000. */
double cell_side_m(CellSize size);

/* The cells that hold a box in Japan and `margin_m` around it. */
MapGrid grid_around(CellSize size, Extent extent, double margin_m);

size_t grid_count(const MapGrid *grid);

/* The position lies in the grid. A cell's south and west edges belong to it. */
size_t grid_cell_at(const MapGrid *grid, Position position);

/* The place `up` cells north and `across` cells east of a cell's south-west corner. */
Position grid_point(const MapGrid *grid, size_t cell, double up, double across);

Extent grid_extent(const MapGrid *grid);

typedef struct {
    long long mesh;  /* ten digits for a 250 m cell; otherwise the eight of the 1 km cell */
    int row, column; /* within the 1 km cell */
} CellCode;

CellCode grid_code(const MapGrid *grid, size_t cell);
