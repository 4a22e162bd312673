/* One reader for each format. A fault of the whole file is added to the input's problems. */
#pragma once

#include "pipeline/ingest/parcels/parcel_builder.h"

void parcels_geojson_read(ParcelBuilder *builder);

/* `zone` is the job's plane rectangular zone, or FRAME_LOCAL where it has none. */
void parcels_sima_read(ParcelBuilder *builder, int zone);

void parcels_xml_read(ParcelBuilder *builder);
