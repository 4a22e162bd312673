/* A chart or a table read by straight lines between its points. */
#pragma once

#include <stddef.h>

enum { CURVE_MAX_POINTS = 64 };

typedef struct {
    size_t count;
    double x[CURVE_MAX_POINTS]; /* strictly rising */
    double y[CURVE_MAX_POINTS];
} Curve;

/* y at x; level beyond either end, and NAN for NAN. The curve has at least one point. */
double curve_at(const Curve *curve, double x);
