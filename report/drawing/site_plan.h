/* A plan of some part of the earth, north up, with a scale bar. */
#pragma once

#include "report/drawing/paints.h"

typedef struct {
    Box box;
    Position centre;
    double points_per_m;
    bool based;     /* on the base map, which the caller must credit */
    Box taken[128]; /* by marks and labels */
    size_t taken_count;
} SitePlan;

/* Fits an extent that is not empty into the box, and draws the ground that marks will stand on. */
void site_plan_begin(SitePlan *plan, Document *document, Box box, Extent extent);
Point site_plan_point(const SitePlan *plan, Position position);

/* Draws a mark, which labels will then avoid. */
void site_plan_mark(SitePlan *plan, const Document *document, Point at, Mark mark);

/* Writes beside a point, on the first side that is free; nowhere if none is. */
void site_plan_label(SitePlan *plan, const Document *document, Point at, const char *text);
