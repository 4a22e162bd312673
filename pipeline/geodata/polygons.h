/* Landforms drawn as GeoJSON polygons: a job's own, or tiles of GSI's landform classification. */
#pragma once

#include "pipeline/geodata/polygon_index.h"
#include "pipeline/job/landforms.h"

/* Adds a file's polygons, each labelled with its LandformName. A faulty feature is left out, with an error;
 * one of no known landform, with a warning. Returns how many features were added. */
size_t polygons_read(PolygonIndex *polygon_index, const Landforms *landforms, const Input *input);

/* The same for a file that text_decode() has read; the input's bytes are not needed. */
size_t polygons_read_text(PolygonIndex *polygon_index, const Landforms *landforms, const Input *input,
                          const char *text);

/* What the finished polygons say of a position: NULL for nothing, a name without a landform for water. Where
 * they overlap, GSI's coarse levels yield to any other; its artificial ground counts except on terrace, hill
 * and mountain; and of the rest the most liquefiable holds. */
const LandformName *polygons_at(const PolygonIndex *polygon_index, Position position);
