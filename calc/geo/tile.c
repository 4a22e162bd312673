#include "calc/geo/tile.h"

#include "calc/numbers/value.h"

TilePoint tile_point(Position position, int zoom) {
    return (TilePoint){ldexp(position.lon / 360.0 + 0.5, zoom),
                       ldexp(0.5 - asinh(tan(position.lat * PI / 180.0)) / (2.0 * PI), zoom)};
}

Position tile_position(TilePoint point, int zoom) {
    return (Position){atan(sinh((0.5 - ldexp(point.y, -zoom)) * 2.0 * PI)) * 180.0 / PI,
                      (ldexp(point.x, -zoom) - 0.5) * 360.0};
}
