/* A folder of downloads in the job, such as landform/, and what is kept of it in the output folder so that
 * the next run need not parse it. */
#pragma once

#include "base/files.h"
#include "pipeline/job/job.h"

typedef enum { DATA_MESH, DATA_JSON, DATA_OTHER } DataKind;

typedef struct {
    DataKind kind;           /* by its extension */
    const char *path, *name; /* to open, and to show */
    char stamp[STAMP_BYTES]; /* "" if it cannot be trusted */
} DataFile;

/* The DataFile of each file in the folder and below it, in order; none if there is no such folder. */
GArray *data_folder_files(const Job *job, const char *folder, Arena *arena, Problems *problems);

/* Adds the names and stamps of the mesh files, and the program's build, to the key of what is kept of them.
 * False if a stamp cannot be trusted: nothing may then be kept, or taken from what was. */
bool data_folder_digest(GChecksum *key, const GArray *files);

const char *kept_path(const Job *job, const char *name, Arena *arena);

/* Shards that start together wait here for the first to parse, and only one at a time writes. Returns a
 * descriptor to close, or −1 if the output folder cannot be written. */
int kept_lock(const Job *job, const char *name);
