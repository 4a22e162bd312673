/* Which file is the lot list, and whether it is whole. */
#pragma once

#include "pipeline/ingest/survey/formats.h"
#include "pipeline/ingest/table/table.h"

/* lots.csv, lots.xlsx and the like. */
bool list_file_has_name(const char *path);

/* Whether the file's name says that it is a list: 区画一覧, 宅地台帳, lot list. */
bool list_file_sounds_like_one(const char *path);

/* Whether it says so and speaks of lots too, so that it is the list even if it cannot be read. */
bool list_file_is_named_as_one(const char *path);

/* How much a table looks like a lot list, from 0, which is not at all. Reports nothing. */
int list_file_likeness(const Input *file);

/* Whether a CSV file ends in the middle of its last row, which is `row`. */
bool list_file_is_cut_short(const Table *table, const Row *row);
