/* Positions on the earth: datum shift, plane coordinates and distance. */
#pragma once

#include <stdbool.h>

/* Decimal degrees on the world datum (JGD2000 and later); NAN when unknown. */
typedef struct {
    double lat, lon;
} Position;

bool position_known(Position position);

/* Whether the position lies in the box around Japan, remote islands included: 20 to 46° N, 122 to 154° E. */
bool position_in_japan(Position position);

/* Tokyo datum (旧日本測地系) to the world datum (世界測地系), by the national three-parameter shift of
 * earth-centred coordinates, at height 0.
 *
 *     (X, Y, Z) on GRS80 = (X, Y, Z) on Bessel + (−146.414, +507.337, +680.507) m
 *     Bessel: a = 6,377,397.155 m, 1/f = 299.152813      GRS80: a = 6,378,137 m, 1/f = 298.257222101
 *
 * Good to about 9 m on the main islands. Checked against tests/data/tokyo-datum.csv. */
Position position_from_tokyo_datum(Position tokyo);

enum { PLANE_ZONES = 19 };

/* From plane rectangular coordinates (平面直角座標) in zone 1 to 19, where X runs north and Y east, in m:
 * transverse Mercator on GRS80 at scale 0.9999, by Krüger's series to n³, with n = f/(2 − f).
 *
 *     A  = 0.9999·a·(1 + n²/4 + n⁴/64)/(1 + n)
 *     ξ  = φ0 + Σ ck·sin 2kφ0 + X/A          η  = Y/A
 *     ξ' = ξ − Σ βk·sin 2kξ·cosh 2kη         η' = η − Σ βk·cos 2kξ·sinh 2kη
 *     φ  = χ + Σ δk·sin 2kχ                  χ  = asin(sin ξ'/cosh η')
 *     λ  = λ0 + atan(sinh η'/cos ξ')
 *
 *     c = −3n/2 + 9n³/16,           15n²/16,           −35n³/48
 *     β = n/2 − 2n²/3 + 37n³/96,    n²/48 + n³/15,     17n³/480
 *     δ = 2n − 2n²/3 − 2n³,         7n²/3 − 8n³/5,     56n³/15
 *
 * (φ0, λ0) is the zone's origin. Checked to 1e-8°, about a millimetre, against one point in each zone in
 * tests/data/plane-zones.csv. */
Position position_from_plane(int zone, double x_north_m, double y_east_m);

/* The same on Bessel, for plane coordinates of the Tokyo datum. The result is still on that datum. */
Position position_from_tokyo_plane(int zone, double x_north_m, double y_east_m);

/* Metres east and north from one position to another, on the plane tangent to GRS80 between them.
 *
 *     east = Δλ·N·cos φ     north = Δφ·M     M = N³·(1 − e²)/a²
 *
 * φ is the mean latitude, angles are in radians, and N is the radius of the prime vertical (卯酉線曲率半径).
 * Meant for the few kilometres of a job; beyond that it only tells that two points are far apart. */
typedef struct {
    double east_m, north_m;
} Offset;
Offset position_offset(Position from, Position to);
double position_distance_m(Position from, Position to);

/* The position that has this offset from `from`. */
Position position_moved(Position from, Offset offset);

/* The smallest box around some positions. Start from EXTENT_EMPTY. */
typedef struct {
    Position south_west, north_east;
} Extent;
#define EXTENT_EMPTY ((Extent){{NAN, NAN}, {NAN, NAN}})

/* An unknown position is passed over. */
void extent_add(Extent *extent, Position position);
bool extent_holds(Extent extent, Position position);
Position extent_centre(Extent extent);

/* With a margin on every side. */
Extent extent_widened(Extent extent, Offset margin);
