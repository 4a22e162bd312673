/* From a path to an input's bytes. */
#pragma once

#include "pipeline/ingest/input.h"

/* Reads the file at `path` into `data`, unpacked if it is gzipped, or adds an error; also if the file
 * is written to meanwhile. */
bool input_load(Input *input, const char *path, size_t max_bytes);
