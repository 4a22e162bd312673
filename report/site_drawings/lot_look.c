#include "report/site_drawings/lot_look.h"

#include "report/document/phrases.h"
#include "report/drawing/paints.h"

static const Hatch STRIPES = {4, 4, "0.8 w -1 -1 m 5 5 l -1 3 m 1 5 l 3 -1 m 5 1 l S"};

LotLook lot_look_of(const SummaryRow *row) {
    return (LotLook){.group = row_group(row),
                     .best = rank_named(row->text[COLUMN_RANK_BEST]),
                     /* A lot borrows only where both positions are known. */
                     .provisional = known(row->number[COLUMN_BORROWED_M]),
                     .lateral_flow = *row->text[COLUMN_LATERAL_FLOW] != '\0'};
}

bool lot_look_is_open(LotLook look) {
    return look.group < RANK_COUNT && ((int)look.best != look.group || look.provisional || look.lateral_flow);
}

Paint lot_look_paint(LotLook look, const Style *style) {
    if (look.group >= RANK_COUNT) {
        Paint paint = unknown_paint(style);
        paint.fill = colour_tint(style->unranked, look.group == GROUP_ERROR ? 0.35 : 0.08);
        paint.ink = colour_tint(style->unranked, 0.6);
        return paint;
    }
    Colour colour = style->ranks[look.group];
    bool dark = style_ink_on(style, colour) == WHITE;
    if (lot_look_is_open(look))
        return (Paint){colour_tint(colour, dark ? 0.22 : 0.55), &STRIPES,
                       dark ? colour_tint(colour, 0.55) : colour_tint(style->unranked, 0.5)};
    /* In grey, C alone is dark. */
    return (Paint){.fill = dark && look.group != RANK_C ? colour_tint(colour, 0.6) : colour};
}

const char *lot_look_sign(LotLook look, const Words *words, Arena *arena) {
    const char *rank = look.group == GROUP_ERROR ? "×"
                       : look.group == GROUP_UNDETERMINED
                           ? "?"
                           : phrase_range(words, arena, rank_id(look.best), rank_id((Rank)look.group));
    return arena_printf(arena, "%s%s%s", rank, look.provisional && look.group < RANK_COUNT ? "?" : "",
                        look.lateral_flow ? "!" : "");
}

int lot_look_severity(LotLook look) {
    static const int TIERS[GROUP_COUNT] = {0, 1, 2, 3, 6, 4, 5};
    int within =
        look.group < RANK_COUNT ? 2 * (int)look.best + (look.provisional == (look.group != RANK_C)) : 0;
    return TIERS[look.group] * 2 * RANK_COUNT + within;
}
