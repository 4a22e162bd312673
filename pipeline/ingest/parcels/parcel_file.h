/* A file of parcels: GeoJSON, SIMA, or the 地図XML of the Ministry of Justice. */
#pragma once

#include "pipeline/ingest/input.h"
#include "pipeline/ingest/parcels/parcel.h"

/* Adds the file's parcels to an array of Parcel, with their memory in `kept`. A parcel with a broken outline
 * is among them; a file with an error gives none. `zone` is the job's plane rectangular zone, or 0. */
bool parcels_read(const Input *file, int zone, Arena *kept, GArray *parcels);
