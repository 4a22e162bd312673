/* The files of a job: what each is, its fingerprint, and which soil tests go with which boring. */
#pragma once

#include "pipeline/files.h"
#include "pipeline/geodata/geodata.h"
#include "pipeline/ingest/survey/formats.h"

enum { DIGEST_BYTES = 65 };

typedef struct Source Source;

/* A file of soil tests that belongs to a boring. */
typedef struct Attachment Attachment;
struct Attachment {
    const Source *source;
    bool by_name;
    Attachment *next;
};

struct Source {
    const char *path;   /* from the job's folder, with / between */
    const char *name;   /* the same as valid UTF-8 */
    const char *credit; /* as in Record */
    GBytes *bytes; /* the content, for a source that is no file of its own; else NULL. It may be gzipped */
    const Problems *faults; /* why an archive or a member could not be unpacked, or NULL */
    bool is_archive;        /* a zip file; its members are sources of their own */
    FileKind kind;
    char digest[DIGEST_BYTES]; /* SHA-256 in hex */
    char stamp[STAMP_BYTES];   /* changes with the file's size and times; "" when they cannot be trusted */
    bool remembered;           /* all that is known of it came from the memo */
    bool located;              /* a boring that was read without an error, for its position */
    Position position;
    Attachment *tests;
    bool is_attached; /* soil tests, perhaps broken ones, that have their boring */
    bool owned;       /* by some lot */
    bool wanted;      /* some lot may borrow it */
};

/* What earlier runs learned of files, so that an unchanged one is not opened. */
typedef struct {
    /* Fills in kind, digest, located and position, if path and stamp are as remembered. */
    bool (*recall)(void *context, Source *source);
    void *context;
} Memo;

typedef struct {
    const Job *job;
    int workers;
    Arena *arena;
    GPtrArray *sources; /* by path, then the members of archives, then any that were added */
    GHashTable *by_path;
    Geodata *geodata; /* NULL in the catalog of one file */
} Catalog;

/* Every file under the job's folder but its settings, tables, templates and outputs. Without a `memo`,
 * nothing is written to the output folder either. */
Catalog *catalog_of_job(const Job *job, const Memo *memo, int workers, Problems *problems);

/* One file, the first source, with the soil tests of its delivery. */
Catalog *catalog_of_file(const Job *job, const char *path);

void catalog_free(Catalog *catalog);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Catalog, catalog_free)

/* Adds a source that the walk did not meet, and tells its kind. It takes over `bytes`, which may be NULL. */
Source *catalog_add(Catalog *catalog, const char *path, GBytes *bytes);

static inline Source *catalog_at(const Catalog *catalog, size_t index) {
    return catalog->sources->pdata[index];
}

/* Reads a source into `input`, whose arena and problems are set. */
bool source_load(const Job *job, const Source *source, Input *input);

/* Adds a source's surveys, with their soil tests, to `records`, an array of Record. */
bool source_read_surveys(const Job *job, const Source *source, Arena *arena, Problems *problems,
                         GArray *records);

/* Adds a source to the array that `index` holds under `key`. The index frees its keys and arrays. */
void sources_file_under(GHashTable *index, const char *key, Source *source);

/* Steps in making a catalog: adding a source of which only the path is known, setting its kind and digest
 * from its content, and adding the members of every zip file. */
Source *catalog_list(Catalog *catalog, const char *path);
void source_identify(Source *source, const Input *input);
void catalog_unpack(Catalog *catalog);

/* Gives each boring its soil tests, and warns of those that have no boring. */
void catalog_attach_tests(Catalog *catalog, Problems *problems);
