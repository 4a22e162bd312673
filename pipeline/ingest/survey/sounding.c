#include "pipeline/ingest/survey/sounding.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"

#include <string.h>

static const double USUAL_STEP_M = 0.25;
static const double LONGEST_UNSTATED_STEP_M = 0.5;
static const double LIGHTEST_KN = 0.04;
static const double ROUNDING_M = 0.02;

const char *sounding_load_unit(double largest) {
    return largest > 100.0 * HEAVIEST_KN ? "n" : largest >= 5.0 ? "kg" : "kn";
}

const char *sounding_depth_unit(double largest) {
    return largest >= 50.0 ? "cm" : "m";
}

const char *sounding_length_unit(double largest) {
    return largest <= 1.0 ? "m" : "cm";
}

static double half_turns_per_m(const SurveyBuilder *builder, Step step, double length_m) {
    double counted = step.na / length_m;
    /* Sheets round Nsw, and cap it at 150. */
    if (fabs(counted - step.nsw) > 1.0 + 0.03 * counted && !(step.nsw == 150.0 && counted > 150.0))
        problem_warning(builder->input->problems, step.place, "na_nsw_disagree", "counted",
                        number_fixed(builder->input->arena, counted, 0), "stated",
                        number_short(builder->input->arena, step.nsw), NULL);
    else if (known(counted))
        return counted;
    return fmin(counted, step.nsw);
}

/* Turns counted while the rod spun freely, or after it was dug or struck through, tell nothing of the ground.
 */
static bool is_disturbed(const char *remark) {
    for (const char *at = remark; *at; at = g_utf8_next_char(at)) {
        size_t length =
            text_starts_with_one_of(at, "空転|空回|掘削|打撃|打込|打ち込|先掘|手掘|試掘|dug|struck|spinning");
        if (length && !text_starts_with_one_of(at + length, "なし|無|せず|後|直後|時"))
            return true;
    }
    return false;
}

static Test reading_of(const SurveyBuilder *builder, Step step, double length_m) {
    Test test = test_at(step.depth_m - length_m / 2.0);
    double nsw = half_turns_per_m(builder, step, length_m);
    bool unread =
        is_disturbed(step.remark) || (text_has_one_of(step.remark, "貫入不能|refusal") && !(nsw > 0.0));
    /* The rod is turned only under the full load; with a load and no turns, it sank. */
    if (!unread && (known(step.wsw_kn) || nsw > 0.0)) {
        test.wsw_kn = known_or(step.wsw_kn, 1.0);
        test.nsw = known_or(nsw, 0.0);
    } else if (!unread && known(step.converted_n)) {
        test.n = step.converted_n;
    } else if (!unread) {
        problem_warning(builder->input->problems, step.place, "n_unknown", "depth",
                        number_short(builder->input->arena, step.depth_m), NULL);
    }
    return test;
}

static void add_ground(SurveyBuilder *builder, double bottom_m, const char *soil, Test test) {
    survey_builder_add_layer(builder, bottom_m, soil, "");
    g_array_append_val(builder->tests, test);
}

static bool cannot_liquefy(SoilClass soil) {
    return soil_is_cohesive(soil) || soil == SOIL_ROCK;
}

/* A word of the remark that is a soil's name. What the rod merely
 * hit, such as concrete or wood, is no soil. One that can liquefy goes before a clay, which counts only
 * `or_clay`. */
static const char *soil_in_remark(const SurveyBuilder *builder, const char *remark, bool or_clay) {
    Arena *arena = builder->input->arena;
    g_autofree char *normal = g_utf8_normalize(remark, (gssize)MIN(strlen(remark), 300), G_NORMALIZE_NFKC);
    g_auto(GStrv) words = g_regex_split_simple("[\\s,、。/()]+", normal ? normal : "", 0, 0);
    const char *clay = "";
    for (char **word = words; *word; word++) {
        Layer layer = {.name = *word};
        soil_classify(&layer, builder->names, "", arena);
        if (layer.soil == SOIL_UNKNOWN || layer.soil == SOIL_ROCK || !soil_name_is_likely(*word))
            continue;
        if (!cannot_liquefy(layer.soil))
            return arena_text(arena, *word);
        if (or_clay && !*clay)
            clay = arena_text(arena, *word);
    }
    return clay;
}

/* A soil may be named in the middle of its layer, so the blank steps between a clay and a later sand may be
 * either. */
static void note_named_soil(SurveyBuilder *builder, Place place) {
    Layer *layers = (Layer *)(void *)builder->layers->data;
    guint first = builder->named_layers, last = builder->layers->len - 1;
    builder->named_layers = last + 1;
    if (first >= last || !cannot_liquefy(layers[first].soil) || cannot_liquefy(layers[last].soil))
        return;
    problem_warning(builder->input->problems, place, "soil_between", "top",
                    number_short(builder->input->arena, layers[first].top_m), "bottom",
                    number_short(builder->input->arena, layers[last].top_m), NULL);
    for (Layer *layer = &layers[first]; layer < &layers[last]; layer++)
        *layer =
            (Layer){.top_m = layer->top_m, .bottom_m = layer->bottom_m, .name = "", .soil = SOIL_UNKNOWN};
}

/* Where the rod grinds as it does in sand or gravel, the clay above cannot be taken to go on. */
static bool grinds_under_clay(const SurveyBuilder *builder, const char *remark) {
    guint count = builder->layers->len;
    return count > 0 && cannot_liquefy(g_array_index(builder->layers, Layer, count - 1).soil) &&
           text_has_one_of(remark, "砂音|礫音|ジャリ|シャリ|ザリ|ガリ|ザラ|ザク|じゃり|しゃり|gritty|sandy");
}

void sounding_add_step(SurveyBuilder *builder, Step step) {
    if (!step.soil || !*step.soil)
        step.soil = *step.remark ? soil_in_remark(builder, step.remark, !step.soil) : "";
    step.remark = text_fold(builder->input->arena, step.remark);
    if (!*step.soil && grinds_under_clay(builder, step.remark)) {
        problem_warning(builder->input->problems, step.place, "soil_missing", NULL);
        step.soil = "-";
    }
    double above_m = survey_builder_bottom_m(builder), length_m = round_mm(step.depth_m - above_m);
    if (!known(length_m) || step.depth_m == 0.0)
        return;
    /* The rod alone weighs 0.05 kN. One mistyped load makes the whole column pass for kilograms. */
    if (step.wsw_kn > 0.0 && step.wsw_kn < LIGHTEST_KN)
        problem_error(builder->input->problems, step.place, "load_too_light", "load",
                      number_short(builder->input->arena, step.wsw_kn), NULL);
    if (length_m < 0.002) {
        /* A refusal is often noted on a row of its own, at the depth already reached. */
        if (length_m < 0.0 || !(step.length_m == 0.0 || text_has_one_of(step.remark, "打撃|貫入不能")))
            survey_builder_refuse_depth(builder, step.place, step.depth_m, above_m);
        return;
    }
    double read_m = step.length_m >= 0.002               ? step.length_m
                    : length_m > LONGEST_UNSTATED_STEP_M ? USUAL_STEP_M
                                                         : length_m;
    if (read_m < length_m - ROUNDING_M) {
        problem_warning(builder->input->problems, step.place, "steps_missing", "top",
                        number_short(builder->input->arena, above_m), "bottom",
                        number_short(builder->input->arena, round_mm(step.depth_m - read_m)), NULL);
        add_ground(builder, step.depth_m - read_m, "", test_at((above_m + step.depth_m - read_m) / 2.0));
        length_m = read_m;
    } else if (read_m > length_m + ROUNDING_M) {
        problem_warning(builder->input->problems, step.place, "step_length", "stated",
                        number_short(builder->input->arena, read_m), "counted",
                        number_short(builder->input->arena, length_m), NULL);
        step.na *= length_m / read_m;
    }
    guint count = builder->layers->len;
    const char *soil =
        *step.soil || count == 0 ? step.soil : g_array_index(builder->layers, Layer, count - 1).name;
    Test test = reading_of(builder, step, length_m);
    add_ground(builder, step.depth_m, soil, test);
    if (*step.soil && builder->layers->len > count)
        note_named_soil(builder, step.place);
}
