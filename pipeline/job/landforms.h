/* The landforms of data/landforms.csv, and the names and J-SHIS codes that mean them. */
#pragma once

#include "pipeline/ingest/input.h"
#include "report/result.h"

typedef struct {
    const char *name;                 /* folded; a J-SHIS code is its digits */
    const Landform *landform, *other; /* both NULL for water */
} LandformName;

typedef struct {
    LandformName *names;
    size_t count;
} Landforms;

/* In this order. */
void landforms_read(Landforms *landforms, const Input *input);
void landforms_read_codes(Landforms *landforms, const Input *input);

/* NULL for a name or a code that is not listed. */
const LandformName *landforms_find(const Landforms *landforms, const char *folded);
