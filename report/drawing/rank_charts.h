/* The four charts by which a lot is judged, each with the lot marked. Blocks for a lot that has a rank. */
#pragma once

#include "report/document/document.h"

void rank_chart_pl(Document *document);
void rank_chart_dcy(Document *document);
void surface_chart(Document *document);
void small_building_chart(Document *document);

/* What the marks of all four mean. */
void rank_charts_legend(Document *document);
