/* Columns placed on the footprint's rectangle. */
#pragma once

#include "calc/design/house.h"

#define PITCH_STEP_M 0.05 /* pitches are ordered in these steps (ours) */

typedef enum { GRID_SQUARE, GRID_TRIANGULAR } Grid;

/* Rows lie on all four edges of the footprint, evenly spaced and no further apart than the pitch. On a
 * triangular grid every second row is shifted by half a space and is one column shorter. */
typedef struct {
    Grid grid;
    int columns, rows; /* 0 for an option without columns */
    double spacing_x_m, spacing_y_m;
    bool outer_row; /* one more row on every side, outside the footing */
} Layout;

typedef struct {
    double x_m, y_m; /* from the footprint's corner */
} PlanPoint;

/* Spaces along a side = ⌈side/pitch⌉, at least 1. Rows of a triangular grid are pitch·√3/2 apart. */
Layout layout_on(const House *house, double pitch_m, Grid grid);

/* The same with an outer row (余長), where the lot's size is unknown or its free strip is at least the wider
 * spacing plus a column's radius. */
Layout layout_with_outer_row(const House *house, double pitch_m, Grid grid, double diameter_m);

/* The widest pitch of a square grid with at least `count` supports, from `widest_m` down in steps of 5 cm;
 * NAN if it would be under 0.9 m (ours). */
double layout_pitch_for(const House *house, double widest_m, double count);

int layout_row_length(const Layout *layout, int row);
int layout_count(const Layout *layout);
PlanPoint layout_point(const Layout *layout, int row, int column);

/* Radius b (等価有効半径) of the circle as large as one column's share of a grid of pitch p.
 *
 *     b = 0.5642·p = p/√π on a square grid, and 0.5250·p = p·√(√3/2π) on a triangular one */
double grid_cell_radius_m(Grid grid, double pitch_m);

const char *grid_id(Grid grid);
