/* A penetration test as a table gives it: as N, as blows with their penetration, or as three counts of 10 cm.
 */
#pragma once

#include "pipeline/ingest/survey_sheet/row_values.h"

/* Sets the test's N, and its blows and penetration where the row has them. Returns false for an N that is
 * marked as an estimate or is implausible, with a warning: it stays unknown. */
bool row_blow_count(const DataRow *row, Test *test);
