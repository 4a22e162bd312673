#include "calc/design/workings.h"

#include <assert.h>
#include <string.h>

void workings_figure(Workings *workings, const char *id, double value, int decimals) {
    assert(workings->figure_count < MAX_FIGURES);
    if (isfinite(value))
        workings->figures[workings->figure_count++] = (Figure){id, value, decimals};
}

void workings_caveat(Workings *workings, const char *id, bool applies) {
    assert(workings->caveat_count < MAX_CAVEATS);
    if (applies)
        workings->caveats[workings->caveat_count++] = id;
}

double workings_value(const Workings *workings, const char *id) {
    for (size_t i = 0; i < workings->figure_count; i++)
        if (strcmp(workings->figures[i].id, id) == 0)
            return workings->figures[i].value;
    return NAN;
}

bool workings_has_caveat(const Workings *workings, const char *id) {
    for (size_t i = 0; i < workings->caveat_count; i++)
        if (strcmp(workings->caveats[i], id) == 0)
            return true;
    return false;
}
