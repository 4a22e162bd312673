/* The lots of a job, each with the files that are its own and the name of its report. */
#pragma once

#include "calc/geo/spatial.h"
#include "pipeline/lots/catalog.h"

typedef struct {
    Lot lot;
    guint8 row_digest[16]; /* of its row's cells under their headings */
    Problems problems;     /* found in its row, or in matching it */
    Source **own;          /* its surveys, and any file of its own that should be one */
    size_t own_count;
    const Source *levels; /* its floor levels, or NULL */
    const char *report;   /* the PDF's name in reports/ */
} LotEntry;

typedef struct {
    Catalog *catalog;
    LotEntry *entries;
    size_t count;
    bool listed;                 /* the job has a lot list */
    const char **extra_headings; /* ends with NULL */
    SpatialPoint *borings;       /* those that may be borrowed; an item is an index in the catalog */
    size_t boring_count;
    double radius_m;
} LotSet;

/* A job without lots is an error: an unmounted or mistyped folder must not clear a run's outputs. */
bool lot_set_require_lots(const LotSet *lot_set, Problems *problems);

/* The lot's position, else that of a survey of its own that has been located. */
Position entry_position(const LotEntry *entry);
bool entry_needs_address(const LotEntry *entry);
bool entry_would_borrow(const LotEntry *entry);

enum { MAX_CANDIDATES = 24 };

/* The borings that a lot without one may borrow, nearest first; none for any other lot. */
size_t lot_set_candidates(const LotSet *lot_set, const LotEntry *entry, Neighbour candidates[MAX_CANDIDATES]);
