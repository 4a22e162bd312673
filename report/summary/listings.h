/* The summary as plain files: summary.csv, problems.csv and lots.geojson. */
#pragma once

#include "report/summary/row.h"

#include <stdio.h>

void summary_csv_write(FILE *stream, const Rows *rows);
void problems_csv_write(FILE *stream, const Rows *rows);

/* One feature for each lot, with a null geometry where the position is unknown. It holds no owner, address
 * or mail address, and none of the lot list's own columns. */
void lots_geojson_write(FILE *stream, const Rows *rows);
