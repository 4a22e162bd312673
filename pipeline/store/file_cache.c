#include "pipeline/store/file_cache.h"

#include "base/bundle.h"
#include "pipeline/store/erasure.h"

#include <string.h>

/* A digit for speaks_of_lots, then a line for each label, with tabs between its fields. Its texts are
 * escaped, so they hold neither. */
static char *labels_text(const Source *source) {
    GString *text = g_string_new(source->speaks_of_lots ? "1" : "0");
    for (size_t i = 0; source->located && i < source_label_count(source); i++) {
        const SurveyLabel *label = source_label(source, i);
        char lat[G_ASCII_DTOSTR_BUF_SIZE], lon[G_ASCII_DTOSTR_BUF_SIZE];
        g_autofree char *sheet = g_strescape(label->sheet, NULL), *point = g_strescape(label->point, NULL);
        g_autofree char *lot = g_strescape(label->lot, NULL);
        g_string_append_printf(text, "%d\t%d\t%s\t%s\t%s\t%s\t%s\n", label->record, label->is_boring,
                               g_ascii_dtostr(lat, sizeof lat, label->position.lat),
                               g_ascii_dtostr(lon, sizeof lon, label->position.lon), sheet, point, lot);
    }
    return g_string_free(text, FALSE);
}

static void read_labels(Source *source, const char *text) {
    enum { RECORD, IS_BORING, LAT, LON, SHEET, POINT, LOT, FIELD_COUNT };
    source->speaks_of_lots = *text == '1';
    g_auto(GStrv) all = g_strsplit_set(text + (*text ? 1 : 0), "\t\n", 0);
    for (guint i = 0, count = g_strv_length(all); i + FIELD_COUNT <= count; i += FIELD_COUNT) {
        char **fields = all + i;
        g_autofree char *sheet = g_strcompress(fields[SHEET]), *point = g_strcompress(fields[POINT]);
        g_autofree char *lot = g_strcompress(fields[LOT]);
        Position position = {g_ascii_strtod(fields[LAT], NULL), g_ascii_strtod(fields[LON], NULL)};
        source_add_label(source, (SurveyLabel){(int)g_ascii_strtoll(fields[RECORD], NULL, 10),
                                               *fields[IS_BORING] == '1', position, .sheet = sheet,
                                               .point = point, .lot = lot});
    }
}

static bool recall(void *store, Source *source) {
    sqlite3_stmt *row = database_query(
        store, "SELECT kind, sha256, located, lat, lon, labels FROM files WHERE path = ? AND stamp = ?", "kk",
        source->name, source->stamp);
    if (!database_row(store, row))
        return false;
    /* An archive's members have been read already, perhaps from another file than the one that was stamped.
     */
    if (*source->digest && strcmp(source->digest, column_text(row, 1)) != 0) {
        database_done(store, row);
        return false;
    }
    source->kind = (FileKind)sqlite3_column_int(row, 0);
    g_strlcpy(source->digest, column_text(row, 1), sizeof source->digest);
    source->located = sqlite3_column_int(row, 2) != 0;
    source->position = (Position){column_number(row, 3), column_number(row, 4)};
    read_labels(source, column_text(row, 5));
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

void file_cache_forget_changed(Database *store, const Catalog *catalog) {
    for (guint i = 0; i < catalog->sources->len; i++)
        if (catalog_at(catalog, i)->changed)
            DATABASE_RUN(store, "DELETE FROM files WHERE path = ?", "k", catalog_at(catalog, i)->name);
}

/* A file's name may be its owner's. */
static void forget_gone(Database *store, const Catalog *catalog) {
    g_autoptr(GPtrArray) gone = g_ptr_array_new_with_free_func(g_free);
    for (sqlite3_stmt *row = database_query(store, "SELECT path FROM files", ""); database_row(store, row);)
        if (!g_hash_table_contains(catalog->by_path, column_text(row, 0)))
            g_ptr_array_add(gone, g_strdup(column_text(row, 0)));
    for (guint i = 0; i < gone->len; i++)
        DATABASE_RUN(store, "DELETE FROM files WHERE path = ?", "k", gone->pdata[i]);
    if (gone->len > 0)
        store_note_erasure(store);
}

void file_cache_save(Database *store, const Catalog *catalog) {
    forget_gone(store, catalog);
    file_cache_forget_changed(store, catalog);
    for (guint i = 0; i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        if (!*source->stamp || source->remembered || source->changed)
            continue;
        g_autofree char *labels = labels_text(source);
        DATABASE_RUN(store, "REPLACE INTO files VALUES (?, ?, ?, ?, ?, ?, ?, ?)", "kkisidds", source->name,
                     source->stamp, (gint64)source->kind, source->digest, (gint64)source->located,
                     source->position.lat, source->position.lon, labels);
    }
}
