/* The water level that a row of the lot list gives. */
#pragma once

#include "pipeline/lots/list_header.h"

/* The shallowest of the row's levels, below the ground; NAN if it has none. Warns of one in a remark. */
double list_water_depth_m(const ListTable *list, const Row *row);

/* Whether free text speaks of the groundwater and has a figure that may be its level. */
bool list_text_gives_water(const Table *table, const char *text);
