/* One row of the lot list as a lot. */
#pragma once

#include "pipeline/job/job.h"
#include "pipeline/lots/list_header.h"

/* The lot's texts are copied into `arena`; faults go to the table's problems. */
Lot lot_of_row(const Job *job, const ListTable *list, const Row *row, Arena *arena);

/* A lot of which nothing is known but its id. */
Lot lot_without_row(const Job *job, const char *id);
