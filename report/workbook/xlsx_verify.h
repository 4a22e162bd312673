/* Reading a workbook back. libxlsxwriter ignores failed writes to its scratch files: on a full disk it zips
 * up half a sheet and reports success. */
#pragma once

#include <stdbool.h>
#include <stddef.h>

/* Whether every part of the file is whole XML, and its sheets have this many rows in all. */
bool xlsx_verify(const char *path, size_t rows);
