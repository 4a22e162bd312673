#include "pipeline/mail/previews.h"

#include "base/files.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/lots/report_names.h"
#include "pipeline/store/history.h"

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
    remove_listed(previews, database_query(previews->store,
                                           "SELECT path, sha256 FROM previews WHERE lot_id = ? AND NOT sent",
                                           "k", lot_id));
}

/* Only after a finished run does a lot's absence from the store mean that it has left the job. */
void previews_remove_outdated(const Previews *previews) {
    remove_listed(previews,
                  database_query(previews->store,
                                 "SELECT path, sha256 FROM previews LEFT JOIN lots USING (lot_id) WHERE"
                                 " CASE WHEN sent THEN ? AND lots.lot_id IS NULL"
                                 " ELSE lots.fingerprint IS NOT previews.fingerprint END",
                                 "i", (gint64)history_last_run_finished(previews->store)));
}

static bool list_file(const Previews *previews, const char *path, const char *lot_id, const char *text,
                      bool sent) {
    g_autoptr(Arena) arena = arena_new();
    return DATABASE_RUN(
        previews->store,
        "INSERT OR REPLACE INTO previews SELECT ?, lot_id, fingerprint, ?, ? FROM lots WHERE lot_id = ?",
        "kkik", listed_path(previews->job, path, arena), digest_of(text, strlen(text), arena), (gint64)sent,
        lot_id);
}

/* Renames a sent copy at `path` to LOT.sent-N.eml. */
static bool make_way(const Previews *previews, const char *path, Arena *arena) {
    Database *store = previews->store;
    const char *listed = listed_path(previews->job, path, arena), *aside = path;
    if (access(path, F_OK) != 0 ||
        !database_integer(store,
                          database_query(store, "SELECT sent FROM previews WHERE path = ?", "k", listed)))
        return true;
    for (int number = 1; access(aside, F_OK) == 0; number++)
        aside = arena_printf(arena, "%.*s.sent-%d.eml", (int)(strlen(path) - strlen(".eml")), path, number);
    return DATABASE_RUN(
               store,
               "INSERT OR REPLACE INTO previews SELECT ?, lot_id, fingerprint, sha256, sent FROM previews WHERE path = ?",
               "kk", listed_path(previews->job, aside, arena), listed) &&
           (rename(path, aside) == 0 || write_failed(aside, previews->problems));
}

/* Listed first: a kill must not leave a file that nothing knows of. */
bool previews_write(const Previews *previews, const char *path, const char *lot_id, const char *text,
                    bool sent) {
    g_autoptr(Arena) arena = arena_new();
    if (!make_way(previews, path, arena))
        return false;
    unlink(path);
    return list_file(previews, path, lot_id, text, sent) &&
           file_write(path, text, strlen(text), previews->problems);
}

void previews_note_unsent(const Previews *previews, const char *path) {
    g_autoptr(Arena) arena = arena_new();
    DATABASE_RUN(previews->store, "UPDATE previews SET sent = 0 WHERE path = ?", "k",
                 listed_path(previews->job, path, arena));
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

/* The name of the report whose message would have this name. */
static const char *report_name_of(const char *name, Arena *arena) {
    g_autoptr(GRegex) ending = g_regex_new("(\\.sent-\\d+)?\\.eml$", G_REGEX_RAW, 0, NULL);
    return arena_keep(arena, g_regex_replace_literal(ending, name, -1, 0, ".pdf", 0, NULL));
}

/* Format 1 listed no files, and a new store lists none. One of them is known by its content, and by being
 * named for a lot that this job has or had. Any other message of this program may be another job's or a
 * person's copy. */
static void settle_unlisted(const Previews *previews, const char *folder, const char *name, Database *outbox,
                            GHashTable *sent_lots) {
    g_autoptr(Arena) arena = arena_new();
    Database *store = previews->store;
    const char *path = arena_printf(arena, "%s/%s", folder, name);
    if (database_integer(store, database_query(store, "SELECT count(*) FROM previews WHERE path = ?", "k",
                                               listed_path(previews->job, path, arena))))
        return;
    gsize size = 0;
    const char *text = read_file(path, &size, arena), *id = own_message_id(text, arena);
    if (!id)
        return;
    const char *report = report_name_of(name, arena), *sent_lot = g_hash_table_lookup(sent_lots, id),
               *stem = arena_text_n(arena, name, strlen(name) - strlen(".eml"));
    bool ours =
        sent_lot
            ? report_name_fits(report, sent_lot)
            : database_integer(
                  store,
                  database_query(
                      store,
                      "SELECT 1 FROM lots WHERE lot_id = ?1 UNION ALL SELECT 1 FROM verdict_changes WHERE lot_id = ?1",
                      "k", stem)) ||
                  database_integer(
                      outbox, database_query(outbox, "SELECT 1 FROM attempts WHERE lot_id = ?", "k", stem));
    if (sent_lot && database_integer(
                        store, database_query(store, "SELECT 1 FROM lots WHERE lot_id = ?", "k", sent_lot))) {
        if (ours)
            list_file(previews, path, sent_lot, text, true);
    } else if (ours && (!sent_lot || history_last_run_finished(store))) {
        remove_file(path, previews->problems);
    } else if (!ours) {
        problem_warning(previews->problems, (Place){path, NULL, 0}, "mail_preview_unknown", NULL);
    }
}

/* The lot of each message that arrived or may have, by its Message-ID. */
static GHashTable *lots_of_sent(Database *outbox) {
    GHashTable *lots = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
    sqlite3_stmt *row = database_query(
        outbox, "SELECT message_id, lot_id FROM attempts WHERE state IN ('sent', 'sending', 'unknown')", "");
    while (database_row(outbox, row))
        g_hash_table_insert(lots, g_strdup(column_text(row, 0)), g_strdup(column_text(row, 1)));
    return lots;
}

bool previews_open_folder(const Previews *previews, const char *folder, Database *outbox) {
    if (!folder_make(folder, previews->problems))
        return false;
    temp_files_sweep(folder, "*.eml");
    g_autoptr(GPtrArray) names = folder_names(folder);
    g_autoptr(GHashTable) sent_lots = lots_of_sent(outbox);
    for (guint i = 0; names && i < names->len; i++)
        if (g_str_has_suffix(names->pdata[i], ".eml"))
            settle_unlisted(previews, folder, names->pdata[i], outbox, sent_lots);
    return database_good(outbox);
}
