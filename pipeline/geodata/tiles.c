#include "pipeline/geodata/tiles.h"

#include "pipeline/geodata/cache.h"

/* The names are held in memory: every run asks after the tiles of every lot. */
typedef struct {
    Cache *cache;
    GPtrArray *questions;
    GHashTable *cached;
} CachedTiles;

static bool has_tile(void *source, int z, int x, int y) {
    g_autofree char *question = tile_question(z, x, y);
    return g_hash_table_contains(((CachedTiles *)source)->cached, question);
}

static GBytes *get_tile(void *source, int z, int x, int y) {
    g_autofree char *question = tile_question(z, x, y);
    return has_tile(source, z, x, y) ? cache_get(((CachedTiles *)source)->cache, SERVICE_BASE_MAP, question)
                                     : NULL;
}

Tiles tiles_open(const Job *job, Problems *problems) {
    CachedTiles *tiles_in_cache = g_new(CachedTiles, 1);
    tiles_in_cache->cache = cache_open(job, false, problems);
    tiles_in_cache->questions = cache_questions(tiles_in_cache->cache, SERVICE_BASE_MAP);
    tiles_in_cache->cached = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < tiles_in_cache->questions->len; i++)
        g_hash_table_add(tiles_in_cache->cached, tiles_in_cache->questions->pdata[i]);
    Tiles tiles = {has_tile, get_tile, tiles_in_cache};
    if (tiles_in_cache->questions->len == 0)
        tiles_close(&tiles);
    return tiles;
}

void tiles_close(Tiles *tiles) {
    CachedTiles *tiles_in_cache = tiles->source;
    if (!tiles_in_cache)
        return;
    g_hash_table_unref(tiles_in_cache->cached);
    g_ptr_array_unref(tiles_in_cache->questions);
    cache_close(tiles_in_cache->cache);
    g_free(tiles_in_cache);
    *tiles = (Tiles){NULL, NULL, NULL};
}
