#include "pipeline/run/boring_cache.h"

enum { CACHE_SLOTS = 61 };

struct BoringCache {
    CachedBoring slots[CACHE_SLOTS];
};

BoringCache *boring_cache_new(void) {
    return g_new0(BoringCache, 1);
}

void boring_cache_free(BoringCache *boring_cache) {
    for (size_t i = 0; boring_cache && i < CACHE_SLOTS; i++)
        arena_free(boring_cache->slots[i].arena);
    g_free(boring_cache);
}

const CachedBoring *boring_cache_get(BoringCache *boring_cache, const Catalog *catalog, size_t index) {
    CachedBoring *slot = &boring_cache->slots[index % CACHE_SLOTS];
    const Source *source = catalog_at(catalog, index);
    if (slot->source == source)
        return slot;
    arena_free(slot->arena);
    Arena *arena = arena_new();
    *slot = (CachedBoring){source, arena, {.arena = arena}, NULL};
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    bool good = source_read_surveys(catalog->job, source, arena, &slot->problems, records);
    for (guint i = 0; good && i < records->len && !slot->boring; i++)
        if (g_array_index(records, Record, i).survey.kind == SURVEY_BORING)
            slot->boring = arena_copy(arena, &g_array_index(records, Record, i), sizeof(Record));
    return slot;
}
