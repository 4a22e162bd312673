#include "calc/design/house.h"

#include <assert.h>

double house_area_m2(const House *house) {
    return house->width_m * house->length_m;
}

double house_upper_load_kpa(const House *house) {
    /* A metre of snow weighs about as much as one more storey. */
    static const double LOAD_KPA[] = {4.0, 7.0, 10.0, 12.5};
    assert(house->storeys >= 1 && house->storeys <= 3);
    return LOAD_KPA[house->storeys - (house->heavy_snow ? 0 : 1)];
}

double house_load_kn(const House *house, double base_kpa) {
    return (house_upper_load_kpa(house) + base_kpa) * house_area_m2(house);
}

double house_margin_m(const House *house) {
    /* (width + 2m)(length + 2m) = lot area */
    double sides_m = house->width_m + house->length_m;
    double by_area_m =
        (sqrt(pow(house->width_m - house->length_m, 2) + 4.0 * house->lot_area_m2) - sides_m) / 4.0;
    return fmin(by_area_m, house->clearance_m);
}

double house_price_factor(const House *house, double priced_m2) {
    return fmax(1.0, house_area_m2(house) / priced_m2);
}
