/* Latitude, longitude and their datum as people write them. */
#pragma once

#include "calc/geo/geodesy.h"
#include "pipeline/ingest/input.h"

/* NAN when blank, and with an error when faulty. */
double degrees_in(const Input *input, Place place, const char *heading, const char *text);

/* The position if it is in Japan. Swapped, it is turned round; otherwise it is dropped. Both are warned of.
 */
Position position_checked(Position position, Place place, Problems *problems);

bool datum_is_tokyo(Arena *arena, const char *datum);

/* The position on the world datum, given the name of the one that it was written on. A blank is the world
 * datum, and a name that is not known is an error. */
Position position_on_world_datum(const Input *input, Place place, Position position, const char *datum);
