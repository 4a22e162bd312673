#include "report/owner/owner_chance.h"

#include "base/number.h"

#include <string.h>

const char *phrase_intensity(const Words *words, Arena *arena, const char *class) {
    const char *key = g_str_has_suffix(class, "弱")   ? "intensity.lower"
                      : g_str_has_suffix(class, "強") ? "intensity.upper"
                                                      : "intensity.whole";
    return words_fill(words, arena, key, "level", arena_text_n(arena, class, *class ? 1 : 0), NULL);
}

const char *phrase_intensity_of_gal(const Words *words, Arena *arena, const Basis *basis, double gal) {
    return phrase_intensity(words, arena, intensity_class(intensity_of_gal(&basis->risk.intensity, gal)));
}

double chance_shown_pct(double chance) {
    return chance < 0.1 ? 5.0 : chance > 0.9 ? 95.0 : 10.0 * round(round_mm(chance * 10.0));
}

const char *phrase_chance(const Words *words, Arena *arena, double chance) {
    double pct = chance_shown_pct(chance);
    const char *key = !known(pct)  ? "chance.unknown"
                      : pct < 10.0 ? "chance.under"
                      : pct > 90.0 ? "chance.over"
                                   : "chance.about";
    return words_fill(words, arena, key, "percent", number_fixed(arena, pct, 0), NULL);
}

static const char *chance_text(const OwnerView *view, double chance) {
    return phrase_chance(view->words, view->arena, chance);
}

static const char *intensity_in(const OwnerView *view, ColumnId column) {
    return phrase_intensity(view->words, view->arena, view->row->text[column]);
}

static const char *intensity_at(const OwnerView *view, double gal) {
    return phrase_intensity_of_gal(view->words, view->arena, view->basis, gal);
}

static const char *strongest_tried(const OwnerView *view) {
    return intensity_at(view, view->basis->risk.damage.most_gal);
}

OwnerFigure owner_gives_way(const OwnerView *view) {
    const char *value = owner_say(view, "chance.ground_unknown");
    if (owner_has(view, COLUMN_INTENSITY))
        value = owner_say(view, "chance.from", "intensity", intensity_in(view, COLUMN_INTENSITY));
    else if (owner_has(view, COLUMN_RANK))
        value = owner_say(view, "chance.holds", "intensity", strongest_tried(view));
    return (OwnerFigure){owner_say(view, "chance.gives_way"), value};
}

OwnerFigure owner_chance(const OwnerView *view) {
    const double *number = view->row->number;
    if (!owner_has(view, COLUMN_RANK))
        return (OwnerFigure){owner_say(view, "chance.of_5_upper"), chance_text(view, number[COLUMN_P30_I50])};
    if (owner_has(view, COLUMN_INTENSITY))
        return (OwnerFigure){owner_say(view, "chance.of_that"), chance_text(view, number[COLUMN_P30])};
    /* A ceiling is rounded up. */
    double most = number[COLUMN_P30_AT_MOST];
    const char *pct = number_fixed(view->arena, 10.0 * ceil(round_mm(most * 10.0)), 0);
    return (OwnerFigure){owner_say(view, "chance.of_stronger"),
                         most >= 0.1 ? owner_say(view, "chance.at_most", "percent", pct)
                                     : chance_text(view, most)};
}

/* The rank speaks of the medium earthquake only, so an A or a B is told where that ends. */
static const char *beyond_medium(const OwnerView *view) {
    double medium_gal = view->basis->scenarios[SCENARIO_MEDIUM].amax_gal;
    ColumnId by_sand = owner_has(view, COLUMN_RANK_BY_SAND) ? COLUMN_RANK_BY_SAND : COLUMN_RANK;
    if (owner_is(view, by_sand, "C") || !(view->row->number[COLUMN_DAMAGE_GAL] > medium_gal))
        return "";
    const char *medium = intensity_at(view, medium_gal), *from = intensity_in(view, COLUMN_INTENSITY);
    return owner_say(view, strcmp(medium, from) == 0 ? "chance.holds_narrowly" : "chance.holds_in_medium",
                     "medium", medium, "intensity", from);
}

/* Said only where the better end would be shown otherwise. */
static const char *better_end(const OwnerView *view) {
    const SummaryRow *row = view->row;
    const char *chance = chance_text(view, row->number[COLUMN_P30_BEST]);
    if (owner_is(view, COLUMN_INTENSITY, row->text[COLUMN_INTENSITY_BEST]) &&
        strcmp(chance, chance_text(view, row->number[COLUMN_P30])) == 0)
        return "";
    if (!owner_has(view, COLUMN_INTENSITY_BEST))
        return owner_say(view, "chance.may_hold", "intensity", strongest_tried(view));
    const char *from = owner_say(view, "chance.from", "intensity", intensity_in(view, COLUMN_INTENSITY_BEST));
    if (owner_has(view, COLUMN_P30_BEST))
        from = owner_say(view, "chance.with_chance", "from", from, "chance", chance);
    return owner_say(view, "chance.at_best", "from", from);
}

/* J-SHIS has maps from 5弱 to 6強. */
static const char *intensity_to_look_up(const OwnerView *view) {
    const Basis *basis = view->basis;
    double gal = owner_has(view, COLUMN_RANK)
                     ? known_or(view->row->number[COLUMN_DAMAGE_GAL], basis->risk.damage.most_gal)
                     : basis->scenarios[SCENARIO_MEDIUM].amax_gal;
    double intensity = fmin(6.25, fmax(4.75, intensity_of_gal(&basis->risk.intensity, gal)));
    return phrase_intensity(view->words, view->arena, intensity_class(intensity));
}

const char *owner_chance_notes(const OwnerView *view) {
    const char *text = "";
    if (owner_has(view, COLUMN_RANK) && owner_has(view, COLUMN_BORROWED_M))
        text = owner_say(view, "chance.provisional");
    if (owner_has(view, COLUMN_RANK_BY_SAND))
        text = owner_then(view, text,
                          owner_say(view, "chance.by_sand", "rank", view->row->text[COLUMN_RANK_BY_SAND]));
    if (owner_has(view, COLUMN_RANK) && owner_has(view, COLUMN_LATERAL_FLOW))
        text = owner_then(view, text, owner_say(view, "chance.level_ground"));
    else
        text = owner_then(view, text, beyond_medium(view));
    text = owner_then(view, text, better_end(view));
    return owner_then(view, text,
                      owner_has(view, COLUMN_HAZARD_SOURCE)
                          ? owner_say(view, "chance.of_shaking")
                          : owner_say(view, "chance.look_up", "intensity", intensity_to_look_up(view)));
}
