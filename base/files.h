/* Folders, and output files that appear whole or not at all. */
#pragma once

#include "base/problem.h"

#include <stdio.h>
#include <sys/stat.h>

enum { STAMP_BYTES = 17 };

/* A text that changes with a file's size and times. It is left as it was when they cannot be trusted. */
void file_stamp(char stamp[STAMP_BYTES], const struct stat *status);

/* The names in a folder in byte order, hidden ones left out; NULL, with errno set, if it cannot be read. */
GPtrArray *folder_names(const char *path);

/* Makes a folder and its parents, closed to other users. */
bool folder_make(const char *path, Problems *problems);

/* Adds the error that errno describes. Returns false. */
bool write_failed(const char *path, Problems *problems);

/* A file under construction has a hidden name beside its final one; temp_file_finish() renames it, or removes
 * it if `good` is false or the rename fails. */
char *temp_file_path(const char *path);
bool temp_file_finish(const char *path, bool good, Problems *problems);

/* Removes the temporary files that a killed run left in a folder. */
void temp_files_sweep(const char *folder);

/* A temporary file as a stream. temp_file_close() checks every write to it, and finishes it. */
FILE *temp_file_open(const char *path, Problems *problems);
bool temp_file_close(FILE *stream, const char *path, Problems *problems);

bool file_write(const char *path, const void *data, size_t size, Problems *problems);
