/* The files that one thread last took a survey from, already read: neighbouring lots borrow the same borings,
 * and have their sheets in the same workbook. */
#pragma once

#include "pipeline/lots/source.h"

typedef struct {
    const Source *source;
    Problems problems; /* its arena holds the file */
    const Record *records;
    size_t count;
} CachedFile;

typedef struct BoringCache BoringCache;

BoringCache *boring_cache_new(void);
void boring_cache_free(BoringCache *boring_cache);

/* The file holds until the cache is next trimmed. */
const CachedFile *boring_cache_get(BoringCache *boring_cache, const Job *job, const Source *source);

/* Frees the files that others have displaced. The cache may be NULL. */
void boring_cache_trim(BoringCache *boring_cache);
