/* The columns of the lot list. Their headings are in data/headings.csv. */
#pragma once

#include "pipeline/ingest/table/table.h"

enum {
    LIST_ID,
    LIST_ADDRESS,
    LIST_OWNER,
    LIST_EMAIL,
    LIST_LAT,
    LIST_LON,
    LIST_PLANE_X,
    LIST_PLANE_Y,
    LIST_BORING,
    LIST_SWS,
    LIST_WATER,
    LIST_FILL,
    LIST_LANDFORM,
    LIST_HISTORY,
    LIST_LATERAL_FLOW,
    LIST_LOT_AREA,
    LIST_FOOTPRINT,
    LIST_WIDTH,
    LIST_LENGTH,
    LIST_STOREYS,
    LIST_SNOW,
    LIST_FOUNDATION,
    LIST_EXISTING,
    LIST_CLEARANCE,
    LIST_DRAIN_PITCH,
    LIST_COMPACTION_PITCH,
    LIST_LEVELS,
    LIST_SYMPTOMS,
    LIST_CAUSE,
    LIST_STILL_SETTLING,
    LIST_CRACK,
    LIST_COLUMN_TILT,
    /* The summary has no column of its own for these, so they are passed on as well. */
    LIST_DATUM,
    LIST_GROUND_LEVEL,
    LIST_WATER_ELEVATION,
    LIST_P30_I45,
    LIST_P30_I50,
    LIST_P30_I55,
    LIST_P30_I60,
    LIST_PLANNED_LEVEL,
    LIST_BLOCK,
};

extern const TableKind LOT_TABLE;
