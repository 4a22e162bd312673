#include "report/summary/no_site.h"

#include "base/number.h"
#include "report/document/phrases.h"

const char *no_site_reason(const Subdivision *subdivision, const Words *words, Arena *arena) {
    if (subdivision->kind == SUBDIVISION_WHOLE)
        return NULL;
    if (subdivision->kind == SUBDIVISION_ONE_LOT)
        return words_get(words, "no_site.one_lot");
    const char *limit = number_grouped(arena, subdivision->limit), *lots = "";
    if (subdivision->kind == SUBDIVISION_TOO_MANY)
        return words_fill(words, arena, "no_site.too_many", "limit", limit, NULL);
    for (const char *const *id = subdivision->strays; *id; id++)
        lots = phrase_listed(words, arena, lots, *id);
    return words_fill(words, arena, *lots ? "no_site.strays" : "no_site.scattered", "span",
                      number_grouped(arena, ceil(subdivision->span_m)), "limit", limit, "lots", lots, NULL);
}
