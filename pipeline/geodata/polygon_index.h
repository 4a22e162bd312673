/* Polygons with holes, indexed so that finding those around a point takes about logarithmic time, however
 * many they are and however long their outlines. Read-only once finished. */
#pragma once

#include "calc/geo/geodesy.h"

#include <glib.h>

typedef struct PolygonIndex PolygonIndex;

PolygonIndex *polygon_index_new(void);
void polygon_index_free(PolygonIndex *polygon_index);

/* Starts a polygon; `label` is the caller's. Its outline and its holes follow corner by corner, closed or
 * not. Corners are within ±90° and ±180°, and are kept to 10⁻⁷°, about a centimetre. */
void polygon_index_begin(PolygonIndex *polygon_index, gconstpointer label);
void polygon_index_add_corner(PolygonIndex *polygon_index, Position position);
void polygon_index_end_ring(PolygonIndex *polygon_index);

/* Builds the index; nothing may be added after it. */
void polygon_index_finish(PolygonIndex *polygon_index);

/* Visits the label of each polygon that holds the position. Two that share an edge never both hold a point
 * of it, and never both miss it. */
void polygon_index_at(const PolygonIndex *polygon_index, Position position,
                      void (*visit)(gconstpointer label, void *context), void *context);
