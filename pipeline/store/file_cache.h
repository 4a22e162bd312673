/* What the store remembers of input files between runs. */
#pragma once

#include "pipeline/lots/scan.h"
#include "pipeline/store/store.h"

/* Empty after the program changed, since another version may read a file otherwise. */
FileCache file_cache_open(Database *store, bool forget);
void file_cache_save(Database *store, const Catalog *catalog);
