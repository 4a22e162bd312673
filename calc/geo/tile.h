/* Web map tiles: at zoom z the Mercator square is cut into 2^z by 2^z, x eastward and y southward. */
#pragma once

#include "calc/geo/geodesy.h"

/* In tiles: the whole parts name the tile, and the fractions are the place within it. */
typedef struct {
    double x, y;
} TilePoint;

/* Tile coordinates (タイル座標) by the Web Mercator projection, and their inverse.
 *
 *     x = 2^z·(lon/360° + ½)     y = 2^z·[½ − asinh(tan lat)/2π]
 *
 * For latitudes within ±85.05°. */
TilePoint tile_point(Position position, int zoom);
Position tile_position(TilePoint point, int zoom);
