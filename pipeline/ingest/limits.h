/* What the readers refuse, all far above real use. docs/inputs.md states them. */
#pragma once

#include <stddef.h>

#define MEBIBYTE ((size_t)1 << 20)
#define MAX_FILE_BYTES (32 * MEBIBYTE)
#define MAX_LOT_LIST_BYTES (512 * MEBIBYTE)

enum { MAX_ROWS = 2000000, MAX_COLUMNS = 1000, MAX_XML_DEPTH = 64, MAX_XML_ELEMENTS = 500000 };
