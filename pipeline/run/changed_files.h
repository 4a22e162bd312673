/* Files that were found changed when they were read again, such as one that is being copied. */
#pragma once

#include "pipeline/run/assess_lot.h"

/* False, with an error, if one of them may be the lot list: the job's lots are then unknown. */
bool changed_files_spare_list(const Catalog *catalog, Problems *problems);

/* One whose surveys could not be named and placed, so that they were offered to no lot; or NULL. */
const Source *changed_file_unplaced(const Catalog *catalog);

/* Any of them, or NULL. */
const Source *changed_file_any(const Catalog *catalog);

/* assess_lot(), whose answer goes into `candidates`. False where the lot rests on a changed file: it is then
 * an error, even if another boring could have been borrowed instead. A lot without a boring of its own may
 * rest on the `unplaced` file. */
bool assess_unless_changed(LotResult *result, size_t *candidates, const LotSet *lot_set,
                           const LotEntry *entry, const Source *unplaced, BoringCache *boring_cache,
                           Arena *arena);
