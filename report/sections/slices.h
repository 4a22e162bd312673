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
