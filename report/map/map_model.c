#include "report/map/map_model.h"

#include <string.h>

static const Hatch STRIPES = {4, 4, "0.65 w -1 -1 m 5 5 l -1 3 m 1 5 l 3 -1 m 5 1 l S"};
static const Hatch STIPPLE = {4, 4, "1 w 1 1 m 1.01 1 l 3 3 m 3.01 3 l S"};
static const Hatch MESH = {7, 7, "0.3 w 0 0 m 7 7 l 0 7 m 7 0 l S"};

static const char *count_of(const MapModel *map_model, size_t count) {
    return number_grouped(map_model->arena, (double)count);
}

const char *measure_id(Measure measure) {
    return measure == MEASURE_RANK ? "rank" : "pl";
}

const char *map_model_scenario(const MapModel *map_model, size_t scenario) {
    const char *name = map_model->basis->scenarios[scenario].name;
    return scenario <= SCENARIO_LARGE ? words_of(map_model->words, "scenario", name) : name;
}

const char *map_model_title(const MapModel *map_model, size_t layer) {
    return map_model_say(map_model, "map.layer", "scenario",
                         map_model_scenario(map_model, layer_scenario(layer)), "measure",
                         words_of(map_model->words, "map_measure", measure_id(layer_measure(layer))));
}

const char *map_model_shaking(const MapModel *map_model, size_t scenario) {
    const Scenario *shaking = &map_model->basis->scenarios[scenario];
    const Standard *standard = map_model->basis->rules.standard;
    const char *method = words_of(map_model->words, "standard", standard->id);
    /* JRA shakes by its own coefficient, where one is given and at level 2. */
    if (strcmp(standard->family, "jra") == 0 && known(shaking->khgl))
        return map_model_say(map_model, "map.shaking_khgl", "khgl",
                             number_short(map_model->arena, shaking->khgl), "standard", method);
    if (strcmp(standard->family, "jra") == 0 && shaking->level2)
        return map_model_say(map_model, "map.shaking_level2", "standard", method);
    return map_model_say(map_model, "map.shaking", "gal", number_short(map_model->arena, shaking->amax_gal),
                         "magnitude", number_short(map_model->arena, shaking->magnitude), "standard", method);
}

static double pl_limit(const MapModel *map_model, size_t layer, int level) {
    return pl_class_limit((PlClass)level, map_model->basis->scenarios[layer_scenario(layer)].level2);
}

const char *map_model_level(const MapModel *map_model, size_t layer, int level) {
    if (layer_measure(layer) == MEASURE_RANK)
        return rank_id((Rank)level);
    if (level == PL_NONE)
        return words_get(map_model->words, "map.pl_zero");
    const char *above = number_short(map_model->arena, pl_limit(map_model, layer, level - 1));
    if (level == PL_VERY_LARGE)
        return map_model_say(map_model, "map.pl_above", "low", above);
    return map_model_say(map_model, "map.pl_between", "low", above, "high",
                         number_short(map_model->arena, pl_limit(map_model, layer, level)));
}

const char *map_model_meaning(const MapModel *map_model, size_t layer, int level) {
    if (layer_measure(layer) == MEASURE_RANK)
        return words_of(map_model->words, "map_rank", rank_id((Rank)level));
    return words_of(map_model->words, "pl_class", pl_class_id(pl_class_limit((PlClass)level, false), false));
}

const char *map_model_landform(const MapModel *map_model, const Landform *landform) {
    return strcmp(words_language(map_model->words), "ja") == 0 ? landform->name : landform->english;
}

const char *map_model_hole(const MapModel *map_model, const Hole *hole) {
    const HoleLabel *label = &map_model->labels[hole->item];
    const char *kind = words_of(map_model->words, "survey_kind", survey_kind_id(label->kind));
    if (hole->confidential)
        return map_model_say(map_model, "map.confidential", "kind", kind);
    return g_strchomp(arena_printf(map_model->arena, "%s %s", kind, label->name));
}

const char *map_model_evidence(const MapModel *map_model, size_t layer, Evidence evidence) {
    return map_model_say(map_model,
                         arena_printf(map_model->arena, "map_evidence_note.%s", evidence_id(evidence)),
                         "radius", number_grouped(map_model->arena, map_model->hazard.radius_m), "cells",
                         count_of(map_model, map_model->hazard.counts[layer][evidence]));
}

const char *map_model_accuracy(const MapModel *map_model, size_t layer) {
    const Accuracy *accuracy = &map_model->hazard.accuracy[layer];
    if (accuracy_skill(accuracy) == SKILL_UNMEASURED)
        return map_model_say(map_model, "map.accuracy_unmeasured", "tested",
                             count_of(map_model, accuracy->tested));
    Arena *arena = map_model->arena;
    double percent = 100.0 / (double)accuracy->tested;
    return map_model_say(map_model, "map.accuracy", "tested", count_of(map_model, accuracy->tested), "right",
                         count_of(map_model, accuracy->right), "right_pct",
                         number_fixed(arena, (double)accuracy->right * percent, 0), "commonest",
                         map_model_level(map_model, layer, accuracy->commonest), "guessed",
                         count_of(map_model, accuracy->guessed), "guessed_pct",
                         number_fixed(arena, (double)accuracy->guessed * percent, 0), "too_safe",
                         count_of(map_model, accuracy->too_safe), "missed",
                         count_of(map_model, accuracy->worst_as_best), "worst",
                         map_model_level(map_model, layer, layer_level_count(layer) - 1), "best",
                         map_model_level(map_model, layer, 0));
}

const char *map_model_warning(const MapModel *map_model, size_t layer) {
    Skill skill = accuracy_skill(&map_model->hazard.accuracy[layer]);
    static const char *const KEYS[] = {"map.unknown_skill", "map.no_skill", "map.slight_skill"};
    return skill == SKILL_CLEAR ? "" : words_get(map_model->words, KEYS[skill]);
}

static const char *far_list(const MapModel *map_model, size_t most) {
    const Hole *far = map_model->hazard.holes + map_model->hazard.uses[HOLE_USED];
    size_t count = map_model->hazard.uses[HOLE_FAR];
    GString *list = g_string_new(NULL);
    for (size_t i = 0; i < MIN(count, most); i++) {
        const char *name = map_model_hole(map_model, &far[i]);
        g_string_append(list, i > 0 ? "; " : "");
        g_string_append(list, far[i].confidential
                                  ? name
                                  : arena_printf(map_model->arena, "%s (%s, %s)", name,
                                                 number_fixed(map_model->arena, far[i].position.lat, 4),
                                                 number_fixed(map_model->arena, far[i].position.lon, 4)));
    }
    g_string_append(list, count > most ? " …" : "");
    return arena_keep(map_model->arena, g_string_free(list, FALSE));
}

const char **map_model_notes(const MapModel *map_model, size_t most_far) {
    const size_t *uses = map_model->hazard.uses;
    size_t copies = 0;
    /* A boring that ten lots borrow was not delivered ten times. */
    for (size_t i = uses[HOLE_USED] + uses[HOLE_FAR]; i < map_model->hazard.hole_count; i++)
        copies += !map_model->hazard.holes[i].borrowed;
    const char **notes = ARENA_NEW(map_model->arena, const char *, 5), **next = notes;
    *next++ = map_model_say(map_model, "map.used", "count", count_of(map_model, uses[HOLE_USED]), "cell",
                            number_grouped(map_model->arena, cell_side_m(map_model->hazard.grid.size)));
    if (copies > 0)
        *next++ = map_model_say(map_model, "map.duplicates", "count", count_of(map_model, copies));
    if (map_model->unplaced > 0)
        *next++ = map_model_say(map_model, "map.unplaced", "count", count_of(map_model, map_model->unplaced));
    if (uses[HOLE_FAR] > 0)
        *next = map_model_say(map_model, "map.far", "count", count_of(map_model, uses[HOLE_FAR]), "list",
                              far_list(map_model, most_far));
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

Paint evidence_paint(const Style *style, size_t layer, Evidence evidence, int level) {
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
