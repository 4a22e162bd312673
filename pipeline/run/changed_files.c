#include "pipeline/run/changed_files.h"

#include "pipeline/lots/list_file.h"

bool changed_files_spare_list(const Catalog *catalog, Problems *problems) {
    for (guint i = 0; i < catalog->sources->len; i++) {
        const Source *source = catalog_at(catalog, i);
        if (source->changed && (source->kind == FILE_LOT_LIST || source->kind == FILE_PARCELS ||
                                list_file_sounds_like_one(source->name)))
            return input_refuse_change(&(Input){.file = source->name, .problems = problems});
    }
    return true;
}

const Source *changed_file_unplaced(const Catalog *catalog) {
    for (guint i = 0; i < catalog->sources->len; i++)
        if (catalog_at(catalog, i)->changed && source_has_surveys(catalog_at(catalog, i)))
            return catalog_at(catalog, i);
    return NULL;
}

const Source *changed_file_any(const Catalog *catalog) {
    for (guint i = 0; i < catalog->sources->len; i++)
        if (catalog_at(catalog, i)->changed)
            return catalog_at(catalog, i);
    return NULL;
}

static const Source *changed_part(const Source *source) {
    for (const Attachment *tests = source->tests; tests; tests = tests->next)
        if (tests->source->changed)
            return tests->source;
    return source->changed ? source : NULL;
}

static const Source *changed_file_of_lot(const LotSet *lot_set, const LotEntry *entry, size_t candidates,
                                         const Source *unplaced) {
    const Source *changed = entry->levels ? changed_part(entry->levels) : NULL;
    for (size_t i = 0; i < entry->own_count && !changed; i++)
        changed = changed_part(entry->own[i].source);
    Neighbour near[MAX_CANDIDATES];
    size_t count = lot_set_candidates(lot_set, entry, near);
    for (size_t i = 0; i < MIN(count, candidates) && !changed; i++)
        changed = changed_part(lot_set->lent[near[i].item].source);
    return !changed && (entry->own_count == 0 || entry_would_borrow(entry)) ? unplaced : changed;
}

bool assess_unless_changed(LotResult *result, size_t *candidates, const LotSet *lot_set,
                           const LotEntry *entry, const Source *unplaced, BoringCache *boring_cache,
                           Arena *arena) {
    *candidates = assess_lot(result, lot_set, entry, boring_cache, arena);
    const Source *changed = changed_file_of_lot(lot_set, entry, *candidates, unplaced);
    if (changed && result->status != STATUS_ERROR) {
        LotEntry *refused = arena_copy(arena, entry, sizeof *entry);
        refused->problems = (Problems){.arena = arena};
        problems_add_all(&refused->problems, &entry->problems);
        input_refuse_change(&(Input){.file = changed->name, .problems = &refused->problems});
        assess_lot(result, lot_set, refused, boring_cache, arena);
    }
    return !changed;
}
