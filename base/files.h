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

/* Removes the files whose names match a shell pattern. */
void folder_remove_files(const char *folder, const char *pattern);

/* Adds the error that errno describes. Returns false. */
bool write_failed(const char *path, Problems *problems);

/* A file under construction has a hidden name beside its final one; temp_file_finish() syncs and renames it,
 * so that not even a power cut leaves half of it, or removes it if `good` is false or either step fails. */
char *temp_file_path(const char *path);
bool temp_file_finish(const char *path, bool good, Problems *problems);

/* Remove what a killed command left of one file, or of the files whose final names match a shell pattern.
 * Users keep files of their own in these folders, so the pattern is as narrow as it can be. */
void temp_file_remove(const char *path);
void temp_files_sweep(const char *folder, const char *pattern);

/* A temporary file as a stream. temp_file_close() checks every write to it, and finishes it. */
FILE *temp_file_open(const char *path, Problems *problems);
bool temp_file_close(FILE *stream, const char *path, Problems *problems);

/* Both go through a temporary file. The first does not wait for the disk, so a power cut may spoil its file.
 */
bool file_write(const char *path, const void *data, size_t size, Problems *problems);
bool file_write_synced(const char *path, const void *data, size_t size, Problems *problems);

/* Waits until all that was written to the file system of `path` is on its disk. */
bool file_system_sync(const char *path, Problems *problems);

/* False, with a warning, if the file is still there. */
bool file_remove(const char *path, Problems *problems);

/* What follows the last /, within the same text. */
const char *path_last_part(const char *path);
