/* Two tables of the judgement chapter that show where the rank comes from. */
#pragma once

#include "report/document/document.h"

/* The layers down to the first that liquefies, what each means for H1, and the H1 that results. */
void rank_basis_crust(Document *document);

/* The values of each point on the four charts, with its boundary and what the chart reads there. */
void rank_basis_readings(Document *document);
