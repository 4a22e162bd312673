/* A lot on made-up ground, for tests of calc/: lay the ground from the surface down, change the basis or
 * the house, then evaluate or plan it as often as needed. */
#pragma once

#include "calc/lot/course.h"
#include "calc/lot/evaluation.h"

#include <glib.h>

typedef struct Specimen {
    Basis basis; /* the defaults */
    Layer layers[SURVEY_MAX_RECORDS];
    Test tests[SURVEY_MAX_RECORDS];
    Sample samples[SURVEY_MAX_RECORDS];
    Survey survey;
    const struct Specimen *support;
    bool borrowed, boring_is_near, lateral_flow;
    double water_m, fill_m;
    House house; /* new, two storeys, 6 m by 10 m, on a lot of unknown size */
    double drain_pitch_m, compaction_pitch_m;

    Evaluation evaluation;
    Sensitivity sensitivity;
    Plan plan;
    Advice advice;
    void *storage;
} Specimen;

Specimen *specimen_new(double water_m);
void specimen_free(Specimen *specimen);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Specimen, specimen_free)

Layer *specimen_layer(Specimen *specimen, double bottom_m, SoilClass soil);
Test *specimen_test(Specimen *specimen, double depth_m, double n);
Sample *specimen_sample(Specimen *specimen, double depth_m, double fc_pct);

/* A layer with a test of one N in the middle of each metre, and of what is left over. */
Layer *specimen_bed(Specimen *specimen, double bottom_m, SoilClass soil, double n);

/* A bed of sand whose FL is given, as R = 0.2·FL and L = 0.2. */
void specimen_bed_at_fl(Specimen *specimen, double bottom_m, double fl);

/* Makes the survey a sounding, and adds steps of 0.25 m. An unknown soil is left unnamed. */
void specimen_steps(Specimen *specimen, double bottom_m, SoilClass soil, double wsw_kn, double nsw);

/* Returns the verdict under the medium earthquake. */
const Verdict *specimen_evaluate(Specimen *specimen);

/* These evaluate first. An option is designed whatever the course. */
const Sensitivity *specimen_sensitivity(Specimen *specimen);
const Plan *specimen_plan(Specimen *specimen);
const Option *specimen_option(Specimen *specimen, const Method *method);

/* From the last evaluation; FL is the medium earthquake's. */
const Slice *specimen_slice(const Specimen *specimen, double depth_m);
double specimen_fl(const Specimen *specimen, double depth_m);
