/* The ground cut open under a house: soils, water table, and what liquefies or was never tested. */
#pragma once

#include "report/drawing/strata.h"

typedef struct {
    const Evaluation *evaluation; /* NULL for ground of which nothing is known */
    size_t scenario;
    double depth_m;
    double house_width; /* in points */
    bool named;         /* label the soils */
} Cutaway;

/* The least round depth, to 20 m, that shows all that liquefies in the large earthquake or is unknown. */
double cutaway_depth_m(const Evaluation *evaluation);

/* Draws the house and the ground, and returns the ground's chart, for works to be drawn on. */
Chart cutaway_draw(Document *document, Box box, const Cutaway *cutaway);

/* Draws the water table and the frame, on top of any works. */
void cutaway_finish(Document *document, const Chart *chart, const Cutaway *cutaway);
