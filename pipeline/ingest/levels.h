/* A sheet of floor levels (沈下測定): x, y and a level for each point. */
#pragma once

#include "calc/repair/floor.h"
#include "pipeline/ingest/table/table.h"

/* Whether a sheet holds such a table. Reports nothing. */
bool levels_recognise(const Input *input, const Sheet *sheet);

/* Reads all such tables of a book as one floor that settlement_measure() accepts, or adds errors. */
bool levels_read(const Input *input, const Book *book, Floor *floor);
