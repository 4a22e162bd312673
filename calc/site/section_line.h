/* Which borings a site's cross-sections run through (ours). */
#pragma once

#include "calc/geo/geodesy.h"

#include <stddef.h>

/* As many logs as stand side by side on a page. */
enum { SECTION_MAX_POINTS = 7 };

/* A line that bends at each of its points. */
typedef struct {
    size_t points[SECTION_MAX_POINTS]; /* places in the caller's array: west to east, or north to south */
    size_t count;
} SectionLine;

/* Writes up to two lines, and returns how many. The first joins the two points that lie farthest apart, near
 * enough. The second joins the two outermost across it, and is there only if it takes in a new point. Each
 * passes through the points within a fifth of its length of it; of too many, through those nearest to even
 * steps along it. A single point is a line of its own. */
size_t section_lines_choose(const Offset *points, size_t count, SectionLine lines[2]);
