/* Cached base-map tiles in a drawing. */
#pragma once

#include "calc/geo/tile.h"
#include "report/document/document.h"

enum { FINEST_ZOOM = 17 };

/* The tiles of one zoom that an extent touches, both ends included. */
typedef struct {
    int zoom, west, east, north, south;
} TileRange;

TileRange tiles_over(Extent extent, int zoom);
size_t tiles_in(TileRange range);
size_t tiles_cached(const Tiles *tiles, TileRange range);

/* Where a position falls in a box that shows `extent`. */
Point extent_point(Box box, Extent extent, Position position);

/* Prints the tiles of `extent` over what is in `box`, hiding nothing, from the zoom that covers it best among
 * those that make a tile at least `least_tile` points wide. False if there are none; otherwise the drawing
 * owes `credit.base_map`. */
bool base_map_draw(Document *document, Box box, Extent extent, double least_tile);
