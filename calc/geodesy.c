#include "calc/geodesy.h"

#include "calc/value.h"

typedef struct {
    double radius_m, flattening;
} Ellipsoid;

static const Ellipsoid BESSEL = {6377397.155, 1.0 / 299.152813};
static const Ellipsoid GRS80 = {6378137.0, 1.0 / 298.257222101};
static const double RADIAN = PI / 180.0;

static double eccentricity_squared(Ellipsoid ellipsoid) {
    return ellipsoid.flattening * (2.0 - ellipsoid.flattening);
}

static double prime_vertical_m(Ellipsoid ellipsoid, double lat_rad) {
    return ellipsoid.radius_m / sqrt(1.0 - eccentricity_squared(ellipsoid) * sin(lat_rad) * sin(lat_rad));
}

bool position_known(Position position) {
    return known(position.lat) && known(position.lon);
}

bool position_in_japan(Position position) {
    return position.lat >= 20.0 && position.lat <= 46.0 && position.lon >= 122.0 && position.lon <= 154.0;
}

Position position_from_tokyo_datum(Position tokyo) {
    double lat = tokyo.lat * RADIAN;
    double lon = tokyo.lon * RADIAN;
    double normal_m = prime_vertical_m(BESSEL, lat);
    double x = normal_m * cos(lat) * cos(lon) - 146.414;
    double y = normal_m * cos(lat) * sin(lon) + 507.337;
    double z = normal_m * (1.0 - eccentricity_squared(BESSEL)) * sin(lat) + 680.507;

    /* Each round gains more than two digits of latitude. */
    for (int pass = 0; pass < 6; pass++)
        lat = atan2(z + eccentricity_squared(GRS80) * prime_vertical_m(GRS80, lat) * sin(lat), hypot(x, y));
    return (Position){lat / RADIAN, atan2(y, x) / RADIAN};
}

Offset position_offset(Position from, Position to) {
    double lat = (from.lat + to.lat) / 2.0 * RADIAN;
    double normal_m = prime_vertical_m(GRS80, lat);
    double meridian_m = pow(normal_m, 3) * (1.0 - eccentricity_squared(GRS80)) / pow(GRS80.radius_m, 2);
    return (Offset){(to.lon - from.lon) * RADIAN * normal_m * cos(lat),
                    (to.lat - from.lat) * RADIAN * meridian_m};
}

double position_distance_m(Position from, Position to) {
    Offset offset = position_offset(from, to);
    return hypot(offset.east_m, offset.north_m);
}
