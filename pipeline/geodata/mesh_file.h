/* A J-SHIS table with a row for each 250 m cell: plain, gzipped or zipped. These are too large for the table
 * layer, so they are read as a stream, and only the columns asked for are looked at. */
#pragma once

#include "base/problem.h"
#include "calc/geo/mesh.h"

enum { MAX_MESH_VALUES = 4 };

typedef struct {
    Mesh mesh;
    const char *code;
    const char *values[MAX_MESH_VALUES]; /* trimmed; NULL where the row is too short */
    bool cut_off,
        values_cut_off; /* the file ends within the row; and before its values are sure to be whole */
} MeshRow;

/* A problem's code and its {value}; no code for a sound row. */
typedef struct {
    const char *code, *value;
} RowFault;

typedef struct {
    const char *columns[MAX_MESH_VALUES];     /* their headings beside CODE; NULL after the last */
    size_t max_bytes;                         /* unpacked */
    const char *no_header, *unused;           /* codes of problems */
    const char *(*refusal)(const char *name); /* the error of a file whose name rules it out, or NULL */
    RowFault (*take_row)(const MeshRow *row, void *context);
} MeshFormat;

/* −1 for anything but a whole number. A spreadsheet may have given it ".0", or a ' to keep it as text. */
gint64 mesh_whole_number(const char *text);

/* Reads the file at `path`, which messages call `name`. False, with an error, if it could not be read to its
 * end: the rows already taken must then be dropped. */
bool mesh_file_read(const char *path, const char *name, const MeshFormat *format, void *context,
                    Problems *problems);
