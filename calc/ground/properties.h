/* A slice's soil, N, fines and weight, each from the best source there is: the second step of a profile. */
#pragma once

#include "calc/ground/profile.h"
#include "calc/ground/spans.h"

/* Fills in everything about `slice` that does not depend on its place in the profile. `span` belongs to
 * `survey`, which is the site's survey or its support; it has no layer below the end of the log. */
void slice_describe(Slice *slice, const Site *site, const Survey *survey, Span span, bool saturated);

/* Whether a described slice is of a kind of soil that can liquefy: ROLE_ASSESSED, or why not. */
Role slice_soil_role(const Slice *slice, const Site *site);
