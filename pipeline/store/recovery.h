/* Finding a damaged store, and saving what can be saved of it. The check reads the whole file, so it is
 * skipped for a store that is still as a run closed it: a hidden file beside it holds its size and times. */
#pragma once

#include "pipeline/store/store.h"

/* False also for a file that is missing, foreign or newer: opening it tells of those. */
bool store_is_damaged(const char *path);

/* For a sound store that has just been closed. */
void store_stamp_as_sound(const char *path);

/* Removes a store with its log and its stamp. */
bool store_remove_file(const char *path, Problems *problems);

/* Renames a store and its log to PATH.damaged. */
bool store_set_aside(const char *path, Problems *problems);

/* Gives a store without runs what the inputs cannot give back, as far as PATH.damaged can be read. */
void store_salvage(Database *store, const char *path);

/* Whether it took the place of a damaged store whose notes could not be read. */
bool store_lost_its_notes(Database *store, Arena *arena);

/* Adds a warning while PATH.damaged is there. */
void store_warn_of_damaged(const char *path, Problems *problems);
