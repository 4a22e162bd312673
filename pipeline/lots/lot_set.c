#include "pipeline/lots/lot_set.h"

Position entry_position(const LotEntry *entry) {
    Position position = entry->lot.position;
    for (size_t i = 0; i < entry->own_count && !position_known(position); i++)
        position = entry->own[i]->position;
    return position;
}

bool entry_needs_address(const LotEntry *entry) {
    return *entry->lot.address && !position_known(entry_position(entry));
}

bool entry_would_borrow(const LotEntry *entry) {
    for (size_t i = 0; i < entry->own_count; i++)
        if (entry->own[i]->kind != FILE_SOUNDING)
            return false;
    return entry->problems.errors == 0 && position_known(entry->lot.position);
}

size_t lot_set_candidates(const LotSet *lot_set, const LotEntry *entry,
                          Neighbour candidates[MAX_CANDIDATES]) {
    if (!entry_would_borrow(entry))
        return 0;
    return spatial_nearest(lot_set->borings, lot_set->boring_count, entry->lot.position, lot_set->radius_m,
                           candidates, MAX_CANDIDATES);
}

bool lot_set_require_lots(const LotSet *lot_set, Problems *problems) {
    return lot_set->count > 0 ||
           problem_error(problems, (Place){lot_set->catalog->job->dir, NULL, 0}, "no_lots", NULL);
}
