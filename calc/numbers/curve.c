#include "calc/numbers/curve.h"

#include "calc/numbers/value.h"

#include <assert.h>

double curve_at(const Curve *curve, double x) {
    assert(curve->count > 0);
    if (!known(x))
        return NAN;
    if (x <= curve->x[0])
        return curve->y[0];
    for (size_t i = 1; i < curve->count; i++) {
        if (x <= curve->x[i]) {
            double share = (x - curve->x[i - 1]) / (curve->x[i] - curve->x[i - 1]);
            return curve->y[i - 1] + share * (curve->y[i] - curve->y[i - 1]);
        }
    }
    return curve->y[curve->count - 1];
}
