/* What is said of a survey as a whole, by its notes and by the columns that serve as notes: its name, date,
 * position, height and water. */
#pragma once

#include "pipeline/ingest/survey/survey_builder.h"
#include "pipeline/ingest/survey_sheet/row_values.h"

/* Starts the survey of a part and those attached to it, with all but its water. */
SurveyBuilder survey_begin(const Part *part, const SoilNames *names, Elevation *collar);

/* Adds the water levels of its notes, its columns and its remarks. */
void survey_add_water(SurveyBuilder *builder, const Part *survey, Elevation collar);

/* All that a row says in words. */
const char *row_remarks(const DataRow *row);
