#include "pipeline/geodata/shaking_folder.h"

#include "pipeline/geodata/data_folder.h"
#include "pipeline/geodata/shaking_csv.h"

#include <string.h>
#include <unistd.h>

#define KEPT_NAME "hazard"

struct ShakingFolder {
    const Job *job;
    bool may_write;
    Arena *arena;
    GArray *files;
    ShakingTable *table; /* the last that was read */
};

ShakingFolder *shaking_folder_open(const Job *job, bool may_write, Problems *problems) {
    Arena *arena = arena_new();
    ShakingFolder *folder = ARENA_NEW(arena, ShakingFolder, 1);
    *folder = (ShakingFolder){job, may_write, arena, data_folder_files(job, "hazard", arena, problems), NULL};
    for (guint i = 0; i < folder->files->len;) {
        const DataFile *file = &g_array_index(folder->files, DataFile, i);
        if (file->kind == DATA_MESH) {
            i++;
        } else {
            problem_warning(problems, (Place){file->name, NULL, 0}, "hazard_file_unused", NULL);
            g_array_remove_index(folder->files, i);
        }
    }
    if (folder->files->len > 0)
        return folder;
    shaking_folder_close(folder);
    return NULL;
}

void shaking_folder_close(ShakingFolder *folder) {
    if (!folder)
        return;
    shaking_table_free(folder->table);
    g_array_unref(folder->files);
    arena_free(folder->arena);
}

/* Files with a fault are parsed every time, so that every run tells of it. */
static void fill_table(const ShakingFolder *folder, Problems *problems) {
    g_autoptr(GChecksum) digest = g_checksum_new(G_CHECKSUM_SHA256);
    digest_text(digest, shaking_table_cells(folder->table));
    bool stamped = data_folder_digest(digest, folder->files);
    const char *key = g_checksum_get_string(digest), *kept = kept_path(folder->job, KEPT_NAME, folder->arena);
    if (stamped && shaking_table_load(folder->table, kept, key))
        return;
    int lock = folder->may_write && stamped ? kept_lock(folder->job, KEPT_NAME) : -1;
    if (lock < 0 || !shaking_table_load(folder->table, kept, key)) {
        size_t before = problems->count;
        for (guint i = 0; i < folder->files->len; i++) {
            const DataFile *file = &g_array_index(folder->files, DataFile, i);
            shaking_csv_read(folder->table, file->path, file->name, problems);
        }
        if (lock >= 0 && problems->count == before)
            shaking_table_save(folder->table, kept, key);
    }
    if (lock >= 0)
        close(lock);
}

const ShakingTable *shaking_folder_read(ShakingFolder *folder, const Position *positions, size_t count,
                                        Problems *problems) {
    g_autoptr(ShakingTable) wanted = shaking_table_new(positions, count);
    if (!folder->table || strcmp(shaking_table_cells(wanted), shaking_table_cells(folder->table)) != 0) {
        shaking_table_free(folder->table);
        folder->table = g_steal_pointer(&wanted);
        fill_table(folder, problems);
    }
    return folder->table;
}
