#include "report/owner/owner_verdict.h"

#include "base/number.h"

#include <string.h>

const char *severity_of_rank(const Words *words, const char *rank) {
    return words_of(words, "headline", *rank == 'A' ? "low" : *rank == 'B' ? "fairly_low" : "high");
}

const char *owner_headline(const OwnerView *view) {
    if (!owner_has(view, COLUMN_RANK))
        return owner_say(view, "headline.cannot_judge");
    const char *best = severity_of_rank(view->words, view->row->text[COLUMN_RANK_BEST]);
    const char *text = severity_of_rank(view->words, view->row->text[COLUMN_RANK]);
    if (strcmp(best, text) != 0)
        text = owner_say(view, "headline.range", "from", best, "to", text);
    return owner_has(view, COLUMN_BORROWED_M) ? owner_say(view, "headline.provisional", "headline", text)
                                              : text;
}

const char *owner_verdict(const OwnerView *view) {
    const char *best = view->row->text[COLUMN_RANK_BEST], *worst = view->row->text[COLUMN_RANK];
    if (!*worst)
        return words_of(view->words, "verdict", view->row->text[COLUMN_STATUS]);
    return strcmp(best, worst) == 0 ? words_of(view->words, "verdict", worst)
                                    : owner_say(view, "verdict.partial", "best", best, "worst", worst);
}

const char *owner_provisional(const OwnerView *view) {
    if (!owner_has(view, COLUMN_RANK) || !owner_has(view, COLUMN_BORROWED_M))
        return "";
    const char *distance = owner_say(view, "phrase.metres", "value",
                                     number_fixed(view->arena, view->row->number[COLUMN_BORROWED_M], 0));
    const char *text = owner_say(view, "neighbour.provisional", "distance", distance);
    if (owner_is(view, COLUMN_RANK, "A"))
        return owner_then(view, text, owner_say(view, "neighbour.beside_a"));
    return owner_is(view, COLUMN_RANK_BEST, "C")
               ? owner_then(view, text, owner_say(view, "neighbour.beside_c"))
               : text;
}

const char *owner_living(const OwnerView *view) {
    const SummaryRow *row = view->row;
    if (!owner_has(view, COLUMN_RANK))
        return owner_say(view, "living.if_damaged");
    const char *text = "";
    double dcy_cm = row->number[COLUMN_DCY];
    if (dcy_cm >= 1.0) {
        bool floor =
            row->number[COLUMN_UNKNOWN_M] > 0.0 || owner_is(view, COLUMN_STATUS, status_id(STATUS_PARTIAL));
        ColumnId by_sand = owner_has(view, COLUMN_RANK_BY_SAND) ? COLUMN_RANK_BY_SAND : COLUMN_RANK;
        bool has_crust = !owner_is(view, by_sand, "C") && !owner_has(view, COLUMN_LATERAL_FLOW);
        if (has_crust && !owner_is(view, by_sand, "B3"))
            text = owner_say(view, "living.deep");
        text = owner_then(view, text,
                          owner_say(view, floor ? "living.sinks_at_least" : "living.sinks", "cm",
                                    number_fixed(view->arena, dcy_cm, 0)));
        if (has_crust)
            text = owner_then(view, text, owner_say(view, "living.without_tilt"));
    }
    return owner_has(view, COLUMN_DAMAGE_GAL) ? owner_then(view, text, owner_say(view, "living.if_damaged"))
                                              : text;
}
