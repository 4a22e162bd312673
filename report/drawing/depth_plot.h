/* A survey on one depth axis: soil column, N with limit N, fines and FL. */
#pragma once

#include "report/document/document.h"

#define DEPTH_PLOT_HEIGHT 365.0

/* The top 20 m, or a little more, with a legend. */
void depth_plot_draw(Document *document, const Evaluation *evaluation);

/* The soil and N of any part below that, under a heading. */
void depth_plot_draw_deep(Document *document, const Evaluation *evaluation);
