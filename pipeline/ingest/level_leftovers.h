/* What a sheet of floor levels holds besides its points: each column and row is explained, and warned of if
 * it may be a level. */
#pragma once

#include "pipeline/ingest/table/table.h"

/* For a table whose levels were taken from `level_column`. Marks its rows in `read`, which has a flag for
 * each row of the sheet. */
void level_table_account(const Table *table, int level_column, bool *read);

/* For the other rows of the sheet that `table` was sought in. `upward`: its levels were read as rising. */
void level_sheet_account(const Table *table, const bool *read, bool upward);
