/* The tables of data/ and the files of templates/, compiled in so that the program runs from anywhere. */
#pragma once

#include <stddef.h>

typedef struct {
    const char *path; /* as in the source tree: "data/prices.csv" */
    const char *text; /* followed by a NUL */
    size_t size;
} Bundled;

extern const Bundled BUNDLE[]; /* ends with a NULL path */
extern const char PROGRAM_VERSION[];
extern const char PROGRAM_BUILD[]; /* changes with any source, table or template */

/* NULL for a path that is not compiled in. */
const Bundled *bundle_find(const char *path);
