/* What a survey takes from its tables of layers and of samples. */
#pragma once

#include "pipeline/ingest/survey/survey_builder.h"
#include "pipeline/ingest/survey_sheet/log_rows.h"

/* Its table of layers, or NULL. */
const Part *attached_layers(const Part *survey);

/* Adds the laboratory values of every attached part to those of its own rows. */
void attached_add_samples(SurveyBuilder *builder, const Part *survey, Elevation collar);

/* Adds the error that a part lacks a column. */
void part_refuse_missing(const Part *part, Meaning meaning);
