/* The tables of the calculation sheet: every intermediate value of the governing survey, slice by slice. */
#pragma once

#include "report/document/document.h"

/* Soil, N, fines, stresses and corrected N, down to 20 m. */
void slices_ground(Document *document);

/* R, L, FL and the shares of PL and Dcy, for two earthquakes side by side from `first`. */
void slices_safety(Document *document, size_t first);

/* AIJ's Na, L and FL, from which the strains follow under any standard, for the earthquakes from `first`. */
enum { STRAINS_ABREAST = 4 };
void slices_strains(Document *document, size_t first);

/* Cells of these tables: an FL, marked where the slice liquefies; and H2, PL and Dcy over `span` columns. */
void slices_fl_cell(const Document *document, Tabular *table, const Safety *safety);
void slices_totals_cell(const Document *document, Tabular *table, const Verdict *verdict, size_t span);
