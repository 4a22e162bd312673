#include "pipeline/subdivision/each_result.h"

#include "base/workers.h"
#include "pipeline/run/changed_files.h"

typedef struct {
    const LotSet *lot_set;
    const Source *unplaced; /* see changed_file_unplaced() */
    ResultVisit visit;
    void *context;
    BoringCache *boring_caches[MAX_WORKERS];
} Walk;

static bool visit_lot(size_t index, int worker, void *context) {
    Walk *walk = context;
    if (!walk->boring_caches[worker])
        walk->boring_caches[worker] = boring_cache_new();
    g_autoptr(Arena) arena = arena_new();
    LotResult result;
    size_t candidates = 0;
    assess_unless_changed(&result, &candidates, walk->lot_set, &walk->lot_set->entries[index], walk->unplaced,
                          walk->boring_caches[worker], arena);
    walk->visit(index, &result, walk->context);
    return true;
}

bool each_result(const LotSet *lot_set, int workers, ResultVisit visit, void *context) {
    Walk walk = {lot_set, changed_file_unplaced(lot_set->catalog), visit, .context = context};
    bool whole = workers_run(lot_set->count, workers, visit_lot, &walk);
    for (size_t i = 0; i < MAX_WORKERS; i++)
        boring_cache_free(walk.boring_caches[i]);
    return whole;
}
