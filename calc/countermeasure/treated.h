/* The ground after an option's works, under one earthquake, slice by slice.
 *
 * It starts as a copy of the lot's ground, cut at the depth of the works. The method then changes the slices
 * that it improves, and no others, so soft clay and untested ground earn no credit unless it says so. */
#pragma once

#include "calc/countermeasure/option.h"

struct TreatedGround {
    bool large; /* which earthquake */
    Shaking shaking;
    Profile profile;
    Safety *safety;   /* one for each slice; a slice that drains keep from liquefying has no FL */
    Test *tests;      /* room for one changed test for each slice */
    double firm_m;    /* all ground above this depth counts as firm */
    double drained_m; /* drains keep the sand above this depth from liquefying */
    double peak_ru;   /* between drains; NAN for any other method */
};

/* The bytes of storage, aligned for a double, that treated_ground() needs and its result points into. */
size_t treated_bytes(const DesignInput *input);

/* Under the medium earthquake, or the `large` one. An option that is ruled out changes nothing. */
TreatedGround treated_ground(const DesignInput *input, const Option *option, bool large, void *storage);

/* Computes every slice's FL again, after a method has changed the slices. */
void treated_recompute(const DesignInput *input, TreatedGround *ground);

/* The verdict of that ground. */
Verdict verdict_after(const DesignInput *input, const Option *option, bool large);
