#include "pipeline/geodata/geodata.h"

#include "pipeline/geodata/cache.h"

struct Geodata {
    Cache *cache;
};

Geodata *geodata_open(const Job *job, bool may_write G_GNUC_UNUSED, Problems *problems) {
    Geodata *geodata = g_new0(Geodata, 1);
    geodata->cache = cache_open(job, false, problems);
    return geodata;
}

void geodata_close(Geodata *geodata) {
    if (!geodata)
        return;
    cache_close(geodata->cache);
    g_free(geodata);
}

LandformFinding geodata_landform(Geodata *geodata G_GNUC_UNUSED, Position position G_GNUC_UNUSED) {
    return (LandformFinding){NULL, NULL, NULL};
}

GBytes *geodata_tile(Geodata *geodata, int z, int x, int y) {
    g_autofree char *question = tile_question(z, x, y);
    g_autoptr(GBytes) tile = cache_get(geodata->cache, SERVICE_BASE_MAP, question);
    return tile && g_bytes_get_size(tile) > 0 ? g_steal_pointer(&tile) : NULL;
}
