#include "pipeline/ingest/survey/sounding.h"

#include "base/number.h"
#include "pipeline/ingest/text.h"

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

static Test reading_of(const SurveyBuilder *builder, Step step, double length_m) {
    Test test = test_at(step.depth_m - length_m / 2.0);
    double nsw = half_turns_per_m(builder, step, length_m);
    bool unread = text_has_one_of(step.remark, "掘削|打撃|貫入不能|空転|refusal|dug") && !(nsw > 0.0);
    /* The rod is turned only under the full load; with a load and no turns, it sank. */
    if (!unread && (known(step.wsw_kn) || nsw > 0.0)) {
        test.wsw_kn = known_or(step.wsw_kn, 1.0);
        test.nsw = known_or(nsw, 0.0);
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

void sounding_add_step(SurveyBuilder *builder, Step step) {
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
    Sample sample = sample_at(test.depth_m);
    sample.fc_pct = step.fc_pct;
    if (known(sample.fc_pct))
        g_array_append_val(builder->samples, sample);
}
