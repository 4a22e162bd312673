/* The borings that one thread last borrowed, already read: neighbouring lots borrow the same ones. */
#pragma once

#include "base/record.h"
#include "pipeline/lots/catalog.h"

typedef struct {
    const Source *source;
    Arena *arena;
    Problems problems;
    const Record *boring; /* NULL if it could not be read */
} CachedBoring;

typedef struct BoringCache BoringCache;

BoringCache *boring_cache_new(void);
void boring_cache_free(BoringCache *boring_cache);

/* The first boring of the catalog's source at `index`. It holds until the next call. */
const CachedBoring *boring_cache_get(BoringCache *boring_cache, const Catalog *catalog, size_t index);
