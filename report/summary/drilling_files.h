/* A site's drilling plan as drilling.csv and drilling.geojson. */
#pragma once

#include "report/summary/row.h"

#include <stdio.h>

void drilling_csv_write(FILE *stream, const Rows *rows);

/* One point for each hole, with a null geometry where it has no latitude and longitude. */
void drilling_geojson_write(FILE *stream, const Rows *rows);
