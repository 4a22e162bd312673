/* The job's landform/ folder: its GeoJSON files as one set of polygons, and its mesh files as one table. */
#pragma once

#include "pipeline/geodata/mesh_table.h"
#include "pipeline/geodata/polygon_index.h"
#include "pipeline/job/job.h"

/* Each is NULL when the folder has no such file. */
typedef struct {
    PolygonIndex *polygons;
    MeshTable *mesh;
} LandformFolder;

LandformFolder landform_folder_read(const Job *job, bool may_write, Problems *problems);
