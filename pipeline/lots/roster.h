/* The lots of a job, each with the files that are its own and the name of its report. */
#pragma once

#include "calc/spatial.h"
#include "pipeline/lots/catalog.h"

typedef struct {
    Lot lot;
    guint8 row_digest[16]; /* of its row's cells under their headings */
    Problems problems;     /* found in its row, or in matching it */
    Source **own;          /* its surveys, and any file of its own that should be one */
    size_t own_count;
    const Source *levels; /* its floor levels, or NULL */
    const char *report;   /* the PDF's name in reports/ */
} Entry;

typedef struct {
    Catalog *catalog;
    Entry *entries;
    size_t count;
    bool listed;                 /* the job has a lot list */
    const char **extra_headings; /* ends with NULL */
    SpatialPoint *borings;       /* those that may be borrowed; an item is an index in the catalog */
    size_t boring_count;
    double radius_m;
} Roster;

/* Fills in a roster that lives in the catalog's arena. Problems that belong to no lot go to `problems`.
 * False when the lot list cannot be read at all. */
bool roster_build(Roster *roster, Catalog *catalog, Problems *problems);

/* A job without lots is an error: an unmounted or mistyped folder must not clear a run's outputs. */
bool roster_require_lots(const Roster *roster, Problems *problems);

/* The lot that a survey file is when there is no lot list. */
Entry entry_of_source(Catalog *catalog, Source *source, const char *id);

/* Reads the sources of one kind for their positions. */
void catalog_locate(Catalog *catalog, FileKind kind, bool owned_too);

/* Adds the borings that were fetched. They have a credit, so they are lent but are no lot's own. */
void catalog_add_public_borings(Catalog *catalog);

/* The lot's position, else that of a survey of its own that has been located. */
Position entry_position(const Entry *entry);
bool entry_needs_address(const Entry *entry);
bool entry_would_borrow(const Entry *entry);

enum { MAX_CANDIDATES = 24 };

/* The borings that a lot without one may borrow, nearest first; none for any other lot. */
size_t roster_candidates(const Roster *roster, const Entry *entry, Neighbour candidates[MAX_CANDIDATES]);

/* The steps of roster_build(), in order. */
void roster_from_files(Roster *roster);
void roster_match(Roster *roster);
void roster_name_reports(Roster *roster);
void roster_use_geodata(Roster *roster); /* may be repeated as the cache grows */
