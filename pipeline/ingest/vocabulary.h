/* The words of data/headings.csv: which heading or label means what, in each kind of table. */
#pragma once

#include "pipeline/ingest/input.h"

typedef struct {
    const char *table;   /* "survey", "lots" or "levels" */
    const char *meaning; /* "depth_m" … */
    const char *names;   /* heading_key()s with | between; each is enough to give the meaning */
    const char *beside;  /* those that may stand with a name and change nothing */
    const char *own;     /* the job's own headings, units and all; they go before any other reading */
} Term;

struct Vocabulary {
    Term *terms;
    size_t count;
    bool has_own;
};

/* The meaning of what is known not to matter. */
#define IGNORED "ignore"

/* NULL for a meaning that the table does not have. */
Term *vocabulary_find(const Vocabulary *vocabulary, const char *table, const char *meaning);

/* The meaning that the job itself gives to a heading, a label or a sheet's name; or NULL. */
const char *vocabulary_own_meaning(const Vocabulary *vocabulary, const char *table, const char *text,
                                   Arena *arena);
