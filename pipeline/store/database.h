/* An SQLite file with a versioned schema. The first failure is added to the problems and sticks: every later
 * call does nothing, so callers check once, before they rely on what was written. One thread at a time. */
#pragma once

#include "base/problem.h"

#include <sqlite3.h>

typedef struct Database Database;

typedef enum { ACCESS_READ, ACCESS_WRITE, ACCESS_CREATE } Access;

/* A kind of file: its mark, and the scripts that take it from each version to the next, starting from an
 * empty file. A released script never changes. */
typedef struct {
    int application_id;
    const char *const *migrations;
    int version; /* their number */
    /* For what cannot be made again: there is no write-ahead log, and a commit is on the disk when it
     * returns. */
    bool one_file;
} Schema;

/* Migrates an older file. NULL, with an error and the file untouched, for a newer or a foreign one.
 * A file that may not be written is left as it is, whatever the `access`, and the first write fails. */
Database *database_open(const char *path, const Schema *schema, Access access, Problems *problems);

/* Rolls back what was not committed. */
void database_close(Database *database);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Database, database_close)

bool database_good(const Database *database);

/* Runs statements that take no parameters. */
bool database_script(Database *database, const char *sql);

/* The same for work that can wait: a failure is not reported, and does not stick. */
bool database_attempt(Database *database, const char *sql);

/* A statement, compiled once and kept, with its parameters bound. Each letter of `types` takes one argument:
 * s text ("" and NULL are NULL), k text as it is, i gint64, d double (NAN is NULL). Texts must last until the
 * statement is done. NULL after a failure, which the functions below accept. */
sqlite3_stmt *database_query(Database *database, const char *sql, const char *types, ...);

/* Steps to the next row; at the end it resets the statement and returns false. */
bool database_row(Database *database, sqlite3_stmt *statement);

/* Steps past any rows that are left. */
bool database_done(Database *database, sqlite3_stmt *statement);

/* The first column of the first row: 0, or "", if there is none. */
gint64 database_integer(Database *database, sqlite3_stmt *statement);
const char *database_text(Database *database, sqlite3_stmt *statement, Arena *arena);

#define SQL_NOW "strftime('%Y-%m-%dT%H:%M:%SZ', 'now')"
#define DATABASE_RUN(database, ...) database_done(database, database_query(database, __VA_ARGS__))

/* NULL reads as "" and as NAN. */
const char *column_text(sqlite3_stmt *statement, int column);
double column_number(sqlite3_stmt *statement, int column);
void bind_text(sqlite3_stmt *statement, int parameter, const char *text);
