/* Key files (settings and templates) in any encoding, entry by entry with line numbers. */
#pragma once

#include "pipeline/ingest/input.h"

typedef struct {
    const char *key;   /* "section.key" */
    const char *raw;   /* the value as written */
    const char *value; /* with \n, \s and \\ read; as written if it has any other backslash */
    Place place;
} IniEntry;

/* Visits every entry. A line that is neither entry, section nor comment, or a key set twice, is an error. */
void ini_read(const Input *input, void (*visit)(const IniEntry *entry, void *context), void *context);
