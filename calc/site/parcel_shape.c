#include "calc/site/parcel_shape.h"

#include <math.h>

/* The register counts in hundredths of a square metre. */
static const double LEAST_AREA_M2 = 0.01;
/* Surveyors give millimetres, so a corner on a side may lie this far off it. */
static const double ON_SIDE_M = 0.0005;

typedef enum { CONTACT_NONE, CONTACT_TOUCH, CONTACT_CROSS } Contact;

typedef struct {
    Offset from, to;
} Side;

static Side side_of(const ParcelRing *ring, size_t index) {
    return (Side){ring->corners[index], ring->corners[index + 1 < ring->count ? index + 1 : 0]};
}

/* 1 to the left of the side's line, −1 to the right, 0 on it. */
static int hand_of(Side side, Offset point) {
    double east_m = side.to.east_m - side.from.east_m, north_m = side.to.north_m - side.from.north_m;
    double cross = east_m * (point.north_m - side.from.north_m) - north_m * (point.east_m - side.from.east_m);
    return fabs(cross) <= ON_SIDE_M * hypot(east_m, north_m) ? 0 : cross > 0.0 ? 1 : -1;
}

static bool spans_apart(double a1, double a2, double b1, double b2) {
    return (a1 < b1 && a1 < b2 && a2 < b1 && a2 < b2) || (a1 > b1 && a1 > b2 && a2 > b1 && a2 > b2);
}

static Contact contact_of_sides(Side a, Side b) {
    if (spans_apart(a.from.east_m, a.to.east_m, b.from.east_m, b.to.east_m) ||
        spans_apart(a.from.north_m, a.to.north_m, b.from.north_m, b.to.north_m))
        return CONTACT_NONE;
    int across_a = hand_of(a, b.from) * hand_of(a, b.to), across_b = hand_of(b, a.from) * hand_of(b, a.to);
    return across_a > 0 || across_b > 0   ? CONTACT_NONE
           : across_a < 0 && across_b < 0 ? CONTACT_CROSS
                                          : CONTACT_TOUCH;
}

/* Within one ring, neighbouring sides do not count. */
static Contact contact_of_rings(const ParcelRing *a, const ParcelRing *b) {
    Contact worst = CONTACT_NONE;
    for (size_t i = 0; i < a->count && worst != CONTACT_CROSS; i++) {
        size_t end = a == b && i == 0 ? b->count - 1 : b->count;
        for (size_t j = a == b ? i + 2 : 0; j < end; j++) {
            Contact contact = contact_of_sides(side_of(a, i), side_of(b, j));
            worst = contact > worst ? contact : worst;
        }
    }
    return worst;
}

/* Every point is in one part or in none. A point just inside each ring's first side is tried. */
static bool is_nested_well(const ParcelRing *rings, size_t count, const ParcelRing *ring) {
    static const double STEP_M = 0.005;
    Side side = side_of(ring, 0);
    double east_m = side.to.east_m - side.from.east_m, north_m = side.to.north_m - side.from.north_m;
    double step = STEP_M / hypot(east_m, north_m);
    Offset middle = {side.from.east_m + east_m / 2.0, side.from.north_m + north_m / 2.0};
    Offset point = {middle.east_m - step * north_m, middle.north_m + step * east_m};
    if (!polygon_holds(ring->corners, ring->count, point))
        point = (Offset){middle.east_m + step * north_m, middle.north_m - step * east_m};
    int layers = 0;
    for (size_t i = 0; i < count; i++)
        layers += !polygon_holds(rings[i].corners, rings[i].count, point) ? 0 : rings[i].is_hole ? -1 : 1;
    return layers == 0 || layers == 1;
}

static ShapeFault fault_of(const ParcelRing *rings, size_t count) {
    for (const ParcelRing *ring = rings; ring < rings + count; ring++) {
        Contact own = contact_of_rings(ring, ring);
        /* The two halves of a bow tie cancel, and the corners of a flat ring touch. */
        if (own != CONTACT_CROSS && !(polygon_area_m2(ring->corners, ring->count) >= LEAST_AREA_M2))
            return SHAPE_NO_AREA;
        if (own != CONTACT_NONE)
            return SHAPE_CROSSING;
    }
    for (const ParcelRing *ring = rings; count > 1 && ring < rings + count; ring++) {
        if (!is_nested_well(rings, count, ring))
            return SHAPE_CROSSING;
        for (const ParcelRing *other = rings; other < ring; other++)
            if (contact_of_rings(ring, other) == CONTACT_CROSS)
                return SHAPE_CROSSING;
    }
    return count > 0 && !rings->is_hole ? SHAPE_SOUND : SHAPE_NO_AREA;
}

ParcelShape parcel_shape(const ParcelRing *rings, size_t count) {
    ParcelShape shape = {.fault = fault_of(rings, count)};
    double largest_m2 = 0.0;
    for (size_t part = 0, next = 0; shape.fault == SHAPE_SOUND && part < count; part = next) {
        double part_m2 = 0.0;
        Offset moment = {0.0, 0.0};
        for (next = part; next < count && (next == part || rings[next].is_hole); next++) {
            const ParcelRing *ring = &rings[next];
            double signed_m2 = (ring->is_hole ? -1.0 : 1.0) * polygon_area_m2(ring->corners, ring->count);
            Offset centroid = polygon_centroid(ring->corners, ring->count);
            part_m2 += signed_m2;
            moment.east_m += signed_m2 * centroid.east_m;
            moment.north_m += signed_m2 * centroid.north_m;
        }
        shape.fault = part_m2 >= LEAST_AREA_M2 ? SHAPE_SOUND : SHAPE_NO_AREA;
        shape.area_m2 += part_m2;
        if (part_m2 > largest_m2) {
            largest_m2 = part_m2;
            shape.largest = part;
            shape.centre = (Offset){moment.east_m / part_m2, moment.north_m / part_m2};
        }
    }
    return shape;
}
