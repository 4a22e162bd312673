#include "pipeline/store/database.h"

#include "base/number.h"
#include "pipeline/store/read_only.h"

#include <math.h>

enum { BUSY_WAIT_MS = 30000 };

struct Database {
    sqlite3 *handle;
    char *path;
    Problems *problems;
    GHashTable *statements;
    bool failed, read_only;
};

static bool check(Database *database, int code) {
    if (code != SQLITE_OK && code != SQLITE_DONE && !database->failed) {
        int kind = code & 0xFF;
        problem_error(database->problems, (Place){database->path, NULL, 0},
                      kind == SQLITE_CORRUPT || kind == SQLITE_NOTADB ? "store_damaged" : "store_failed",
                      "cause", sqlite3_errmsg(database->handle), NULL);
        database->failed = true;
    }
    return !database->failed;
}

static void finalize(void *statement) {
    sqlite3_finalize(statement);
}

static gint64 pragma(Database *database, const char *sql) {
    return database_integer(database, database_query(database, sql, ""));
}

static bool migrate(Database *database, const Schema *schema) {
    /* Another process may have done it since the version was read. */
    database_script(database, "BEGIN IMMEDIATE");
    for (gint64 version = pragma(database, "PRAGMA user_version"); version < schema->version; version++)
        database_script(database, schema->migrations[version]);
    g_autofree char *finish = g_strdup_printf("PRAGMA application_id = %d; PRAGMA user_version = %d; COMMIT",
                                              schema->application_id, schema->version);
    return database_script(database, finish);
}

/* An older file is migrated in a copy. */
static bool prepare_read_only(Database *database, const Schema *schema, gint64 version) {
    if (version < schema->version) {
        g_hash_table_remove_all(database->statements);
        if (check(database, read_only_copy(&database->handle)))
            migrate(database, schema);
    }
    return database_script(database, "PRAGMA query_only = ON");
}

static bool prepare_file(Database *database, const Schema *schema, Access access) {
    Place place = {database->path, NULL, 0};
    gint64 version = pragma(database, "PRAGMA user_version");
    bool empty = pragma(database, "SELECT count(*) FROM sqlite_master") == 0 && version == 0;
    bool ours = pragma(database, "PRAGMA application_id") == schema->application_id && version > 0;
    if (database->failed)
        return false;
    if (empty && access != ACCESS_CREATE)
        return problem_error(database->problems, place, "store_missing", NULL);
    if (!empty && !ours)
        return problem_error(database->problems, place, "store_foreign", NULL);
    if (version > schema->version)
        return problem_error(database->problems, place, "store_newer", "found",
                             number_short(database->problems->arena, (double)version), "known",
                             number_short(database->problems->arena, schema->version), NULL);
    if (database->read_only)
        return prepare_read_only(database, schema, version);
    /* A lot's result is some 15 KB, and every page is a system call or two. */
    if (empty)
        database_script(database, "PRAGMA page_size = 16384");
    if (access != ACCESS_READ && schema->one_file)
        database_script(database,
                        "PRAGMA synchronous = EXTRA; PRAGMA journal_mode = DELETE; PRAGMA cache_spill = OFF");
    else if (access != ACCESS_READ)
        database_script(database, "PRAGMA journal_mode = WAL; PRAGMA synchronous = NORMAL");
    if (version < schema->version)
        migrate(database, schema);
    return database_script(database, access == ACCESS_READ ? "PRAGMA query_only = ON" : "");
}

Database *database_open(const char *path, const Schema *schema, Access access, Problems *problems) {
    if (access != ACCESS_CREATE && !g_file_test(path, G_FILE_TEST_EXISTS)) {
        problem_error(problems, (Place){path, NULL, 0}, "store_missing", NULL);
        return NULL;
    }
    Database *database = g_new0(Database, 1);
    *database = (Database){.path = g_strdup(path),
                           .problems = problems,
                           .read_only = read_only_applies(path),
                           .statements = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, finalize)};
    int flags =
        SQLITE_OPEN_READWRITE | SQLITE_OPEN_NOMUTEX | (access == ACCESS_CREATE ? SQLITE_OPEN_CREATE : 0);
    int opened = database->read_only ? read_only_open(path, BUSY_WAIT_MS, &database->handle)
                                     : sqlite3_open_v2(path, &database->handle, flags, NULL);
    if (check(database, opened) && check(database, sqlite3_busy_timeout(database->handle, BUSY_WAIT_MS)) &&
        prepare_file(database, schema, access))
        return database;
    database_close(database);
    return NULL;
}

void database_close(Database *database) {
    if (!database)
        return;
    g_hash_table_unref(database->statements);
    sqlite3_close(database->handle);
    g_free(database->path);
    g_free(database);
}

bool database_good(const Database *database) {
    return !database->failed;
}

bool database_script(Database *database, const char *sql) {
    return !database->failed && check(database, sqlite3_exec(database->handle, sql, NULL, NULL, NULL));
}

bool database_attempt(Database *database, const char *sql) {
    return !database->failed && sqlite3_exec(database->handle, sql, NULL, NULL, NULL) == SQLITE_OK;
}

void bind_text(sqlite3_stmt *statement, int parameter, const char *text) {
    sqlite3_bind_text(statement, parameter, text && *text ? text : NULL, -1, SQLITE_STATIC);
}

sqlite3_stmt *database_query(Database *database, const char *sql, const char *types, ...) {
    sqlite3_stmt *statement = g_hash_table_lookup(database->statements, sql);
    if (!statement && !database->failed &&
        check(database, sqlite3_prepare_v2(database->handle, sql, -1, &statement, NULL)))
        g_hash_table_insert(database->statements, g_strdup(sql), statement);
    if (database->failed)
        return NULL;
    sqlite3_reset(statement);
    va_list arguments;
    va_start(arguments, types);
    for (int i = 0; types[i]; i++) {
        if (types[i] == 's')
            bind_text(statement, i + 1, va_arg(arguments, const char *));
        else if (types[i] == 'k')
            sqlite3_bind_text(statement, i + 1, va_arg(arguments, const char *), -1, SQLITE_STATIC);
        else if (types[i] == 'i')
            sqlite3_bind_int64(statement, i + 1, va_arg(arguments, gint64));
        else
            sqlite3_bind_double(statement, i + 1, va_arg(arguments, double));
    }
    va_end(arguments);
    return statement;
}

bool database_row(Database *database, sqlite3_stmt *statement) {
    if (!statement || database->failed)
        return false;
    int code = sqlite3_step(statement);
    if (code == SQLITE_ROW)
        return true;
    check(database, code);
    sqlite3_reset(statement);
    return false;
}

bool database_done(Database *database, sqlite3_stmt *statement) {
    while (database_row(database, statement)) {
    }
    return !database->failed;
}

gint64 database_integer(Database *database, sqlite3_stmt *statement) {
    gint64 value = database_row(database, statement) ? sqlite3_column_int64(statement, 0) : 0;
    sqlite3_reset(statement);
    return value;
}

const char *database_text(Database *database, sqlite3_stmt *statement, Arena *arena) {
    const char *text = database_row(database, statement) ? arena_text(arena, column_text(statement, 0)) : "";
    sqlite3_reset(statement);
    return text;
}

const char *column_text(sqlite3_stmt *statement, int column) {
    const unsigned char *text = sqlite3_column_text(statement, column);
    return text ? (const char *)text : "";
}

double column_number(sqlite3_stmt *statement, int column) {
    return sqlite3_column_type(statement, column) == SQLITE_NULL ? NAN
                                                                 : sqlite3_column_double(statement, column);
}
