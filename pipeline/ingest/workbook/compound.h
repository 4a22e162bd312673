/* The container of .xls files and of encrypted .xlsx files (Compound File Binary): named streams, each a
 * chain of sectors. */
#pragma once

#include "pipeline/ingest/input.h"

/* Bytes being read in order. Past the end, every read gives zeros and sets `overrun`. */
typedef struct {
    const guint8 *at;
    size_t left;
    bool overrun;
} Bytes;

/* Takes the next `size` bytes; or the next little-endian number, of up to 8. */
Bytes bytes_take(Bytes *bytes, size_t size);
guint64 bytes_number(Bytes *bytes, size_t size);

/* The stream with this ASCII name, in the input's arena. `overrun` if it is missing or damaged. */
Bytes compound_stream(const Input *input, const char *name);
