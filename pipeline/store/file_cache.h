/* What the store remembers of input files between runs. */
#pragma once

#include "pipeline/lots/scan.h"
#include "pipeline/store/store.h"

/* Empty after the program or the job's tables changed, since a file may then be read otherwise. */
FileCache file_cache_open(Database *store, const Job *job, bool forget);
void file_cache_save(Database *store, const Catalog *catalog);

/* What is remembered of a file that was found changed may be wrong under a stamp that still fits. */
void file_cache_forget_changed(Database *store, const Catalog *catalog);
