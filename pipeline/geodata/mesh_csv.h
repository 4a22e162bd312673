/* J-SHIS's file of landforms, of which only the column JCODE is kept. */
#pragma once

#include "pipeline/geodata/mesh_table.h"
#include "pipeline/job/landforms.h"

/* Which J-SHIS codes the job's tables list. */
typedef struct {
    bool listed[MAX_JCODE + 1];
} Jcodes;

Jcodes jcodes_of(const Landforms *landforms);

/* Adds the cells of the file at `path`, which messages call `name`. A faulty row is left out, and so is all
 * of a damaged archive, with an error. */
void mesh_csv_read(MeshTable *table, const char *path, const char *name, const Jcodes *jcodes,
                   Problems *problems);
