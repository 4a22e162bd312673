#include "calc/liquefaction/standard.h"

#include <string.h>

static const Standard *const STANDARDS[] = {EACH_STANDARD(LIST_POINTER)};

const Standard *standard_find(const char *id) {
    for (size_t i = 0; i < COUNT_OF(STANDARDS); i++)
        if (strcmp(STANDARDS[i]->id, id) == 0)
            return STANDARDS[i];
    return NULL;
}

Element element_of(const Slice *slice) {
    /* A class with no default Fc (peat, topsoil) gets no credit for fines. */
    return (Element){.depth_m = slice->depth_m,
                     .n = slice->n.value,
                     .fc_pct = known_or(slice->fc_pct.value, 0.0),
                     .d50_mm = slice->d50_mm,
                     .stress = slice->stress,
                     .tested_effective_kpa = slice->tested_effective_kpa};
}

static bool resists(const Standard *standard, Element element, Shaking shaking, double n, double needed_r) {
    element.n = n;
    return standard->resistance(element, shaking).r >= needed_r;
}

double standard_limit_n(const Standard *standard, Element element, Shaking shaking, double needed_r) {
    double low = 0.0, high = 100.0;
    if (resists(standard, element, shaking, low, needed_r))
        return low;
    if (!resists(standard, element, shaking, high, needed_r))
        return NAN;
    while (high - low > 0.001) {
        double middle = (low + high) / 2.0;
        if (resists(standard, element, shaking, middle, needed_r))
            high = middle;
        else
            low = middle;
    }
    return high;
}
