/* A CSV file that ends in the middle of a table's row, as one does while it is being copied. */
#pragma once

#include "pipeline/ingest/survey_sheet/part.h"

/* Adds an error if the last row has no line break, and fewer cells than its header and than every other row
 * of its table. The sheet's parts are those from `first` on. */
void cut_row_refuse(const SurveySheet *sheet, const GPtrArray *parts, guint first);
