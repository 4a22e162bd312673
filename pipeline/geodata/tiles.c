#include "pipeline/geodata/tiles.h"

#include "pipeline/geodata/cache.h"

/* The names are held in memory: every run asks after the tiles of every lot. */
typedef struct {
    Cache *cache;
    GPtrArray *questions;
    GHashTable *cached;
} TileShelf;

static bool has_tile(void *source, int z, int x, int y) {
    g_autofree char *question = tile_question(z, x, y);
    return g_hash_table_contains(((TileShelf *)source)->cached, question);
}

static GBytes *get_tile(void *source, int z, int x, int y) {
    g_autofree char *question = tile_question(z, x, y);
    return has_tile(source, z, x, y) ? cache_get(((TileShelf *)source)->cache, SERVICE_BASE_MAP, question)
                                     : NULL;
}

Tiles tiles_open(const Job *job, Problems *problems) {
    TileShelf *shelf = g_new(TileShelf, 1);
    shelf->cache = cache_open(job, false, problems);
    shelf->questions = cache_questions(shelf->cache, SERVICE_BASE_MAP);
    shelf->cached = g_hash_table_new(g_str_hash, g_str_equal);
    for (guint i = 0; i < shelf->questions->len; i++)
        g_hash_table_add(shelf->cached, shelf->questions->pdata[i]);
    Tiles tiles = {has_tile, get_tile, shelf};
    if (shelf->questions->len == 0)
        tiles_close(&tiles);
    return tiles;
}

void tiles_close(Tiles *tiles) {
    TileShelf *shelf = tiles->source;
    if (!shelf)
        return;
    g_hash_table_unref(shelf->cached);
    g_ptr_array_unref(shelf->questions);
    cache_close(shelf->cache);
    g_free(shelf);
    *tiles = (Tiles){NULL, NULL, NULL};
}
