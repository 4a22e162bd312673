/* The base-map tiles that `ekijo fetch` has cached, for the writers of PDFs and maps. */
#pragma once

#include "pipeline/job/job.h"

/* All NULL when no tile is cached. `problems` must outlast them. */
Tiles tiles_open(const Job *job, Problems *problems);
void tiles_close(Tiles *tiles);
