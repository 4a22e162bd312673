/* What the store remembers of input files between runs. */
#pragma once

#include "pipeline/lots/catalog.h"
#include "pipeline/store/store.h"

/* Empty after the program changed, since another version may read a file otherwise. */
Memo memo_open(Database *store, bool forget);
void memo_save(Database *store, const Catalog *catalog);
