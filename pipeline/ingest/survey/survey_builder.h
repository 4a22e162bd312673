/* A survey while it is being read, and the checks of sense that every reader ends with. */
#pragma once

#include "base/record.h"
#include "pipeline/ingest/input.h"
#include "pipeline/ingest/survey/soil_names.h"
#include "pipeline/ingest/values.h"

typedef struct {
    const Input *input;
    const SoilNames *names;
    Place place; /* of the survey as a whole */
    Record record;
    GArray *layers, *tests, *samples, *readings;
    guint named_layers;            /* of a sounding: up to the last whose step named its soil */
    double drilled_m, elevation_m; /* as the header states them, or NAN */
} SurveyBuilder;

SurveyBuilder survey_builder_new(const Input *input, const SoilNames *names, SurveyKind kind, Place place);

/* The bottom of the last layer. */
double survey_builder_bottom_m(const SurveyBuilder *builder);

/* Adds a layer from the last one down to `bottom_m`, unless that has no thickness. */
void survey_builder_add_layer(SurveyBuilder *builder, double bottom_m, const char *name, const char *symbol);

/* Adds the error that `depth_m` is not below `above_m`. Returns false. */
bool survey_builder_refuse_depth(const SurveyBuilder *builder, Place place, double depth_m, double above_m);

/* Warns if the last layer brings a typed name that tells no soil: it may be misspelt. */
void survey_builder_check_soil(const SurveyBuilder *builder, Place place);

/* Whether it is past SURVEY_MAX_RECORDS, so that it will be refused and reading may stop. */
bool survey_builder_is_full(const SurveyBuilder *builder);

/* Checks the survey, adds it to `records`, an array of Record, and frees the builder. */
void survey_builder_finish(SurveyBuilder *builder, GArray *records);
