#include "calc/repair/claims.h"

#include "calc/numbers/value.h"

double tilt_degrees(double tilt_per_mille) {
    return atan(tilt_per_mille / 1000.0) * 180.0 / PI;
}

InsuranceClass insurance_class(double tilt_per_mille, double settlement_mm) {
    static const struct {
        double over_degrees, over_mm;
        InsuranceClass class;
    } STEPS[] = {{1.0, 300.0, {"total", 100.0}},
                 {0.8, 200.0, {"large_half", 60.0}},
                 {0.5, 150.0, {"small_half", 30.0}},
                 {0.2, 100.0, {"partial", 5.0}}};
    for (size_t i = 0; i < COUNT_OF(STEPS); i++)
        if (tilt_degrees(tilt_per_mille) > STEPS[i].over_degrees ||
            round_mm(settlement_mm) > STEPS[i].over_mm)
            return STEPS[i].class;
    return known(tilt_per_mille) && known(settlement_mm) ? (InsuranceClass){"below", 0.0}
                                                         : (InsuranceClass){NULL, NAN};
}

const char *certificate_class(double tilt_per_mille) {
    static const struct {
        double run; /* from a tilt of 1 in this */
        const char *id;
    } STEPS[] = {{20.0, "total"}, {60.0, "large_half"}, {100.0, "half"}};
    for (size_t i = 0; i < COUNT_OF(STEPS); i++)
        if (round_mm(tilt_per_mille * STEPS[i].run) >= 1000.0)
            return STEPS[i].id;
    return known(tilt_per_mille) ? "below" : NULL;
}
