#include "pipeline/geodata/mesh_table.h"

#include "base/files.h"

#include <string.h>
#include <zlib.h>

/* The squares from 3022 to 6954. A cell holds its code plus one. */
enum { SIDE = 320, CELLS = SIDE * SIDE, FIRST_ROW = 30, ROWS = 40, FIRST_COLUMN = 22, COLUMNS = 33 };
enum { BLOCKS = ROWS * COLUMNS, EMPTY = 0, DISPUTED = 255 };

struct MeshTable {
    guint8 *blocks[BLOCKS];
};

/* The blocks that are present follow it, and then a CRC-32 of all. */
typedef struct {
    char key[80];
    guint8 present[BLOCKS];
} FileHead;

MeshTable *mesh_table_new(void) {
    return g_new0(MeshTable, 1);
}

void mesh_table_free(MeshTable *table) {
    for (size_t i = 0; table && i < BLOCKS; i++)
        g_free(table->blocks[i]);
    g_free(table);
}

bool mesh_table_covers(Mesh mesh) {
    return mesh.i >= FIRST_ROW * SIDE && mesh.i < (FIRST_ROW + ROWS) * SIDE &&
           mesh.j >= FIRST_COLUMN * SIDE && mesh.j < (FIRST_COLUMN + COLUMNS) * SIDE;
}

static int block_of(Mesh mesh) {
    return (mesh.i / SIDE - FIRST_ROW) * COLUMNS + mesh.j / SIDE - FIRST_COLUMN;
}

static int cell_of(Mesh mesh) {
    return mesh.i % SIDE * SIDE + mesh.j % SIDE;
}

static bool put(MeshTable *table, int block, int cell, guint8 value) {
    if (!table->blocks[block])
        table->blocks[block] = g_malloc0(CELLS);
    guint8 *held = &table->blocks[block][cell];
    bool agrees = *held == EMPTY || *held == value;
    *held = agrees ? value : DISPUTED;
    return agrees;
}

bool mesh_table_set(MeshTable *table, Mesh mesh, int jcode) {
    return put(table, block_of(mesh), cell_of(mesh), (guint8)(jcode + 1));
}

int mesh_table_get(const MeshTable *table, Mesh mesh) {
    const guint8 *block = mesh_table_covers(mesh) ? table->blocks[block_of(mesh)] : NULL;
    return block && block[cell_of(mesh)] != DISPUTED ? block[cell_of(mesh)] - 1 : NO_JCODE;
}

size_t mesh_table_join(MeshTable *table, const MeshTable *more) {
    size_t disputed = 0;
    for (int block = 0; block < BLOCKS; block++)
        for (int cell = 0; more->blocks[block] && cell < CELLS; cell++)
            if (more->blocks[block][cell] != EMPTY && !put(table, block, cell, more->blocks[block][cell]))
                disputed++;
    return disputed;
}

static guint32 checksum(const FileHead *head, const MeshTable *table) {
    uLong crc = crc32_z(0, (const Bytef *)head, sizeof *head);
    for (size_t i = 0; i < BLOCKS; i++)
        crc = table->blocks[i] ? crc32_z(crc, table->blocks[i], CELLS) : crc;
    return (guint32)crc;
}

bool mesh_table_save(const MeshTable *table, const char *path, const char *key) {
    g_autoptr(Arena) arena = arena_new();
    Problems ignored = {.arena = arena};
    FileHead head = {"", {0}};
    g_strlcpy(head.key, key, sizeof head.key);
    for (size_t i = 0; i < BLOCKS; i++)
        head.present[i] = table->blocks[i] != NULL;
    FILE *stream = temp_file_open(path, &ignored);
    if (!stream)
        return false;
    fwrite(&head, sizeof head, 1, stream);
    for (size_t i = 0; i < BLOCKS; i++)
        if (table->blocks[i])
            fwrite(table->blocks[i], CELLS, 1, stream);
    fwrite(&(guint32){checksum(&head, table)}, sizeof(guint32), 1, stream);
    return temp_file_close(stream, path, &ignored);
}

MeshTable *mesh_table_load(const char *path, const char *key) {
    FILE *stream = fopen(path, "rb");
    if (!stream)
        return NULL;
    MeshTable *table = mesh_table_new();
    FileHead head;
    bool good = fread(&head, sizeof head, 1, stream) == 1 && strncmp(head.key, key, sizeof head.key) == 0;
    for (size_t i = 0; good && i < BLOCKS; i++) {
        table->blocks[i] = head.present[i] ? g_malloc(CELLS) : NULL;
        good = !table->blocks[i] || fread(table->blocks[i], CELLS, 1, stream) == 1;
    }
    guint32 crc = 0;
    good = good && fread(&crc, sizeof crc, 1, stream) == 1 && crc == checksum(&head, table);
    fclose(stream);
    if (good)
        return table;
    mesh_table_free(table);
    return NULL;
}
