/* Files that were found changed when they were read again, such as one that is being copied. */
#pragma once

#include "pipeline/lots/lot_set.h"

/* False, with an error, if one of them may be the lot list: the job's lots are then unknown. */
bool changed_files_spare_list(const Catalog *catalog, Problems *problems);

/* One whose surveys could not be named and placed, so that they were offered to no lot; or NULL. */
const Source *changed_file_unplaced(const Catalog *catalog);

/* One that the lot rests on, given its number of `candidates` as in LotState; or NULL. A lot without a boring
 * of its own may rest on the `unplaced` one. */
const Source *changed_file_of_lot(const LotSet *lot_set, const LotEntry *entry, size_t candidates,
                                  const Source *unplaced);
