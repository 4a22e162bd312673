/* How soils, hazards and ranks look, the same in every drawing. */
#pragma once

#include "report/document/document.h"
#include "report/pdf/chart.h"

/* The customary hatching of a boring log: dots for sand, rings for gravel, dashes for silt, lines for clay.
 */
Paint soil_paint(const Style *style, SoilClass soil);
Paint liquefied_paint(const Style *style);
Paint unknown_paint(const Style *style);
Paint works_paint(const Style *style);
Pen water_pen(const Style *style);

/* The water table across a box: its line, and the ▽ at `mark_x`. */
void water_draw(const Document *document, double left, double right, double y, double mark_x);

/* Text on a white patch, to be read over hatching. Returns the patch. */
Box label_draw(const Document *document, Point at, Align align, Type type, const char *text);

/* A table cell with a rank or a range, in the colour of the worse end. */
void rank_cell(const Document *document, Tabular *table, Rank best, Rank worst);

/* The same for a verdict, or the words for one without a rank. */
void verdict_cell(const Document *document, Tabular *table, const Verdict *verdict);

/* The same for any text in a colour. */
void chip_cell(const Document *document, Tabular *table, const char *text, Colour colour);
