/* Which parts of a file make one survey. */
#pragma once

#include "pipeline/ingest/survey_sheet/part.h"

/* Joins the pages of a table, replaces each 〃 by the cell above, attaches each table of layers or of samples
 * to its survey, and returns the parts that are surveys. A table that fits no survey, or several, is
 * reported. */
GPtrArray *parts_join(const GPtrArray *all);
