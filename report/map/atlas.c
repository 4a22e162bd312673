#include "report/map/atlas.h"

#include <string.h>

static const Hatch STRIPES = {4, 4, "0.65 w -1 -1 m 5 5 l -1 3 m 1 5 l 3 -1 m 5 1 l S"};
static const Hatch STIPPLE = {4, 4, "1 w 1 1 m 1.01 1 l 3 3 m 3.01 3 l S"};
static const Hatch MESH = {7, 7, "0.3 w 0 0 m 7 7 l 0 7 m 7 0 l S"};

static const char *count_of(const Atlas *atlas, size_t count) {
    return number_grouped(atlas->arena, (double)count);
}

const char *measure_id(Measure measure) {
    return measure == MEASURE_RANK ? "rank" : "pl";
}

const char *atlas_scenario(const Atlas *atlas, size_t scenario) {
    const char *name = atlas->basis->scenarios[scenario].name;
    return scenario <= SCENARIO_LARGE ? words_of(atlas->words, "scenario", name) : name;
}

const char *atlas_title(const Atlas *atlas, size_t layer) {
    return atlas_say(atlas, "map.layer", "scenario", atlas_scenario(atlas, layer_scenario(layer)), "measure",
                     words_of(atlas->words, "map_measure", measure_id(layer_measure(layer))));
}

const char *atlas_shaking(const Atlas *atlas, size_t scenario) {
    const Scenario *shaking = &atlas->basis->scenarios[scenario];
    const Standard *standard = atlas->basis->rules.standard;
    const char *method = words_of(atlas->words, "standard", standard->id);
    /* JRA shakes by its own coefficient, where one is given and at level 2. */
    if (strcmp(standard->family, "jra") == 0 && known(shaking->khgl))
        return atlas_say(atlas, "map.shaking_khgl", "khgl", number_short(atlas->arena, shaking->khgl),
                         "standard", method);
    if (strcmp(standard->family, "jra") == 0 && shaking->level2)
        return atlas_say(atlas, "map.shaking_level2", "standard", method);
    return atlas_say(atlas, "map.shaking", "gal", number_short(atlas->arena, shaking->amax_gal), "magnitude",
                     number_short(atlas->arena, shaking->magnitude), "standard", method);
}

static double pl_limit(const Atlas *atlas, size_t layer, int level) {
    return pl_class_limit((PlClass)level, atlas->basis->scenarios[layer_scenario(layer)].level2);
}

const char *atlas_level(const Atlas *atlas, size_t layer, int level) {
    if (layer_measure(layer) == MEASURE_RANK)
        return rank_id((Rank)level);
    if (level == PL_NONE)
        return words_get(atlas->words, "map.pl_zero");
    const char *above = number_short(atlas->arena, pl_limit(atlas, layer, level - 1));
    if (level == PL_VERY_LARGE)
        return atlas_say(atlas, "map.pl_above", "low", above);
    return atlas_say(atlas, "map.pl_between", "low", above, "high",
                     number_short(atlas->arena, pl_limit(atlas, layer, level)));
}

const char *atlas_meaning(const Atlas *atlas, size_t layer, int level) {
    if (layer_measure(layer) == MEASURE_RANK)
        return words_of(atlas->words, "map_rank", rank_id((Rank)level));
    return words_of(atlas->words, "pl_class", pl_class_id(pl_class_limit((PlClass)level, false), false));
}

const char *atlas_landform(const Atlas *atlas, const Landform *landform) {
    return strcmp(words_language(atlas->words), "ja") == 0 ? landform->name : landform->english;
}

const char *atlas_hole(const Atlas *atlas, const Hole *hole) {
    const HoleLabel *label = &atlas->labels[hole->item];
    const char *kind = words_of(atlas->words, "survey_kind", survey_kind_id(label->kind));
    if (hole->confidential)
        return atlas_say(atlas, "map.confidential", "kind", kind);
    return g_strchomp(arena_printf(atlas->arena, "%s %s", kind, label->name));
}

const char *atlas_evidence(const Atlas *atlas, size_t layer, Evidence evidence) {
    return atlas_say(atlas, arena_printf(atlas->arena, "map_evidence_note.%s", evidence_id(evidence)),
                     "radius", number_grouped(atlas->arena, atlas->hazard.radius_m), "cells",
                     count_of(atlas, atlas->hazard.counts[layer][evidence]));
}

const char *atlas_accuracy(const Atlas *atlas, size_t layer) {
    const Accuracy *accuracy = &atlas->hazard.accuracy[layer];
    if (accuracy_skill(accuracy) == SKILL_UNMEASURED)
        return atlas_say(atlas, "map.accuracy_unmeasured", "tested", count_of(atlas, accuracy->tested));
    Arena *arena = atlas->arena;
    double percent = 100.0 / (double)accuracy->tested;
    return atlas_say(
        atlas, "map.accuracy", "tested", count_of(atlas, accuracy->tested), "right",
        count_of(atlas, accuracy->right), "right_pct",
        number_fixed(arena, (double)accuracy->right * percent, 0), "commonest",
        atlas_level(atlas, layer, accuracy->commonest), "guessed", count_of(atlas, accuracy->guessed),
        "guessed_pct", number_fixed(arena, (double)accuracy->guessed * percent, 0), "too_safe",
        count_of(atlas, accuracy->too_safe), "missed", count_of(atlas, accuracy->worst_as_best), "worst",
        atlas_level(atlas, layer, layer_level_count(layer) - 1), "best", atlas_level(atlas, layer, 0));
}

const char *atlas_warning(const Atlas *atlas, size_t layer) {
    Skill skill = accuracy_skill(&atlas->hazard.accuracy[layer]);
    static const char *const KEYS[] = {"map.unknown_skill", "map.no_skill", "map.slight_skill"};
    return skill == SKILL_CLEAR ? "" : words_get(atlas->words, KEYS[skill]);
}

static const char *far_list(const Atlas *atlas, size_t most) {
    const Hole *far = atlas->hazard.holes + atlas->hazard.uses[HOLE_USED];
    size_t count = atlas->hazard.uses[HOLE_FAR];
    GString *list = g_string_new(NULL);
    for (size_t i = 0; i < MIN(count, most); i++) {
        const char *name = atlas_hole(atlas, &far[i]);
        g_string_append(list, i > 0 ? "; " : "");
        g_string_append(list, far[i].confidential
                                  ? name
                                  : arena_printf(atlas->arena, "%s (%s, %s)", name,
                                                 number_fixed(atlas->arena, far[i].position.lat, 4),
                                                 number_fixed(atlas->arena, far[i].position.lon, 4)));
    }
    g_string_append(list, count > most ? " …" : "");
    return arena_keep(atlas->arena, g_string_free(list, FALSE));
}

const char **atlas_notes(const Atlas *atlas, size_t most_far) {
    const size_t *uses = atlas->hazard.uses;
    size_t copies = 0;
    /* A boring that ten lots borrow was not delivered ten times. */
    for (size_t i = uses[HOLE_USED] + uses[HOLE_FAR]; i < atlas->hazard.hole_count; i++)
        copies += !atlas->hazard.holes[i].borrowed;
    const char **notes = ARENA_NEW(atlas->arena, const char *, 5), **next = notes;
    *next++ = atlas_say(atlas, "map.used", "count", count_of(atlas, uses[HOLE_USED]), "cell",
                        number_grouped(atlas->arena, cell_side_m(atlas->hazard.grid.size)));
    if (copies > 0)
        *next++ = atlas_say(atlas, "map.duplicates", "count", count_of(atlas, copies));
    if (atlas->unplaced > 0)
        *next++ = atlas_say(atlas, "map.unplaced", "count", count_of(atlas, atlas->unplaced));
    if (uses[HOLE_FAR] > 0)
        *next = atlas_say(atlas, "map.far", "count", count_of(atlas, uses[HOLE_FAR]), "list",
                          far_list(atlas, most_far));
    return notes;
}

/* The same hue, twice as deep and a little darker. */
static Colour darkened(Colour colour) {
    guint32 dark = 0;
    for (int shift = 0; shift <= 16; shift += 8) {
        guint32 channel = colour >> shift & 0xFF;
        dark |= channel * channel / 300 << shift;
    }
    return RGB(dark);
}

Paint shade_paint(const Style *style, size_t layer, Evidence evidence, int level) {
    static const Rank LIKE_RANK[PL_CLASS_COUNT] = {RANK_A, RANK_B1, RANK_B3, RANK_C};
    static const double GRADE_STRENGTH[GRADE_COUNT] = {0.05, 0.2, 0.38, 0.7, 0.95};
    if (evidence == EVIDENCE_NONE)
        return (Paint){colour_tint(style->unranked, 0.3), &MESH, colour_tint(style->unranked, 0.75)};
    if (evidence == EVIDENCE_LANDFORM) {
        Colour fill = colour_tint(style->landform, GRADE_STRENGTH[level]);
        return (Paint){fill, &STIPPLE, level >= GRADE_HIGH ? WHITE : colour_tint(style->landform, 0.7)};
    }
    Rank rank = layer_measure(layer) == MEASURE_RANK ? (Rank)level : LIKE_RANK[level];
    if (evidence == EVIDENCE_SURVEYED)
        return (Paint){style->hazard[rank], NULL, 0};
    return (Paint){style->hazard[rank], &STRIPES, rank <= RANK_B1 ? darkened(style->hazard[rank]) : WHITE};
}
