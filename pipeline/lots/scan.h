/* Making a catalog from what is on the disk. */
#pragma once

#include "pipeline/lots/catalog.h"

/* What earlier runs learned of files, so that an unchanged one is not opened. */
typedef struct {
    /* Fills in kind, digest, located, position and labels, if path and stamp are as remembered. */
    bool (*recall)(void *context, Source *source);
    void *context;
} FileCache;

/* Every file under the job's folder but its settings, tables, templates and outputs. Without a `file_cache`,
 * nothing is written to the output folder either. */
Catalog *catalog_of_job(const Job *job, const FileCache *file_cache, int workers, Problems *problems);

/* One file, the first source, with the soil tests of its delivery. */
Catalog *catalog_of_file(const Job *job, const char *path);
