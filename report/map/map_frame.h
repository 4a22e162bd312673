/* The map itself on a page of hazard.pdf: cells, base map, surveys, graticule, scale and north arrow. */
#pragma once

#include "report/map/map_model.h"

/* Fits the grid into `room`. True if base-map tiles were drawn. */
bool map_frame_draw(Document *document, const MapModel *map_model, size_t layer, Box room);

Pen surveyed_pen(const Style *style);
Mark hole_mark(const Style *style, bool judged);

/* Whether the surveys are few enough, and public enough, to be drawn as dots. */
bool map_shows_holes(const MapModel *map_model);
