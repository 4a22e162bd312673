/* Reading an SQLite file that may not be written. Left to itself, SQLite writes even to read: it makes an
 * index beside a write-ahead log, and rolls back the journal of a killed writer. */
#pragma once

#include <sqlite3.h>
#include <stdbool.h>

/* Whether the file is there, and it or its folder may not be written. */
bool read_only_applies(const char *path);

/* Both return SQLite's result code, and leave a handle that must be closed. */
int read_only_open(const char *path, int busy_wait_ms, sqlite3 **handle);

/* Replaces the handle by that of a nameless copy, which may be written and ends with the handle. */
int read_only_copy(sqlite3 **handle);
