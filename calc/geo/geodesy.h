/* Positions on the earth: datum shift, plane coordinates and distance. */
#pragma once

#include <stdbool.h>

/* Decimal degrees on the world datum (JGD2000 and later); NAN when unknown. */
typedef struct {
    double lat, lon;
} Position;

bool position_known(Position position);

/* Whether the position lies in the box around Japan, remote islands included. */
bool position_in_japan(Position position);

/* Tokyo datum (旧日本測地系, Bessel) to the world datum (GRS80) by the national three-parameter shift.
 * Good to about 9 m on the main islands. */
Position position_from_tokyo_datum(Position tokyo);

enum { PLANE_ZONES = 19 };

/* From plane rectangular coordinates (平面直角座標) in zone 1 to 19, where X runs north and Y east:
 * transverse Mercator on GRS80 at scale 0.9999, by Krüger's series. Good to about a millimetre across a zone.
 */
Position position_from_plane(int zone, double x_north_m, double y_east_m);

/* Metres east and north from one position to another, on the plane tangent to GRS80 between them.
 * Meant for the few kilometres of a job; beyond that it only tells that two points are far apart. */
typedef struct {
    double east_m, north_m;
} Offset;
Offset position_offset(Position from, Position to);
double position_distance_m(Position from, Position to);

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
