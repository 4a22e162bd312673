#include "calc/hazard_map/map_grid.h"

#include "calc/geo/mesh.h"

static const int CELLS_PER_KM[CELL_SIZE_COUNT] = {20, 4, 1};

double cell_side_m(CellSize size) {
    return 1000.0 / CELLS_PER_KM[size];
}

static int row_of(CellSize size, double lat) {
    return mesh_row(lat, CELLS_PER_KM[size]);
}

static int column_of(CellSize size, double lon) {
    return mesh_column(lon, CELLS_PER_KM[size]);
}

MapGrid grid_around(CellSize size, Extent extent, double margin_m) {
    extent = extent_widened(extent, (Offset){margin_m, margin_m});
    int south = row_of(size, extent.south_west.lat), west = column_of(size, extent.south_west.lon);
    return (MapGrid){size, south, west, row_of(size, extent.north_east.lat) - south + 1,
                     column_of(size, extent.north_east.lon) - west + 1};
}

size_t grid_count(const MapGrid *grid) {
    return (size_t)grid->rows * (size_t)grid->columns;
}

size_t grid_cell_at(const MapGrid *grid, Position position) {
    return (size_t)(row_of(grid->size, position.lat) - grid->south) * (size_t)grid->columns +
           (size_t)(column_of(grid->size, position.lon) - grid->west);
}

Position grid_point(const MapGrid *grid, size_t cell, double up, double across) {
    int row = grid->south + (int)cell / grid->columns, column = grid->west + (int)cell % grid->columns;
    return mesh_position(row + up, column + across, CELLS_PER_KM[grid->size]);
}

Extent grid_extent(const MapGrid *grid) {
    return (Extent){grid_point(grid, 0, 0.0, 0.0), grid_point(grid, 0, grid->rows, grid->columns)};
}

CellCode grid_code(const MapGrid *grid, size_t cell) {
    Position centre = grid_point(grid, cell, 0.5, 0.5);
    int64_t quarter = mesh_code(mesh_at(centre));
    int per_km = CELLS_PER_KM[grid->size];
    return (CellCode){grid->size == CELL_250_M ? quarter : quarter / 100,
                      row_of(grid->size, centre.lat) % per_km, column_of(grid->size, centre.lon) % per_km};
}
