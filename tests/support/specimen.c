#include "tests/support/specimen.h"

#include "tests/support/fixture.h"

Specimen *specimen_new(double water_m) {
    Specimen *specimen = g_new0(Specimen, 1);
    specimen->basis = *fixture_basis();
    specimen->survey =
        (Survey){.layers = specimen->layers, .tests = specimen->tests, .samples = specimen->samples};
    specimen->water_m = water_m;
    specimen->house =
        (House){.width_m = 6.0, .length_m = 10.0, .lot_area_m2 = NAN, .clearance_m = NAN, .storeys = 2};
    specimen->drain_pitch_m = specimen->compaction_pitch_m = NAN;
    return specimen;
}

void specimen_free(Specimen *specimen) {
    g_free(specimen->storage);
    g_free(specimen);
}

Layer *specimen_layer(Specimen *specimen, double bottom_m, SoilClass soil) {
    Layer layer = {.top_m = survey_bottom_m(&specimen->survey),
                   .bottom_m = round_mm(bottom_m),
                   .name = soil_class_id(soil),
                   .soil = soil,
                   .bedrock = soil == SOIL_ROCK};
    specimen->layers[specimen->survey.layer_count] = layer;
    return &specimen->layers[specimen->survey.layer_count++];
}

Test *specimen_test(Specimen *specimen, double depth_m, double n) {
    Test *test = &specimen->tests[specimen->survey.test_count++];
    *test = test_at(depth_m);
    test->n = n;
    return test;
}

Sample *specimen_sample(Specimen *specimen, double depth_m, double fc_pct) {
    Sample *sample = &specimen->samples[specimen->survey.sample_count++];
    *sample = sample_at(depth_m);
    sample->fc_pct = fc_pct;
    return sample;
}

Layer *specimen_bed(Specimen *specimen, double bottom_m, SoilClass soil, double n) {
    Layer *layer = specimen_layer(specimen, bottom_m, soil);
    for (int metre = 0; round_mm(layer->top_m + metre) < layer->bottom_m; metre++)
        specimen_test(specimen, (layer->top_m + metre + fmin(layer->top_m + metre + 1.0, bottom_m)) / 2.0, n);
    return layer;
}

void specimen_bed_at_fl(Specimen *specimen, double bottom_m, double fl) {
    size_t first = specimen->survey.test_count;
    specimen_bed(specimen, bottom_m, SOIL_SAND, NAN);
    for (size_t i = first; i < specimen->survey.test_count; i++) {
        specimen->tests[i].r_given = 0.2 * fl;
        specimen->tests[i].l_given = 0.2;
    }
}

void specimen_steps(Specimen *specimen, double bottom_m, SoilClass soil, double wsw_kn, double nsw) {
    specimen->survey.kind = SURVEY_SWS;
    while (survey_bottom_m(&specimen->survey) < bottom_m) {
        Layer *layer = specimen_layer(specimen, survey_bottom_m(&specimen->survey) + 0.25, soil);
        if (soil == SOIL_UNKNOWN)
            layer->name = "";
        Test *step = specimen_test(specimen, layer->top_m + 0.125, NAN);
        step->wsw_kn = wsw_kn;
        step->nsw = nsw;
    }
}

const Verdict *specimen_evaluate(Specimen *specimen) {
    Site site =
        basis_site(&specimen->basis, &specimen->survey, specimen->support ? &specimen->support->survey : NULL,
                   specimen->borrowed, specimen->water_m, specimen->fill_m);
    site.boring_is_near = specimen->boring_is_near;
    g_free(specimen->storage);
    specimen->storage = g_malloc(evaluation_bytes(&specimen->basis, &site));
    evaluate(&specimen->evaluation, &specimen->basis, &site, specimen->storage);
    return evaluation_verdict(&specimen->evaluation);
}

const Sensitivity *specimen_sensitivity(Specimen *specimen) {
    specimen_evaluate(specimen);
    Judged judged = evaluation_judged(&specimen->evaluation);
    specimen->sensitivity = basis_sensitivity(&specimen->basis, (JudgedLot){&judged, 1, 0});
    return &specimen->sensitivity;
}

static const Plan *design(Specimen *specimen) {
    specimen_evaluate(specimen);
    DesignInput input = evaluation_design_input(&specimen->evaluation, &specimen->basis, &specimen->house);
    input.drain_pitch_m = specimen->drain_pitch_m;
    input.compaction_pitch_m = specimen->compaction_pitch_m;
    plan_make(&specimen->plan, &input, false, &specimen->basis.prices);
    return &specimen->plan;
}

const Plan *specimen_plan(Specimen *specimen) {
    specimen_sensitivity(specimen);
    design(specimen);
    Judged judged = evaluation_judged(&specimen->evaluation);
    specimen->advice = course_decide(&specimen->plan, (JudgedLot){&judged, 1, 0}, &specimen->sensitivity,
                                     specimen->lateral_flow, &specimen->basis);
    return &specimen->plan;
}

const Option *specimen_option(Specimen *specimen, const Method *method) {
    const Option *option = plan_option(design(specimen), method);
    g_assert_nonnull(option);
    return option;
}

const Slice *specimen_slice(const Specimen *specimen, double depth_m) {
    const Slice *slice = profile_slice_at(&specimen->evaluation.profile, depth_m);
    g_assert_nonnull(slice);
    return slice;
}

double specimen_fl(const Specimen *specimen, double depth_m) {
    const Evaluation *evaluation = &specimen->evaluation;
    const Safety *safety = evaluation->outcomes[SCENARIO_MEDIUM].safety;
    return safety[specimen_slice(specimen, depth_m) - evaluation->profile.slices].fl;
}
