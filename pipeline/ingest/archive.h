/* Packed input, .gz and .zip, unpacked in memory and never past a limit. */
#pragma once

#include "pipeline/ingest/input.h"

/* Replaces gzipped data by what it holds, and leaves other data as it is. */
bool gzip_unpack(Input *input, size_t max_bytes);

/* The data as gzip_unpack() reads it. */
GBytes *gzip_pack(const Input *input);

/* A zip file being read from its first member to its last. */
typedef struct Zip Zip;

/* Reads the file at `path`, or `input`'s data if that is NULL. Unpacking draws on the `allowance`. */
Zip *zip_open(const Input *input, const char *path, size_t *allowance);
void zip_close(Zip *zip);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Zip, zip_close)

/* The next file's name as UTF-8 with / between, valid until the next call; NULL at the end or on a fault. */
const char *zip_next(Zip *zip);

/* Unpacks that file into `member`, whose other fields are set; or adds an error, to the member's problems
 * if the fault is its own. */
bool zip_read(Zip *zip, Input *member, size_t max_bytes);

/* Reads only its first bytes, and returns how many there were. Adds no problem. */
size_t zip_read_start(Zip *zip, char *bytes, size_t most);

/* gzip_unpack() for such a member, drawing on the same allowance. */
bool zip_gunzip(Zip *zip, Input *member);

/* False once the archive as a whole has failed, which is an error of its input. */
bool zip_is_sound(const Zip *zip);
