#include "pipeline/geodata/shaking_table.h"

#include "base/files.h"

#include <stdlib.h>
#include <string.h>
#include <zlib.h>

enum { EMPTY, FILLED, DISPUTED };

/* It has no padding, so its bytes can be saved. */
typedef struct {
    Mesh mesh;
    gint64 state;
    ShakingChances chances;
} Cell;

struct ShakingTable {
    char digest[65];
    size_t count;
    Cell cells[]; /* in order */
};

static int by_mesh(const void *a, const void *b) {
    Mesh first = ((const Cell *)a)->mesh, second = ((const Cell *)b)->mesh;
    return first.i != second.i ? first.i - second.i : first.j - second.j;
}

static size_t cell_bytes(const ShakingTable *table) {
    return table->count * sizeof(Cell);
}

ShakingTable *shaking_table_new(const Position *positions, size_t count) {
    ShakingTable *table = g_malloc0(sizeof(ShakingTable) + count * sizeof(Cell));
    size_t placed = 0;
    for (size_t i = 0; i < count; i++)
        if (position_in_japan(positions[i]))
            table->cells[placed++].mesh = mesh_at(positions[i]);
    qsort(table->cells, placed, sizeof(Cell), by_mesh);
    for (size_t i = 0; i < placed; i++)
        if (table->count == 0 || by_mesh(&table->cells[i], &table->cells[table->count - 1]) != 0)
            table->cells[table->count++] = table->cells[i];
    g_autofree char *digest =
        g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)table->cells, cell_bytes(table));
    g_strlcpy(table->digest, digest, sizeof table->digest);
    return table;
}

ShakingTable *shaking_table_copy(const ShakingTable *table) {
    return g_memdup2(table, sizeof *table + cell_bytes(table));
}

void shaking_table_free(ShakingTable *table) {
    g_free(table);
}

const char *shaking_table_cells(const ShakingTable *table) {
    return table->digest;
}

static Cell *cell_at(const ShakingTable *table, Mesh mesh) {
    return bsearch(&(Cell){.mesh = mesh}, table->cells, table->count, sizeof(Cell), by_mesh);
}

bool shaking_table_set(ShakingTable *table, Mesh mesh, const ShakingChances *chances) {
    Cell *cell = cell_at(table, mesh);
    if (!cell)
        return true;
    bool agrees = cell->state != DISPUTED;
    for (int i = 0; cell->state == FILLED && i < SHAKING_LEVELS; i++)
        agrees = agrees && cell->chances.at_least[i] == chances->at_least[i];
    *cell = (Cell){mesh, agrees ? FILLED : DISPUTED, *chances};
    return agrees;
}

const ShakingChances *shaking_table_get(const ShakingTable *table, Mesh mesh) {
    const Cell *cell = cell_at(table, mesh);
    return cell && cell->state == FILLED ? &cell->chances : NULL;
}

void shaking_table_assign(ShakingTable *table, const ShakingTable *other) {
    memcpy(table->cells, other->cells, cell_bytes(table));
}

/* The file is the key, the cells, and their CRC-32. */
static guint32 checksum(const ShakingTable *table) {
    return (guint32)crc32_z(0, (const Bytef *)table->cells, cell_bytes(table));
}

bool shaking_table_save(const ShakingTable *table, const char *path, const char *key) {
    g_autoptr(Arena) arena = arena_new();
    Problems ignored = {.arena = arena};
    FILE *stream = temp_file_open(path, &ignored);
    if (!stream)
        return false;
    fputs(key, stream);
    fwrite(table->cells, sizeof(Cell), table->count, stream);
    fwrite(&(guint32){checksum(table)}, sizeof(guint32), 1, stream);
    return temp_file_close(stream, path, &ignored);
}

bool shaking_table_load(ShakingTable *table, const char *path, const char *key) {
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return false;
    g_autoptr(ShakingTable) read = shaking_table_copy(table);
    g_autofree char *kept_key = g_strdup(key);
    guint32 crc = 0;
    bool good = fread(kept_key, strlen(key), 1, stream) == 1 && strcmp(kept_key, key) == 0 &&
                fread(read->cells, sizeof(Cell), read->count, stream) == read->count &&
                fread(&crc, sizeof crc, 1, stream) == 1 && crc == checksum(read);
    fclose(stream);
    if (good)
        shaking_table_assign(table, read);
    return good;
}
