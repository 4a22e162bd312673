#include "pipeline/run/lot_water.h"

#include "base/number.h"

static WaterPoint point_of(const Record *record) {
    return record ? (WaterPoint){survey_water_m(&record->survey), record->elevation_m} : NO_WATER_POINT;
}

void lot_water_set(Site *site, const Finding *finding, const LotResult *result, const Record *own,
                   size_t own_count) {
    size_t count = finding->borrowed ? 0 : own_count;
    g_autofree WaterPoint *points = g_new(WaterPoint, count);
    for (size_t i = 0; i < count; i++)
        points[i] = point_of(&own[i]);
    basis_set_water(
        result->basis, site,
        (WaterSources){.given_m = result->lot->water_m,
                       .own = point_of(finding->borrowed ? NULL : finding->record),
                       .on_lot = points,
                       .on_lot_count = count,
                       .ground_m = result->lot->ground_level_m,
                       .borrowed = point_of(finding->borrowed ? finding->record : finding->support)});
}

bool lot_water_warn(LotResult *result, const Finding *finding) {
    const Basis *basis = result->basis;
    const Site *site = &finding->evaluation.site;
    if (!water_doubt_matters(evaluation_judged(&finding->evaluation), &basis->rules,
                             &basis->scenarios[SCENARIO_MEDIUM]))
        return false;
    const char *value = number_short(result->problems.arena, site->water_m.value);
    const char *other = number_short(result->problems.arena, site->water_doubt.other_m);
    bool lent = site->water_m.origin == ORIGIN_BORROWED && finding->support;
    Place place = {(lent ? finding->support : finding->record)->file, NULL, 0};
    if (known(result->lot->water_m) && result->lot->place.file)
        place = result->lot->place;
    if (site->water_doubt.kind == WATER_TYPED_DEEPER)
        problem_warning(&result->problems, place, "water_typed_deeper", "value", value, "other", other, NULL);
    else if (site->water_doubt.kind == WATER_DEEPER_THAN_BESIDE)
        problem_warning(&result->problems, place, "water_differs", "value", value, "other", other, NULL);
    else if (site->water_doubt.kind == WATER_FROM_HIGHER_GROUND)
        problem_warning(&result->problems, place, "water_from_higher_ground", "value", value, "other", other,
                        NULL);
    else
        problem_warning(&result->problems, place, "water_near_collar", "value", value, "other", other, NULL);
    return true;
}
