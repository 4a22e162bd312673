#include "pipeline/ingest/survey/fines_check.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"

/* The limits are ours. By the naming rules a sand has under 50 % fines and a silt over 50 %, but names are
 * given by eye, and real logs often miss that by 20 or 30. */
static const double LEAST_IN_FINE_SOIL_PCT = 15.0;
static const double MOST_PCT[SOIL_CLASS_COUNT] = {
    [SOIL_SAND] = 50.0,   [SOIL_SAND_SOME] = 70.0,   [SOIL_SAND_RICH] = 85.0,
    [SOIL_GRAVEL] = 50.0, [SOIL_GRAVEL_SOME] = 70.0, [SOIL_GRAVEL_RICH] = 85.0};

/* 0.35 for 35 %. One small value in a clean sand is believed. */
static bool look_like_fractions(const Survey *survey) {
    size_t small = 0;
    bool in_clean_soil = true;
    for (size_t i = 0; i < survey->sample_count; i++) {
        const Sample *sample = &survey->samples[i];
        if (sample->fc_pct > 1.0)
            return false;
        if (!(sample->fc_pct > 0.0))
            continue;
        const Layer *layer = survey_layer_at(survey, sample->depth_m);
        in_clean_soil = layer && (layer->soil == SOIL_SAND || layer->soil == SOIL_GRAVEL);
        small++;
    }
    return small > 1 || !in_clean_soil;
}

/* The bottom of the log belongs to its last layer. */
static const Layer *layer_of(const Survey *survey, const Sample *sample) {
    return survey->layer_count && sample->depth_m == survey_bottom_m(survey)
               ? &survey->layers[survey->layer_count - 1]
               : survey_layer_at(survey, sample->depth_m);
}

/* A layer of sand and silt is classed as its sand, and may well yield a sample of its silt. */
static bool also_names_fine_soil(const Layer *layer) {
    return text_has_one_of(layer->name, "シルト互層|粘土互層|粘性土互層") ||
           g_str_has_suffix(layer->name, "シルト") || g_str_has_suffix(layer->name, "粘土") ||
           g_str_has_suffix(layer->name, "粘性土");
}

/* Whether another sample at the same depth counts instead. */
static bool is_overruled(const Survey *survey, const Layer *layer, const Sample *sample) {
    return survey_sample_near(survey, layer, sample->depth_m).fc_pct != sample->fc_pct;
}

typedef struct {
    const char *code;
    size_t count;
    const Sample *first;
} Contradiction;

static void count_in(Contradiction *found, const Sample *sample) {
    if (found->count++ == 0)
        found->first = sample;
}

static void report(const Survey *survey, Contradiction found, Place place, Problems *problems) {
    Arena *arena = problems->arena;
    if (!found.first)
        return;
    problem_warning(problems, place, found.code, "value", number_fixed(arena, found.first->fc_pct, 1),
                    "depth", number_short(arena, found.first->depth_m), "name",
                    layer_of(survey, found.first)->name, "count", number_short(arena, (double)found.count),
                    NULL);
}

void fines_check(const Survey *survey, Place place, Problems *problems) {
    if (look_like_fractions(survey)) {
        problem_warning(problems, place, "fines_like_fractions", NULL);
        return;
    }
    Contradiction high = {.code = "fines_too_high"}, low = {.code = "fines_too_low"};
    for (size_t i = 0; i < survey->sample_count; i++) {
        const Sample *sample = &survey->samples[i];
        const Layer *layer = layer_of(survey, sample);
        SoilClass soil = layer ? layer->soil : SOIL_UNKNOWN;
        if ((soil == SOIL_SILT || soil == SOIL_CLAY) && sample->fc_pct < LEAST_IN_FINE_SOIL_PCT)
            count_in(&low, sample);
        else if (layer && MOST_PCT[soil] > 0.0 && sample->fc_pct > MOST_PCT[soil] &&
                 !also_names_fine_soil(layer) && !is_overruled(survey, layer, sample))
            count_in(&high, sample);
    }
    report(survey, high, place, problems);
    report(survey, low, place, problems);
}
