/* The job's hazard/ folder: J-SHIS's chances of shaking, read for the cells that are asked for. */
#pragma once

#include "pipeline/geodata/shaking_table.h"
#include "pipeline/job/job.h"

typedef struct ShakingFolder ShakingFolder;

/* Lists its files. NULL if it has none that could hold chances. */
ShakingFolder *shaking_folder_open(const Job *job, bool may_write, Problems *problems);
void shaking_folder_close(ShakingFolder *folder);

/* The chances in the cells of these positions. The table is the folder's, and holds until the next call. */
const ShakingTable *shaking_folder_read(ShakingFolder *folder, const Position *positions, size_t count,
                                        Problems *problems);
