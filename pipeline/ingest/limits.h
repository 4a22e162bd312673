/* What the readers refuse, all far above real use. docs/inputs.md states them. */
#pragma once

#include <stddef.h>

#define MEBIBYTE ((size_t)1 << 20)
#define MAX_FILE_BYTES (32 * MEBIBYTE)
#define MAX_POLYGON_BYTES (128 * MEBIBYTE)
#define MAX_MESH_BYTES (2048 * MEBIBYTE)   /* unpacked */
#define MAX_HAZARD_BYTES (8192 * MEBIBYTE) /* unpacked */
#define MAX_LOT_LIST_BYTES (512 * MEBIBYTE)
#define MAX_WORKBOOK_BYTES (512 * MEBIBYTE) /* unpacked */
#define MAX_INNER_ARCHIVE_BYTES (256 * MEBIBYTE)
#define MAX_KEPT_BYTES (1024 * MEBIBYTE) /* the surveys of one archive, packed again */

enum {
    MAX_ROWS = 2000000,
    MAX_COLUMNS = 1000,
    MAX_SHEETS = 200,
    MAX_SURVEY_ROWS = 20000, /* in all the sheets of a file */
    MAX_SURVEY_CELLS = 500000,
    MAX_SURVEYS = 200,            /* in a file */
    MAX_PARTS = 10 * MAX_SURVEYS, /* their pages, and their tables of layers and samples */
    MAX_PARCELS = 200000,         /* in a file */
    MAX_CORNERS_OF_FILE = 2000000,
    MAX_PARCEL_CORNERS = 1000,
    MAX_XML_DEPTH = 64,
    MAX_XML_ELEMENTS = 500000,
    MAX_ARCHIVE_MEMBERS = 500000,
    MAX_ARCHIVE_DEPTH = 3,
    MAX_PACKING_RATIO = 100,
    MAX_PROBLEMS_PER_FILE = 100, /* of each severity */
};

/* How much a packed file of this size may unpack to. */
static inline size_t unpacking_allowance(size_t packed_bytes) {
    return 2 * MAX_FILE_BYTES + MAX_PACKING_RATIO * packed_bytes;
}
