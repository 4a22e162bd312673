#include "pipeline/mail/previews.h"

#include "base/files.h"
#include "pipeline/ingest/limits.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* As it is listed: from the job's folder if it lies in there, so that a copy of the job minds its own files.
 */
static const char *listed_path(const Job *job, const char *path, Arena *arena) {
    g_autofree char *folder = g_path_get_dirname(path), *name = g_path_get_basename(path);
    g_autofree char *real = realpath(folder, NULL), *home = realpath(job->dir, NULL);
    const char *whole = arena_printf(arena, "%s/%s", real ? real : folder, name);
    bool inside = home && g_str_has_prefix(whole, home) && whole[strlen(home)] == '/';
    return inside ? whole + strlen(home) + 1 : whole;
}

static const char *digest_of(const char *text, size_t size, Arena *arena) {
    return arena_keep(arena, g_compute_checksum_for_data(G_CHECKSUM_SHA256, (const guchar *)text, size));
}

/* NULL for anything but a plain file. */
static const char *read_file(const char *path, gsize *size, Arena *arena) {
    struct stat status;
    char *text = NULL;
    bool plain =
        lstat(path, &status) == 0 && S_ISREG(status.st_mode) && (size_t)status.st_size <= MAX_FILE_BYTES;
    return plain && g_file_get_contents(path, &text, size, NULL) ? arena_keep(arena, text) : NULL;
}

static bool remove_file(const char *path, Problems *problems) {
    if (unlink(path) == 0)
        return true;
    problem_warning(problems, (Place){path, NULL, 0}, "mail_preview_left", "cause", g_strerror(errno), NULL);
    return false;
}

/* The rows are of path and digest. A changed file stays listed, so that it is never taken for an unlisted
 * one. */
static void remove_listed(const Previews *previews, sqlite3_stmt *row) {
    while (database_row(previews->store, row)) {
        g_autoptr(Arena) arena = arena_new();
        const char *listed = arena_text(arena, column_text(row, 0)),
                   *path = job_path(previews->job, arena, listed);
        gsize size = 0;
        const char *text = read_file(path, &size, arena);
        temp_file_remove(path);
        bool gone = text ? strcmp(digest_of(text, size, arena), column_text(row, 1)) == 0 &&
                               remove_file(path, previews->problems)
                         : access(path, F_OK) != 0 && errno == ENOENT;
        if (gone)
            DATABASE_RUN(previews->store, "DELETE FROM previews WHERE path = ?", "k", listed);
    }
}

void previews_remove(const Previews *previews, const char *lot_id) {
    remove_listed(
        previews,
        database_query(previews->store, "SELECT path, sha256 FROM previews WHERE lot_id = ?", "k", lot_id));
}

void previews_remove_outdated(const Previews *previews) {
    remove_listed(previews, database_query(previews->store,
                                           "SELECT path, sha256 FROM previews LEFT JOIN lots USING (lot_id)"
                                           " WHERE lots.fingerprint IS NOT previews.fingerprint",
                                           ""));
}

/* Listed first: a kill must not leave a file that nothing knows of. */
bool previews_write(const Previews *previews, const char *path, const char *lot_id, const char *text) {
    g_autoptr(Arena) arena = arena_new();
    unlink(path);
    return DATABASE_RUN(
               previews->store,
               "INSERT OR REPLACE INTO previews SELECT ?, lot_id, fingerprint, ? FROM lots WHERE lot_id = ?",
               "kkk", listed_path(previews->job, path, arena), digest_of(text, strlen(text), arena),
               lot_id) &&
           file_write(path, text, strlen(text), previews->problems);
}

/* The Message-ID of a whole message that has this program's own headers and boundary; else NULL. */
static const char *own_message_id(const char *text, Arena *arena) {
    const char *id = text && g_str_has_prefix(text, "Date: ") ? strstr(text, "\r\nMessage-ID: ") : NULL;
    if (!id || !strstr(id, "\r\nAuto-Submitted: auto-generated\r\n") ||
        !g_str_has_suffix(text, "\r\n--=_ekijo_part--\r\n"))
        return NULL;
    id = strchr(id, ' ') + 1;
    return arena_text_n(arena, id, strcspn(id, "\r"));
}

/* Format 1 listed no files. One of them is known by its content, and by being named for a lot that this job
 * has or had. A copy of a message that was really sent may be somebody's archive, and stays as long as its
 * lot. */
static void remove_if_unlisted(const Previews *previews, const char *folder, const char *name,
                               Database *outbox) {
    g_autoptr(Arena) arena = arena_new();
    Database *store = previews->store;
    const char *path = arena_printf(arena, "%s/%s", folder, name),
               *stem = arena_text_n(arena, name, strlen(name) - strlen(".eml"));
    if (database_integer(store, database_query(store, "SELECT count(*) FROM previews WHERE path = ?", "k",
                                               listed_path(previews->job, path, arena))))
        return;
    gsize size = 0;
    const char *id = own_message_id(read_file(path, &size, arena), arena);
    if (!id)
        return;
    bool present =
        database_integer(store, database_query(store, "SELECT 1 FROM lots WHERE lot_id = ?", "k", stem));
    bool ours =
        present ||
        database_integer(store,
                         database_query(store, "SELECT 1 FROM verdict_changes WHERE lot_id = ?", "k", stem));
    if (ours &&
        !(present &&
          database_integer(
              outbox,
              database_query(outbox,
                             "SELECT 1 FROM attempts WHERE lot_id = ? AND message_id = ? AND state = 'sent'",
                             "kk", stem, id))))
        remove_file(path, previews->problems);
}

bool previews_open_folder(const Previews *previews, const char *folder, Database *outbox) {
    if (!folder_make(folder, previews->problems))
        return false;
    temp_files_sweep(folder, "*.eml");
    g_autoptr(GPtrArray) names = folder_names(folder);
    for (guint i = 0; names && i < names->len; i++)
        if (g_str_has_suffix(names->pdata[i], ".eml"))
            remove_if_unlisted(previews, folder, names->pdata[i], outbox);
    return true;
}
