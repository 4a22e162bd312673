/* Web map tiles: at zoom z the Mercator square is cut into 2^z by 2^z, x eastward and y southward. */
#pragma once

#include "calc/geo/geodesy.h"

/* In tiles: the whole parts name the tile, and the fractions are the place within it. */
typedef struct {
    double x, y;
} TilePoint;

TilePoint tile_point(Position position, int zoom);
Position tile_position(TilePoint point, int zoom);
