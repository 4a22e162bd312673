#include "pipeline/store/file_cache.h"

#include "base/bundle.h"

#include <string.h>

static bool recall(void *store, Source *source) {
    sqlite3_stmt *row = database_query(
        store, "SELECT kind, sha256, located, lat, lon FROM files WHERE path = ? AND stamp = ?", "kk",
        source->name, source->stamp);
    if (!database_row(store, row))
        return false;
    source->kind = (FileKind)sqlite3_column_int(row, 0);
    g_strlcpy(source->digest, column_text(row, 1), sizeof source->digest);
    source->located = sqlite3_column_int(row, 2) != 0;
    source->position = (Position){column_number(row, 3), column_number(row, 4)};
    return database_done(store, row);
}

FileCache file_cache_open(Database *store, const Job *job, bool forget) {
    g_autoptr(Arena) arena = arena_new();
    const char *reader = arena_printf(arena, "%s %s", PROGRAM_BUILD, job->basis_digest);
    if (forget || strcmp(store_note(store, "files_read_by", arena), reader) != 0)
        database_script(store, "DELETE FROM files");
    store_set_note(store, "files_read_by", reader);
    return (FileCache){recall, store};
}

void file_cache_save(Database *store, const Catalog *catalog) {
    gint64 kept = 0;
    for (guint i = 0; i < catalog->sources->len; i++)
        kept += catalog_at(catalog, i)->remembered ? 1 : 0;
    /* Rows of files that are gone would pile up. */
    bool afresh = database_integer(store, database_query(store, "SELECT count(*) FROM files", "")) > 2 * kept;
    if (afresh)
        database_script(store, "DELETE FROM files");
    for (guint i = 0; i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        if (*source->stamp && (afresh || !source->remembered))
            DATABASE_RUN(store, "REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?)", "kkisidd", source->name,
                         source->stamp, (gint64)source->kind, source->digest, (gint64)source->located,
                         source->position.lat, source->position.lon);
    }
}
