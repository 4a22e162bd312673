/* The columns of the lot list that describe a tilted house. */
#pragma once

#include "calc/repair/damage.h"
#include "pipeline/ingest/table/table.h"

extern const Unit PER_MILLE[];

/* Their places in the table's kind. */
typedef struct {
    int symptoms, cause, still_settling, crack, column_tilt;
} DamageColumns;

/* Adds an error for each cell that cannot be read. */
Damage damage_read(const Table *table, const Row *row, DamageColumns columns);
