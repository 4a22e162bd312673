/* Gravel drains (間隙水圧消散工法): stone columns that let the pore pressure out as fast as the earthquake
 * builds it. The treated ground is reduced to one soil, the least favourable of those that liquefy. */
#include "calc/countermeasure/cycles.h"
#include "calc/countermeasure/depths.h"
#include "calc/countermeasure/drain.h"
#include "calc/liquefaction/charts.h"

/* The simplified design's conditions (積算資料ポケット版 2026, table 2). Its mv of 0.005 is per
 * 98 kPa, as in its table 1, and is here in m²/kN. */
static const struct {
    double amax_gal, magnitude, ks_cm_s, mv_m2_kn, kd_cm_s;
} PRESET = {.amax_gal = 200.0, .magnitude = 6.0, .ks_cm_s = 5.1e-3, .mv_m2_kn = 5.1e-5, .kd_cm_s = 10.0};

/* NL is defined by an FL at M 7.5; the magnitude enters through Neq alone, or it would count twice. */
static double design_cycles_to_liquefy(const DesignInput *input, double depth_m) {
    const DrainSettings *settings = &input->settings->drain;
    Scenario scenario = *input->scenario;
    scenario.magnitude = 7.5;
    if (settings->simplified)
        scenario.amax_gal = PRESET.amax_gal;
    Safety safety[input->profile->count];
    safety_compute(input->profile, input->rules, input->rules->standard,
                   shaking_of(&scenario, input->rules, input->profile), safety);
    if (settings->average_all || settings->simplified)
        return cycles_mean(input->profile, safety, depth_m);
    /* The search covers the drain's whole reach, so that looser sand further down, which lengthens the
     * drain, cannot bring firmer sand into the window. */
    return cycles_loosest(input->profile, safety, settings->max_depth_m, settings->loosest_m);
}

/* Sets the least ks and the greatest mv of the liquefying slices (ours), and the stone size that does not
 * clog (目詰まり): 積算資料ポケット版 2026, section 2(3).
 *
 *     DG15 ≤ ratio·DS85     ratio = 9 by default, of the published 4, 5 and 9
 *
 * DG15 is the stone's 15 % size, and DS85 the least 85 % size of the soil, in mm. Sand counts as silty, for
 * the warning on an assumed ks, at Fc > 15 % or by its class. */
static void describe_soil(const DesignInput *input, Option *option, DrainProblem *problem) {
    const DrainSettings *settings = &input->settings->drain;
    bool assumed = false, silty = false, estimated = false, ungraded = false;
    double d85_mm = NAN;
    for (size_t i = 0; i < input->profile->count && input->profile->slices[i].top_m < option->depth_m; i++) {
        const Slice *slice = &input->profile->slices[i];
        if (!safety_liquefies(&input->safety[i]))
            continue;
        Sample lab = settings->simplified ? sample_at(0.0) : slice->lab;
        double ks_cm_s = known_or(lab.ks_cm_s, creager_cm_s(settings, lab.d20_mm));
        estimated = estimated || (known(ks_cm_s) && !known(lab.ks_cm_s));
        assumed = assumed || !known(ks_cm_s);
        silty = silty || (!known(ks_cm_s) && (slice->fc_pct.value > 15.0 || slice->soil == SOIL_SAND_RICH));
        ungraded = ungraded || !known(lab.d85_mm);
        d85_mm = fmin(d85_mm, lab.d85_mm);
        problem->ks_cm_s = fmin(problem->ks_cm_s, known_or(ks_cm_s, settings->ks_cm_s));
        problem->mv_m2_kn =
            fmax(problem->mv_m2_kn, known_or(input->site->soils[slice->soil].mv_m2_kn, PRESET.mv_m2_kn));
    }
    if (settings->simplified) {
        problem->ks_cm_s = PRESET.ks_cm_s;
        problem->mv_m2_kn = PRESET.mv_m2_kn;
        problem->kd_cm_s = PRESET.kd_cm_s;
    }
    workings_figure(&option->workings, "stone_d15_max_mm", settings->filter_ratio * d85_mm, 2);
    workings_caveat(&option->workings, "simplified_design", settings->simplified);
    workings_caveat(&option->workings, "ks_from_grading", estimated);
    workings_caveat(&option->workings, silty ? "ks_assumed_in_silty_sand" : "ks_assumed", assumed);
    workings_caveat(&option->workings, "clogging_unchecked", ungraded);
}

static void record(Workings *workings, const DrainProblem *problem, double pitch_m, double allowed_ru) {
    DrainCell cell = drain_cell(problem, pitch_m);
    workings_figure(workings, "cycles", problem->cycles, 1);
    workings_figure(workings, "duration_s", problem->duration_s, 1);
    workings_figure(workings, "cycles_to_liquefy", problem->cycles_to_liquefy, 3);
    workings_figure(workings, "ks_cm_s", problem->ks_cm_s, 6);
    workings_figure(workings, "kd_cm_s", problem->kd_cm_s, 1);
    workings_figure(workings, "mv_m2_kn", problem->mv_m2_kn, 6);
    workings_figure(workings, "time_factor", cell.time_factor, 2);
    workings_figure(workings, "well_resistance", cell.well_resistance, 3);
    workings_figure(workings, "radius_ratio", cell.radius_ratio, 3);
    workings_figure(workings, "peak_ru", drain_peak_ru(problem, pitch_m), 3);
    workings_figure(workings, "allowed_ru", allowed_ru, 2);
}

static const char *design(const DesignInput *input, Option *option) {
    const DrainSettings *settings = &input->settings->drain;
    option->depth_m = depth_to_treat_m(input, settings->max_depth_m);
    if (!known(option->depth_m))
        return "nothing_in_reach";
    option->diameter_m = settings->diameter_m;

    double magnitude =
        settings->simplified ? PRESET.magnitude : known_or(settings->magnitude, input->scenario->magnitude);
    DrainProblem problem = {.cycles = known_or(settings->cycles, drain_cycles(magnitude)),
                            .duration_s = known_or(settings->duration_s, drain_duration_s(magnitude)),
                            .cycles_to_liquefy = design_cycles_to_liquefy(input, option->depth_m),
                            .ks_cm_s = NAN,
                            .kd_cm_s = settings->kd_cm_s,
                            .mv_m2_kn = NAN,
                            .diameter_m = settings->diameter_m,
                            /* A tip that goes on below the sand carries no water. */
                            .length_m = depth_through_sand_m(input, settings->max_depth_m),
                            .grid = settings->grid,
                            .limit_mean = settings->limit_mean};
    describe_soil(input, option, &problem);

    Range pitches_m = {settings->min_pitch_m, settings->max_pitch_m};
    double needed_m = drain_widest_pitch_m(&problem, settings->allowed_ru, pitches_m, PITCH_STEP_M);
    option->pitch_m = known_or(input->drain_pitch_m, needed_m);
    record(&option->workings, &problem, known_or(option->pitch_m, settings->min_pitch_m),
           settings->allowed_ru);
    if (!known(option->pitch_m) || option->pitch_m < settings->min_pitch_m)
        return "pitch_too_tight";

    bool holds = workings_value(&option->workings, "peak_ru") <= settings->allowed_ru;
    if (known(input->drain_pitch_m)) {
        workings_figure(&option->workings, "needed_pitch_m", needed_m, 2);
        workings_caveat(&option->workings, holds ? "proposal_holds" : "proposal_fails", true);
    }
    if (holds) {
        option->after = verdict_when_treated(input, option->depth_m);
        SmallChart chart = small_chart(input->rules, input->profile, option->depth_m);
        workings_figure(&option->workings, "small_chart_h1_m", chart.h1_m, 2);
        workings_figure(&option->workings, "small_chart_h2_m", chart.h2_m, 2);
        workings_caveat(&option->workings,
                        chart.effect == EFFECT_SMALL ? "small_chart_clear" : "small_chart_affected", true);
    }
    option->layout = layout_with_outer_row(input->house, option->pitch_m, settings->grid, option->diameter_m);
    workings_caveat(&option->workings, "no_outer_row", !option->layout.outer_row);
    workings_caveat(&option->workings, "level_ground_only", true);
    note_untreated_ground(input, option);

    bill_add(&option->works, input->prices, "gravel_column", option_length_m(option));
    bill_add(&option->works, input->prices, "spoil_disposal", option_volume_m3(option));
    bill_add(&option->works, input->prices, "gravel_fixed", 1.0);
    return NULL;
}

const Method GRAVEL_DRAIN = {
    .id = "gravel_drain",
    .effect = EFFECT_IMPROVES_GROUND,
    .shape = SHAPE_COLUMNS,
    .design = design,
};
