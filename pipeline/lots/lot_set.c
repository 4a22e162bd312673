#include "pipeline/lots/lot_set.h"

Position share_position(Share share) {
    return share.label == WHOLE_FILE ? share.source->position
                                     : source_label(share.source, (size_t)share.label)->position;
}

bool share_is_sounding(Share share) {
    if (share.label == WHOLE_FILE)
        return share.source->kind == FILE_SOUNDING;
    const SurveyLabel *label = source_label(share.source, (size_t)share.label);
    return label->record != NO_RECORD && !label->is_boring;
}

Place share_place(Share share) {
    const char *sheet =
        share.label == WHOLE_FILE ? "" : source_label(share.source, (size_t)share.label)->sheet;
    return (Place){share.source->name, *sheet ? sheet : NULL, 0};
}

void entry_own(LotEntry *entry, Share share, Arena *arena) {
    for (size_t i = 0; share.source->owned && i < entry->own_count; i++)
        if (entry->own[i].source == share.source && entry->own[i].label == share.label)
            return;
    /* The room doubles whenever the count reaches a power of two. */
    if ((entry->own_count & (entry->own_count - 1)) == 0) {
        Share *larger = ARENA_NEW(arena, Share, MAX(1, 2 * entry->own_count));
        for (size_t i = 0; i < entry->own_count; i++)
            larger[i] = entry->own[i];
        entry->own = larger;
    }
    entry->own[entry->own_count++] = share;
    share.source->owned = true;
    if (share.label != WHOLE_FILE)
        source_label(share.source, (size_t)share.label)->owned = true;
}

bool entry_holds(const LotEntry *entry, const Source *source) {
    for (size_t i = 0; i < entry->own_count; i++)
        if (entry->own[i].source == source)
            return true;
    return false;
}

bool entry_names_surveys(const LotEntry *entry) {
    return *entry->lot.boring_paths || *entry->lot.sws_paths;
}

Position entry_position(const LotEntry *entry) {
    Position position = entry->lot.position;
    for (size_t i = 0; i < entry->own_count && !position_known(position); i++)
        position = share_position(entry->own[i]);
    return position;
}

bool entry_needs_address(const LotEntry *entry) {
    return *entry->lot.address && !position_known(entry_position(entry));
}

Position entry_position_in_drawing(const LotEntry *entry) {
    const Outline *outline = &entry->lot.outline;
    return outline->local
               ? position_moved((Position){0.0, 0.0}, polygon_centroid(outline->local, outline->count))
               : (Position){NAN, NAN};
}

static Position borrows_from(const LotEntry *entry) {
    return position_known(entry->lot.position) ? entry->lot.position : entry_position_in_drawing(entry);
}

bool entry_would_borrow(const LotEntry *entry) {
    for (size_t i = 0; i < entry->own_count; i++)
        if (!share_is_sounding(entry->own[i]))
            return false;
    return entry->problems.errors == 0 && !entry->must_not_borrow && position_known(borrows_from(entry));
}

size_t lot_set_candidates(const LotSet *lot_set, const LotEntry *entry,
                          Neighbour candidates[MAX_CANDIDATES]) {
    if (!entry_would_borrow(entry))
        return 0;
    return spatial_nearest(lot_set->borings, lot_set->boring_count, borrows_from(entry), lot_set->radius_m,
                           candidates, MAX_CANDIDATES);
}

bool lot_set_require_lots(const LotSet *lot_set, Problems *problems) {
    return lot_set->count > 0 ||
           problem_error(problems, (Place){lot_set->catalog->job->dir, NULL, 0}, "no_lots", NULL);
}
