/* A survey on one depth axis: soil column, N with limit N, fines and FL. */
#pragma once

#include "report/document.h"

#define DEPTH_PLOT_HEIGHT 430.0

/* The top 20 m, or a little more, with a legend; then the soil and N of any deeper part. */
void depth_plot_draw(Document *document, const Evaluation *evaluation);
