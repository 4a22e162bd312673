#include "calc/countermeasure/budget.h"

#include "calc/design/bill.h"

void tally_add(Tally *tally, Range yen) {
    if (!known(range_middle(yen)))
        return;
    tally->lots++;
    tally->yen = range_sum(tally->yen, yen);
}

Range tally_yen(Tally tally) {
    return tally.lots > 0 ? tally.yen : (Range){NAN, NAN};
}

Tally tally_sum(Tally a, Tally b) {
    return (Tally){a.lots + b.lots, range_sum(a.yen, b.yen)};
}

void district_add(District *district, Range own_life_yen, Range dewatering_life_yen, double soft_clay_m) {
    if (!known(range_middle(dewatering_life_yen))) {
        district->unserved++;
        return;
    }
    bool either = known(range_middle(own_life_yen));
    tally_add(&district->own_works, own_life_yen);
    tally_add(either ? &district->dewatering : &district->only_dewatering, dewatering_life_yen);
    district->on_soft_clay += soft_clay_m > 0.0 ? 1 : 0;
}

DistrictVerdict district_verdict(const District *district) {
    if (district->dewatering.lots == 0)
        return district->only_dewatering.lots > 0 ? DISTRICT_ONLY_WAY : DISTRICT_NOT_SERVED;
    return range_middle(district->dewatering.yen) < range_middle(district->own_works.yen) ? DISTRICT_CHEAPER
                                                                                          : DISTRICT_DEARER;
}

const char *district_verdict_id(DistrictVerdict verdict) {
    static const char *const IDS[] = {"not_served", "dearer", "cheaper", "only_way"};
    return IDS[verdict];
}
