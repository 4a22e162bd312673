/* The lots of a job, each with the files that are its own and the name of its report. */
#pragma once

#include "calc/geo/spatial.h"
#include "pipeline/lots/catalog.h"

enum { WHOLE_FILE = -1 };

/* A file, or one survey of it. */
typedef struct {
    Source *source;
    int label; /* an index in its labels, or WHOLE_FILE */
} Share;

/* Unknown until the source has been located. */
Position share_position(Share share);
bool share_is_sounding(Share share);
Place share_place(Share share);

typedef struct {
    Lot lot;
    const char *block;     /* the A of A街区, in lower case; or NULL */
    guint8 row_digest[16]; /* of its row's cells under their headings */
    Problems problems;     /* found in its row, or in matching it */
    Share *own;            /* its surveys, and any file of its own that should be one */
    size_t own_count;
    bool must_not_borrow; /* a file that cannot be used may be its survey */
    const Source *levels; /* its floor levels, or NULL */
    const char *report;   /* the PDF's name in reports/ */
} LotEntry;

typedef struct {
    Catalog *catalog;
    LotEntry *entries;
    size_t count;
    const char *list_file;       /* NULL in a job without a lot list */
    bool lots_are_files;         /* it has no parcels either */
    bool ids_are_parcel_numbers; /* the list's ids stand under 地番 */
    const char **extra_headings; /* ends with NULL */
    SpatialPoint *borings;       /* those that may be borrowed; an item is an index in `lent` */
    Share *lent;
    size_t boring_count;
    double radius_m;
} LotSet;

/* A job without lots is an error: an unmounted or mistyped folder must not clear a run's outputs. */
bool lot_set_require_lots(const LotSet *lot_set, Problems *problems);

/* Gives a lot a file or a survey, unless it has it. */
void entry_own(LotEntry *entry, Share share, Arena *arena);

/* Whether it has the file, or some survey of it. */
bool entry_holds(const LotEntry *entry, const Source *source);

/* Whether its row names surveys. */
bool entry_names_surveys(const LotEntry *entry);

/* The lot's position, else that of a survey of its own that has been located. */
Position entry_position(const LotEntry *entry);

/* For lending alone: the lot's place in its drawing, as if that lay at 0° N 0° E, where no real boring does.
 * Unknown without such an outline. */
Position entry_position_in_drawing(const LotEntry *entry);

bool entry_needs_address(const LotEntry *entry);
bool entry_would_borrow(const LotEntry *entry);

enum { MAX_CANDIDATES = 24 };

/* The borings that a lot without one may borrow, nearest first; none for any other lot. */
size_t lot_set_candidates(const LotSet *lot_set, const LotEntry *entry, Neighbour candidates[MAX_CANDIDATES]);
