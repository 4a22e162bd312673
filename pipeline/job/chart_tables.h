/* The published charts that data/ holds as points. */
#pragma once

#include "calc/liquefaction/safety.h"
#include "pipeline/ingest/input.h"

/* aij_cyclic_strain.csv */
void charts_read_strain(Rules *rules, const Input *input);

/* ishihara_1985.csv */
void charts_read_surface(Rules *rules, const Input *input);
