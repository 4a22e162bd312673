/* The landforms of data/landforms.csv, and the names, J-SHIS codes and GSI codes that mean them. */
#pragma once

#include "base/lot.h"
#include "pipeline/ingest/input.h"

/* All but the first are those of GSI's landform classification. */
typedef enum { LAYER_NAMED, LAYER_NATURAL, LAYER_ARTIFICIAL, LAYER_COARSE, LAYER_COUNT } LandformLayer;

typedef struct {
    const char *name;                 /* folded; a code is its digits */
    const Landform *landform, *other; /* both NULL for water */
    LandformLayer layer;
} LandformName;

typedef struct {
    LandformName *names;
    size_t count;
} Landforms;

/* In this order. */
void landforms_read(Landforms *landforms, const Input *input);
void landforms_read_codes(Landforms *landforms, const Input *input);
void landforms_read_gsi_codes(Landforms *landforms, const Input *input);

/* NULL for a name or a code that is not listed. */
const LandformName *landforms_find(const Landforms *landforms, const char *folded);
const LandformName *landforms_find_jshis(const Landforms *landforms, int jcode);
const LandformName *landforms_find_gsi(const Landforms *landforms, const char *code);
