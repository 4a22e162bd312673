#include "pipeline/run/boring_cache.h"

enum { CACHE_SLOTS = 61 };

struct BoringCache {
    CachedFile *slots[CACHE_SLOTS];
    GSList *displaced;
};

static void free_file(void *file) {
    if (file)
        arena_free(((CachedFile *)file)->problems.arena);
}

BoringCache *boring_cache_new(void) {
    return g_new0(BoringCache, 1);
}

void boring_cache_trim(BoringCache *boring_cache) {
    if (boring_cache)
        g_slist_free_full(g_steal_pointer(&boring_cache->displaced), free_file);
}

void boring_cache_free(BoringCache *boring_cache) {
    boring_cache_trim(boring_cache);
    for (size_t i = 0; boring_cache && i < CACHE_SLOTS; i++)
        free_file(boring_cache->slots[i]);
    g_free(boring_cache);
}

const CachedFile *boring_cache_get(BoringCache *boring_cache, const Job *job, const Source *source) {
    CachedFile **slot = &boring_cache->slots[g_str_hash(source->name) % CACHE_SLOTS];
    if (*slot && (*slot)->source == source)
        return *slot;
    boring_cache->displaced = g_slist_prepend(boring_cache->displaced, *slot);
    Arena *arena = arena_new();
    CachedFile *file = *slot = ARENA_NEW(arena, CachedFile, 1);
    *file = (CachedFile){.source = source, .problems = {.arena = arena}};
    GArray *records = g_array_new(FALSE, FALSE, sizeof(Record));
    source_read_surveys(job, source, arena, &file->problems, records);
    file->count = records->len;
    file->records = arena_keep(arena, g_array_free(records, FALSE));
    return file;
}
