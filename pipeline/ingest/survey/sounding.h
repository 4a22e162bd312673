/* A screw-weight sounding (JIS A 1221) from its steps, whatever file they came in. */
#pragma once

#include "pipeline/ingest/survey/survey_builder.h"

/* What one row records. A missing number is NAN. */
typedef struct {
    Place place;
    double depth_m, length_m; /* its bottom, and its penetration */
    double wsw_kn, na, nsw;
    double converted_n; /* serves only where there is no load */
    const char *soil; /* "" repeats the step above; NULL where the form has no place for it, so the remark may
                         name it */
    const char *remark; /* as written */
} Step;

#define HEAVIEST_KN 1.05

void sounding_add_step(SurveyBuilder *builder, Step step);

/* The units that a sheet's largest values reveal. */
const char *sounding_load_unit(double largest);
const char *sounding_depth_unit(double largest);
const char *sounding_length_unit(double largest);
