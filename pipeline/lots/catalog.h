/* The files of a job: what each is, its fingerprint, and which soil tests go with which boring. */
#pragma once

#include "pipeline/geodata/geodata.h"
#include "pipeline/lots/source.h"

typedef struct {
    const Job *job;
    int workers;
    Arena *arena;
    GPtrArray *sources; /* by path, then the members of archives, then any that were added */
    GHashTable *by_path;
    Geodata *geodata;     /* NULL in the catalog of one file */
    Explainer *explainer; /* is told how the lot list is read and the files are matched; or NULL */
} Catalog;

/* An empty one; scan.h makes full ones. */
Catalog *catalog_new(const Job *job, int workers);
void catalog_free(Catalog *catalog);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Catalog, catalog_free)

/* A path as valid UTF-8. */
const char *catalog_readable_name(const Catalog *catalog, const char *path);

/* Adds a source of which only the path is known. */
Source *catalog_list(Catalog *catalog, const char *path);

/* Reads each source whose kind is not yet known, for its kind and digest. */
void catalog_identify(Catalog *catalog);

/* Gives a digest to each file that was passed over for its name, but that a row has claimed. */
void catalog_fingerprint_owned(Catalog *catalog);

/* Read some sources, or those of one kind, for their labels and positions. */
void catalog_locate_some(Catalog *catalog, GPtrArray *sources);
void catalog_locate(Catalog *catalog, FileKind kind, bool owned_too);

/* Adds a source that the walk did not meet, and tells its kind. It takes over `bytes`, which may be NULL. */
Source *catalog_add(Catalog *catalog, const char *path, GBytes *bytes);

static inline Source *catalog_at(const Catalog *catalog, size_t index) {
    return catalog->sources->pdata[index];
}
