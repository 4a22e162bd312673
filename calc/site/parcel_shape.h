/* Whether the rings of a parcel (筆) enclose ground, and how much. */
#pragma once

#include "calc/site/outline.h"

/* In metres. No corner equals the next, and the first is not repeated. A hole follows the part that it is in.
 */
typedef struct {
    const Offset *corners;
    size_t count;
    bool is_hole;
} ParcelRing;

typedef enum { SHAPE_SOUND, SHAPE_NO_AREA, SHAPE_CROSSING } ShapeFault;

typedef struct {
    ShapeFault fault; /* unless it is sound, the rest is not set */
    double area_m2;
    size_t largest; /* the ring of the largest part */
    Offset centre;  /* of that part */
} ParcelShape;

/*     area = Σ parts − Σ holes     centre = (A·c − Σ Ah·ch)/(A − Σ Ah)
 *
 * A and c are the area and centroid of the largest part, and Ah and ch those of its holes. A ring that meets
 * itself, two rings that cross, a part over another and a hole outside its part are all crossings. Every side
 * is compared with every other, so the time grows with the square of the corners. */
ParcelShape parcel_shape(const ParcelRing *rings, size_t count);
