/* Polygons with holes, indexed so that finding those around a point takes about logarithmic time, however
 * many they are and however long their outlines. Read-only once finished. */
#pragma once

#include "calc/geodesy.h"

#include <glib.h>

typedef struct Shapes Shapes;

Shapes *shapes_new(void);
void shapes_free(Shapes *shapes);

/* Starts a polygon; `label` is the caller's. Its outline and its holes follow, closed or not. */
void shapes_begin(Shapes *shapes, gconstpointer label);
void shapes_add_ring(Shapes *shapes, const Position *corners, size_t count);

/* Builds the index; nothing may be added after it. */
void shapes_finish(Shapes *shapes);

/* Visits the label of each polygon that holds the position. Two that share an edge never both hold a point
 * of it, and never both miss it. */
void shapes_at(const Shapes *shapes, Position position, void (*visit)(gconstpointer label, void *context),
               void *context);
