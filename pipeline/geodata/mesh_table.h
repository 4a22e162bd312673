/* The J-SHIS code of each 250 m cell: a byte a cell, in a block for each 80 km square that has any. All Japan
 * takes about 18 MB. */
#pragma once

#include "calc/geo/mesh.h"

#include <glib.h>

enum { MAX_JCODE = 250, NO_JCODE = -1 };

typedef struct MeshTable MeshTable;

MeshTable *mesh_table_new(void);
void mesh_table_free(MeshTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(MeshTable, mesh_table_free)

/* Whether a table has room for the cell: it covers Japan. */
bool mesh_table_covers(Mesh mesh);

/* False if the cell was given another code before; it then has none for good. */
bool mesh_table_set(MeshTable *table, Mesh mesh, int jcode);
int mesh_table_get(const MeshTable *table, Mesh mesh);

/* Sets every cell of `more`, and returns how many had another code. */
size_t mesh_table_join(MeshTable *table, const MeshTable *more);

/* A table as a file, under a key that names what it was made from. The file appears whole or not at all.
 * Loading gives NULL for one that is missing, damaged or under another key. */
bool mesh_table_save(const MeshTable *table, const char *path, const char *key);
MeshTable *mesh_table_load(const char *path, const char *key);
