#include "calc/geo/geodesy.h"

#include "calc/numbers/value.h"

typedef struct {
    double radius_m, flattening;
} Ellipsoid;

static const Ellipsoid BESSEL = {6377397.155, 1.0 / 299.152813};
static const Ellipsoid GRS80 = {6378137.0, 1.0 / 298.257222101};
static const double RADIAN = PI / 180.0;

/* e² = f·(2 − f) */
static double eccentricity_squared(Ellipsoid ellipsoid) {
    return ellipsoid.flattening * (2.0 - ellipsoid.flattening);
}

/* Radius of the prime vertical (卯酉線曲率半径), in m: N = a/√(1 − e²·sin²φ). */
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

/* The origins of zones 1 to 19, in degrees. */
static const struct {
    int lat, lon, lon_minutes;
} ORIGINS[PLANE_ZONES] = {{33, 129, 30}, {33, 131, 0},  {36, 132, 10}, {33, 133, 30}, {36, 134, 20},
                          {36, 136, 0},  {36, 137, 10}, {36, 138, 30}, {36, 139, 50}, {40, 140, 50},
                          {44, 140, 15}, {44, 142, 15}, {44, 144, 15}, {26, 142, 0},  {26, 127, 30},
                          {26, 124, 0},  {26, 131, 0},  {20, 136, 0},  {26, 154, 0}};

static Position from_plane(Ellipsoid ellipsoid, int zone, double x_north_m, double y_east_m) {
    double n = ellipsoid.flattening / (2.0 - ellipsoid.flattening), n2 = n * n, n3 = n2 * n;
    double radius_m = 0.9999 * ellipsoid.radius_m / (1.0 + n) * (1.0 + n2 / 4.0 + n2 * n2 / 64.0);
    /* Latitude to meridian arc; the plane to the conformal sphere; conformal latitude to latitude. */
    const double arc[] = {-3.0 * n / 2.0 + 9.0 * n3 / 16.0, 15.0 * n2 / 16.0, -35.0 * n3 / 48.0};
    const double beta[] = {n / 2.0 - 2.0 * n2 / 3.0 + 37.0 * n3 / 96.0, n2 / 48.0 + n3 / 15.0,
                           17.0 * n3 / 480.0};
    const double delta[] = {2.0 * n - 2.0 * n2 / 3.0 - 2.0 * n3, 7.0 * n2 / 3.0 - 8.0 * n3 / 5.0,
                            56.0 * n3 / 15.0};

    double origin_lat = ORIGINS[zone - 1].lat * RADIAN;
    double xi = origin_lat + x_north_m / radius_m, eta = y_east_m / radius_m;
    for (int k = 1; k <= 3; k++)
        xi += arc[k - 1] * sin(2 * k * origin_lat);
    double north = xi, east = eta;
    for (int k = 1; k <= 3; k++) {
        north -= beta[k - 1] * sin(2 * k * xi) * cosh(2 * k * eta);
        east -= beta[k - 1] * cos(2 * k * xi) * sinh(2 * k * eta);
    }
    double conformal = asin(sin(north) / cosh(east)), lat = conformal;
    for (int k = 1; k <= 3; k++)
        lat += delta[k - 1] * sin(2 * k * conformal);
    return (Position){lat / RADIAN, ORIGINS[zone - 1].lon + ORIGINS[zone - 1].lon_minutes / 60.0 +
                                        atan2(sinh(east), cos(north)) / RADIAN};
}

Position position_from_plane(int zone, double x_north_m, double y_east_m) {
    return from_plane(GRS80, zone, x_north_m, y_east_m);
}

Position position_from_tokyo_plane(int zone, double x_north_m, double y_east_m) {
    return from_plane(BESSEL, zone, x_north_m, y_east_m);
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

Position position_moved(Position from, Offset offset) {
    Position to = from;
    /* The length of a degree depends on the mean latitude, which the first pass finds. */
    for (int pass = 0; pass < 2; pass++) {
        double middle = (from.lat + to.lat) / 2.0;
        Offset degree = position_offset((Position){middle - 0.5, 0.0}, (Position){middle + 0.5, 1.0});
        to = (Position){from.lat + offset.north_m / degree.north_m, from.lon + offset.east_m / degree.east_m};
    }
    return to;
}

void extent_add(Extent *extent, Position position) {
    if (!position_known(position))
        return;
    Position *low = &extent->south_west, *high = &extent->north_east;
    *low = (Position){fmin(low->lat, position.lat), fmin(low->lon, position.lon)};
    *high = (Position){fmax(high->lat, position.lat), fmax(high->lon, position.lon)};
}

bool extent_holds(Extent extent, Position position) {
    return position.lat >= extent.south_west.lat && position.lat <= extent.north_east.lat &&
           position.lon >= extent.south_west.lon && position.lon <= extent.north_east.lon;
}

Position extent_centre(Extent extent) {
    return (Position){(extent.south_west.lat + extent.north_east.lat) / 2.0,
                      (extent.south_west.lon + extent.north_east.lon) / 2.0};
}

Extent extent_widened(Extent extent, Offset margin) {
    double middle = extent_centre(extent).lat;
    Offset degree = position_offset((Position){middle - 0.5, 0.0}, (Position){middle + 0.5, 1.0});
    double lat = margin.north_m / degree.north_m, lon = margin.east_m / degree.east_m;
    return (Extent){{extent.south_west.lat - lat, extent.south_west.lon - lon},
                    {extent.north_east.lat + lat, extent.north_east.lon + lon}};
}
