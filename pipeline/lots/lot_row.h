/* The columns of the lot list, and one row of it as a lot. */
#pragma once

#include "pipeline/ingest/table/table.h"
#include "pipeline/job/job.h"

extern const TableKind LOT_TABLE;

/* The lot's texts are copied into `arena`; faults go to the table's problems. */
Lot lot_of_row(const Job *job, const Table *table, const Row *row, Arena *arena);
