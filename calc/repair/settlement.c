#include "calc/repair/settlement.h"

static const double LEVEL_PER_MILLE = 1.0;
static const double SHORT_SEGMENT_M = 1.0;

static FloorPoint point_on(const Settlement *settlement, const FloorLine *line, size_t step) {
    return settlement->floor.points[floor_line_index(&settlement->lines, line, step)];
}

static double slope_per_mille(FloorPoint from, FloorPoint to) {
    return (to.level_mm - from.level_mm) / floor_distance_m(from, to);
}

LineMeasures settlement_along(const Settlement *settlement, const FloorLine *line) {
    LineMeasures measures = {0.0, NAN, NAN, NAN};
    FloorPoint first = point_on(settlement, line, 0), last = point_on(settlement, line, line->count - 1);
    for (size_t step = 1; step < line->count; step++) {
        FloorPoint before = point_on(settlement, line, step - 1), point = point_on(settlement, line, step);
        double slope = slope_per_mille(before, point);
        if (fabs(slope) > measures.tilt_per_mille) {
            measures.tilt_per_mille = fabs(slope);
            measures.steepest_m = floor_distance_m(before, point);
        }
        if (step + 1 == line->count)
            break;
        double change = slope_per_mille(point, point_on(settlement, line, step + 1)) - slope;
        measures.deformation_per_mille = fmax(measures.deformation_per_mille, fabs(change));
        double chord_mm = first.level_mm + slope_per_mille(first, last) * floor_distance_m(first, point);
        if (!(fabs(point.level_mm - chord_mm) <= fabs(measures.relative_mm)))
            measures.relative_mm = point.level_mm - chord_mm;
    }
    return measures;
}

/* The spread of the residuals, which for a simple bend equals the departure from the chord. Negative
 * where they rise toward the edges. Three points always lie on their plane, and so tell nothing. */
static double bend_about_plane_mm(const Settlement *settlement) {
    if (settlement->floor.count <= 3)
        return NAN;
    double lowest_mm = 0.0, highest_mm = 0.0, outward = 0.0;
    for (size_t i = 0; i < settlement->floor.count; i++) {
        FloorPoint point = settlement->floor.points[i];
        double residual_mm = plane_residual_mm(&settlement->plane, point);
        lowest_mm = fmin(lowest_mm, residual_mm);
        highest_mm = fmax(highest_mm, residual_mm);
        outward += residual_mm * pow(floor_distance_m(point, settlement->plane.centre), 2);
    }
    return copysign(highest_mm - lowest_mm, -outward);
}

/* The shape (沈下形状; ours): a sag or a hog from a deformation angle of 2/1000, or off a grid from a
 * relative settlement of 5 mm, both by default. Otherwise level under a tilt of 1/1000, and a rigid tilt from
 * there. */
static SettledShape shape_of(const Settlement *settlement, double bend_mm, SettlementSettings settings) {
    if (!known(bend_mm))
        return SETTLED_UNKNOWN;
    if (round_mm(settlement->deformation_per_mille) >= settings.bent_per_mille ||
        (!settlement->lines.on_grid && settlement->relative_mm >= settings.bent_mm))
        return bend_mm < 0.0 ? SETTLED_SAG : SETTLED_HOG;
    return settlement->tilt_per_mille < LEVEL_PER_MILLE ? SETTLED_LEVEL : SETTLED_RIGID_TILT;
}

void settlement_measure(Settlement *settlement, const Floor *floor, SettlementSettings settings) {
    *settlement = (Settlement){.floor = *floor, .plane = floor_plane(floor), .deformation_per_mille = NAN};
    floor_lines(&settlement->lines, floor, settings.line_tolerance_m);
    settlement->extent = floor_extent(floor, settlement->lines.angle_rad);
    settlement->differential_mm = settlement->extent.level_mm.high - settlement->extent.level_mm.low;
    settlement->overall_per_mille = hypot(settlement->plane.slope_x, settlement->plane.slope_y);

    double bend_mm = NAN;
    if (!settlement->lines.on_grid) {
        settlement->tilt_per_mille = settlement->overall_per_mille;
        bend_mm = bend_about_plane_mm(settlement);
    }
    for (size_t i = 0; i < settlement->lines.count; i++) {
        LineMeasures line = settlement_along(settlement, &settlement->lines.lines[i]);
        if (line.tilt_per_mille > settlement->tilt_per_mille) {
            settlement->tilt_per_mille = line.tilt_per_mille;
            settlement->short_segment = round_mm(line.steepest_m) < SHORT_SEGMENT_M;
        }
        settlement->deformation_per_mille =
            fmax(settlement->deformation_per_mille, line.deformation_per_mille);
        if (!known(bend_mm) || fabs(line.relative_mm) > fabs(bend_mm))
            bend_mm = line.relative_mm;
    }
    settlement->relative_mm = fabs(bend_mm);
    settlement->shape = shape_of(settlement, bend_mm, settings);
}

double settlement_lift_mm(const Settlement *settlement, size_t point) {
    return settlement->extent.level_mm.high - settlement->floor.points[point].level_mm;
}

const char *settled_shape_id(SettledShape shape) {
    static const char *const IDS[] = {"unknown", "level", "rigid_tilt", "sag", "hog"};
    return IDS[shape];
}
