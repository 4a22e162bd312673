#include "calc/repair/floor.h"

#include <assert.h>
#include <stdlib.h>

static const double ONE_LINE_M = 0.05;

/* Sums of products about the centre. */
typedef struct {
    FloorPoint centre;
    double xx, xy, yy, xz, yz;
} Moments;

static Moments moments_of(const Floor *floor) {
    Moments sums = {.xx = 0.0};
    for (size_t i = 0; i < floor->count; i++) {
        sums.centre.x_m += floor->points[i].x_m / (double)floor->count;
        sums.centre.y_m += floor->points[i].y_m / (double)floor->count;
        sums.centre.level_mm += floor->points[i].level_mm / (double)floor->count;
    }
    for (size_t i = 0; i < floor->count; i++) {
        double x_m = floor->points[i].x_m - sums.centre.x_m, y_m = floor->points[i].y_m - sums.centre.y_m;
        double level_mm = floor->points[i].level_mm - sums.centre.level_mm;
        sums.xx += x_m * x_m;
        sums.xy += x_m * y_m;
        sums.yy += y_m * y_m;
        sums.xz += x_m * level_mm;
        sums.yz += y_m * level_mm;
    }
    return sums;
}

bool floor_is_one_line(const Floor *floor) {
    Moments sums = moments_of(floor);
    Range across_m = floor_extent(floor, atan2(2.0 * sums.xy, sums.xx - sums.yy) / 2.0).y_m;
    return across_m.high - across_m.low <= 2.0 * ONE_LINE_M;
}

Plane floor_plane(const Floor *floor) {
    Moments sums = moments_of(floor);
    double determinant = sums.xx * sums.yy - sums.xy * sums.xy;
    return (Plane){sums.centre, (sums.xz * sums.yy - sums.yz * sums.xy) / determinant,
                   (sums.yz * sums.xx - sums.xz * sums.xy) / determinant};
}

double plane_residual_mm(const Plane *plane, FloorPoint point) {
    return point.level_mm - plane->centre.level_mm - plane->slope_x * (point.x_m - plane->centre.x_m) -
           plane->slope_y * (point.y_m - plane->centre.y_m);
}

FloorPoint floor_turned(FloorPoint point, double angle_rad) {
    return (FloorPoint){point.x_m * cos(angle_rad) + point.y_m * sin(angle_rad),
                        point.y_m * cos(angle_rad) - point.x_m * sin(angle_rad), point.level_mm};
}

double floor_distance_m(FloorPoint a, FloorPoint b) {
    return hypot(a.x_m - b.x_m, a.y_m - b.y_m);
}

FloorExtent floor_extent(const Floor *floor, double angle_rad) {
    FloorExtent extent = {{NAN, NAN}, {NAN, NAN}, {NAN, NAN}};
    for (size_t i = 0; i < floor->count; i++) {
        FloorPoint point = floor_turned(floor->points[i], angle_rad);
        extent = (FloorExtent){range_including(extent.x_m, point.x_m), range_including(extent.y_m, point.y_m),
                               range_including(extent.level_mm, point.level_mm)};
    }
    return extent;
}

size_t floor_line_index(const FloorLines *lines, const FloorLine *line, size_t step) {
    return lines->order[line->first + step];
}

typedef struct {
    double key_m, along_m;
    size_t index;
} SortedPoint;

static int by_key(const void *left, const void *right) {
    const SortedPoint *a = left, *b = right;
    if (a->key_m != b->key_m)
        return a->key_m < b->key_m ? -1 : 1;
    return a->index < b->index ? -1 : 1;
}

static void add_lines(FloorLines *lines, const Floor *floor, bool rows, double tolerance_m, size_t least) {
    SortedPoint sorted[FLOOR_MAX_POINTS];
    for (size_t i = 0; i < floor->count; i++) {
        FloorPoint point = floor_turned(floor->points[i], lines->angle_rad);
        sorted[i] = rows ? (SortedPoint){point.y_m, point.x_m, i} : (SortedPoint){point.x_m, point.y_m, i};
    }
    qsort(sorted, floor->count, sizeof *sorted, by_key);
    for (size_t first = 0, end = 0; first < floor->count; first = end) {
        while (end < floor->count && round_mm(sorted[end].key_m - sorted[first].key_m) <= tolerance_m)
            end++;
        if (end - first < least)
            continue;
        for (size_t i = first; i < end; i++)
            sorted[i].key_m = sorted[i].along_m;
        qsort(sorted + first, end - first, sizeof *sorted, by_key);
        size_t offset = rows ? 0 : floor->count;
        for (size_t i = first; i < end; i++)
            lines->order[offset + i] = sorted[i].index;
        lines->lines[lines->count++] =
            (FloorLine){.is_row = rows, .first = offset + first, .count = end - first};
    }
}

/* Returns the number of segments, which is largest along the true axes. */
static size_t find_lines(FloorLines *lines, const Floor *floor, double angle_rad, double tolerance_m,
                         size_t least) {
    lines->angle_rad = angle_rad;
    lines->count = 0;
    add_lines(lines, floor, true, tolerance_m, least);
    size_t rows = lines->count;
    add_lines(lines, floor, false, tolerance_m, least);

    bool on_line[FLOOR_MAX_POINTS] = {false};
    size_t segments = 0;
    for (size_t i = 0; i < lines->count; i++) {
        segments += lines->lines[i].count - 1;
        for (size_t step = 0; step < lines->lines[i].count; step++)
            on_line[floor_line_index(lines, &lines->lines[i], step)] = true;
    }
    /* Fewer segments than this cannot tie all the points together. */
    lines->on_grid = rows > 0 && lines->count > rows && segments + 1 >= floor->count;
    for (size_t i = 0; i < floor->count; i++)
        lines->on_grid = lines->on_grid && on_line[i];
    return segments;
}

/* The direction from the first point to another along which the floor is the best grid; NAN for none. */
static double grid_angle_rad(FloorLines *lines, const Floor *floor, double tolerance_m) {
    double best_rad = NAN;
    size_t most = 0;
    for (size_t i = 1; i < floor->count; i++) {
        FloorPoint from = floor->points[0], to = floor->points[i];
        double angle_rad = remainder(atan2(to.y_m - from.y_m, to.x_m - from.x_m), PI / 2.0);
        size_t segments = find_lines(lines, floor, angle_rad, tolerance_m, 2);
        /* Some angle lines up a few scattered points, so a turned grid must also close a cell. */
        if (lines->on_grid && segments >= floor->count && segments > most) {
            most = segments;
            best_rad = angle_rad;
        }
    }
    return best_rad;
}

void floor_lines(FloorLines *lines, const Floor *floor, double tolerance_m) {
    assert(floor->count <= FLOOR_MAX_POINTS && tolerance_m >= 0.0);
    find_lines(lines, floor, 0.0, tolerance_m, 2);
    if (lines->on_grid)
        return;
    double angle_rad = grid_angle_rad(lines, floor, tolerance_m);
    find_lines(lines, floor, known_or(angle_rad, 0.0), tolerance_m, known(angle_rad) ? 2 : 3);
}
