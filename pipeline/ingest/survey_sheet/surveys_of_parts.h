/* From a part, with those attached to it, to a survey. Each adds a Record to `records`. */
#pragma once

#include "pipeline/ingest/survey/survey_builder.h"
#include "pipeline/ingest/survey_sheet/row_values.h"

void boring_of_part(const Part *part, const SoilNames *names, GArray *records);
void sounding_of_part(const Part *part, const SoilNames *names, GArray *records);
