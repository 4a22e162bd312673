/* Which test stands for which stretch of a survey: the first step of a profile. */
#pragma once

#include "calc/ground/survey.h"

typedef struct {
    double top_m, bottom_m; /* below the surveyed ground */
    const Layer *layer;
    const Test *test; /* NULL where no test is near enough */
} Span;

size_t spans_capacity(const Survey *survey);

/* Within a layer each test stands for the ground nearer to it than to the layer's other tests, up to
 * `reach_m` away. A layer without a test borrows the lower N of its neighbours within that of its middle.
 * Returns the number of spans written. */
size_t spans_build(const Survey *survey, double reach_m, Span *spans);
