/* Levels measured on a floor (沈下測定): the plane through them, and the rows and columns they lie on. */
#pragma once

#include "calc/numbers/value.h"

/* The reader refuses more. */
enum { FLOOR_MAX_POINTS = 400 };

typedef struct {
    double x_m, y_m;
    double level_mm; /* up is positive; any datum */
} FloorPoint;

typedef struct {
    const FloorPoint *points;
    size_t count;
} Floor;

/* Whether all points lie within 5 cm of one straight line, so that no plane is determined. */
bool floor_is_one_line(const Floor *floor);

/* The least-squares plane. A slope in mm per m is also per mille. */
typedef struct {
    FloorPoint centre;
    double slope_x, slope_y;
} Plane;

/* The least-squares plane (最小二乗平面), for a floor that is not one line.
 *
 *     slope x = (Sxz·Syy − Syz·Sxy)/D     slope y = (Syz·Sxx − Sxz·Sxy)/D     D = Sxx·Syy − Sxy²
 *
 * S are sums of products about the mean point, with x and y in m and the level z in mm. */
Plane floor_plane(const Floor *floor);

/* The height of a point above the plane. */
double plane_residual_mm(const Plane *plane, FloorPoint point);

/* Two or more points along one axis of the house: `count` entries of FloorLines.order from `first`. */
typedef struct {
    bool is_row; /* runs along the turned x axis */
    size_t first, count;
} FloorLine;

typedef struct {
    double angle_rad; /* of the house's axes against x and y; within ±45° */
    bool on_grid;     /* every point lies on a line, and lines run both ways */
    FloorLine lines[FLOOR_MAX_POINTS];
    size_t count;
    size_t order[2 * FLOOR_MAX_POINTS]; /* indices of points */
} FloorLines;

/* Finds the rows and columns, also of a grid that is turned. Points within `tolerance_m` across a line
 * belong to it. Off a grid, pairs line up by chance, so only lines of three or more are kept. */
void floor_lines(FloorLines *lines, const Floor *floor, double tolerance_m);

/* A point in the axes of the house: x' = x·cos θ + y·sin θ, y' = y·cos θ − x·sin θ. */
FloorPoint floor_turned(FloorPoint point, double angle_rad);

size_t floor_line_index(const FloorLines *lines, const FloorLine *line, size_t step);
double floor_distance_m(FloorPoint a, FloorPoint b);

typedef struct {
    Range x_m, y_m, level_mm;
} FloorExtent;

FloorExtent floor_extent(const Floor *floor, double angle_rad);
