#include "calc/ground/water.h"

static const double AGREES_WITHIN_M = 2.0;
static const double SHALLOW_M = 3.0;
static const double NEAR_COLLAR_M = 2.5;
static const double LEVEL_WITHIN_M = 1.0, SAME_DATUM_M = 15.0;

/* The reading on the lot that serves the survey. */
static WaterPoint lot_reading(const WaterSources *sources) {
    WaterPoint point = sources->own;
    for (size_t i = 0; i < sources->on_lot_count && !known(sources->own.depth_m); i++)
        if (known(sources->on_lot[i].depth_m) && !(point.depth_m <= sources->on_lot[i].depth_m))
            point = sources->on_lot[i];
    return point;
}

Sourced water_level_m(const WaterSources *sources) {
    const Sourced levels[] = {{sources->given_m, ORIGIN_GIVEN},
                              {lot_reading(sources).depth_m, ORIGIN_MEASURED},
                              {sources->borrowed.depth_m, ORIGIN_BORROWED}};
    for (size_t i = 0; i < COUNT_OF(levels); i++)
        if (known(levels[i].value))
            return (Sourced){round_mm(levels[i].value), levels[i].origin};
    return (Sourced){round_mm(sources->assumed_m), ORIGIN_ASSUMED};
}

static bool may_be_elevation(WaterPoint point) {
    return point.depth_m > SHALLOW_M && round_mm(fabs(point.collar_m - point.depth_m)) <= NEAR_COLLAR_M;
}

/* Whether a reading on the lot is about as deep as `depth_m`, or deeper. */
static bool is_confirmed(const WaterSources *sources, double depth_m, bool by_any) {
    for (size_t i = 0; i <= sources->on_lot_count; i++) {
        WaterPoint point = i < sources->on_lot_count ? sources->on_lot[i] : sources->own;
        if (round_mm(depth_m - point.depth_m) <= AGREES_WITHIN_M && (by_any || !may_be_elevation(point)))
            return true;
    }
    return false;
}

bool levels_differ(double a_m, double b_m) {
    double difference_m = round_mm(fabs(a_m - b_m));
    return difference_m > LEVEL_WITHIN_M && difference_m <= SAME_DATUM_M;
}

WaterDoubt water_doubt(const WaterSources *sources) {
    Sourced level = water_level_m(sources);
    bool typed = level.origin == ORIGIN_GIVEN;
    double shallowest_m = NAN;
    for (size_t i = 0; i < sources->on_lot_count; i++)
        shallowest_m = fmin(shallowest_m, sources->on_lot[i].depth_m);
    if (level.origin == ORIGIN_MEASURED && round_mm(level.value - shallowest_m) > AGREES_WITHIN_M)
        return (WaterDoubt){WATER_DEEPER_THAN_BESIDE, shallowest_m};
    WaterPoint point = level.origin == ORIGIN_BORROWED ? sources->borrowed : lot_reading(sources);
    double ground_m = known_or(sources->ground_m, sources->own.collar_m);
    if (!typed && known(point.depth_m) && point.collar_m > ground_m &&
        levels_differ(point.collar_m, ground_m))
        return (WaterDoubt){WATER_FROM_HIGHER_GROUND,
                            round_mm(fmax(0.0, level.value - (point.collar_m - ground_m)))};
    if (level.origin == ORIGIN_ASSUMED || is_confirmed(sources, level.value, typed))
        return (WaterDoubt){WATER_UNDOUBTED, NAN};
    double read_m = known_or(point.depth_m, sources->borrowed.depth_m);
    if (typed && round_mm(level.value - read_m) > AGREES_WITHIN_M)
        return (WaterDoubt){WATER_TYPED_DEEPER, read_m};
    point.depth_m = level.value;
    if (may_be_elevation(point))
        return (WaterDoubt){WATER_LIKE_ELEVATION, round_mm(fmax(0.0, point.collar_m - point.depth_m))};
    return (WaterDoubt){WATER_UNDOUBTED, NAN};
}
