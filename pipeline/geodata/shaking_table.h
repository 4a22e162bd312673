/* The chances of shaking in a chosen few 250 m cells. J-SHIS's file has six million, so only those that hold
 * a lot are kept. */
#pragma once

#include "calc/geo/mesh.h"
#include "calc/risk/shaking_chances.h"

#include <glib.h>

typedef struct ShakingTable ShakingTable;

/* A table with room for the cells of these positions, which may repeat or be unknown. */
ShakingTable *shaking_table_new(const Position *positions, size_t count);
ShakingTable *shaking_table_copy(const ShakingTable *table);
void shaking_table_free(ShakingTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ShakingTable, shaking_table_free)

/* A digest of which cells it has room for. */
const char *shaking_table_cells(const ShakingTable *table);

/* False if the cell was given other chances before; it then has none for good. A cell without room is passed
 * over. */
bool shaking_table_set(ShakingTable *table, Mesh mesh, const ShakingChances *chances);

/* NULL where there are none. */
const ShakingChances *shaking_table_get(const ShakingTable *table, Mesh mesh);

/* Takes the chances of a table of the same cells. */
void shaking_table_assign(ShakingTable *table, const ShakingTable *other);

/* A table as a file, under a key that names its cells and what it was made from. Loading changes nothing if
 * the file is missing, damaged or under another key. */
bool shaking_table_save(const ShakingTable *table, const char *path, const char *key);
bool shaking_table_load(ShakingTable *table, const char *path, const char *key);
