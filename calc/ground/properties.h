/* A slice's soil, N, fines and weight, each from the best source there is: the second step of a profile. */
#pragma once

#include "calc/ground/profile.h"
#include "calc/ground/spans.h"

/* Fills in everything about `slice` that does not depend on its place in the profile. `span` belongs to
 * `survey`, which is the site's survey or its support; it has no layer below the end of the log. */
void slice_describe(Slice *slice, const Site *site, const Survey *survey, Span span, bool saturated);

/* Whether a described slice is of a kind of soil that can liquefy: ROLE_ASSESSED, or why not. */
Role slice_soil_role(const Slice *slice, const Site *site);

/* Whether the laboratory found a soil that must be assessed. properties.c prints the rule. */
#define FINES_LIMIT_PCT 35.0
bool sample_is_liquefiable(Sample lab);

double site_default_fines_pct(const Site *site, SoilClass soil);

/* The least N that the lot's surveys measured at the depth of the slice's layer; NAN if none did. */
double site_n_nearby(const Site *site, const Slice *slice);
