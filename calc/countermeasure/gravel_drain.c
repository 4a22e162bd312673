/* Gravel drains (間隙水圧消散工法): stone columns that let the pore pressure out as fast as the earthquake
 * builds it. The treated ground is reduced to one soil, the least favourable of those that liquefy. */
#include "calc/countermeasure/cycles.h"
#include "calc/countermeasure/depths.h"
#include "calc/countermeasure/drain.h"
#include "calc/countermeasure/stone_depth.h"
#include "calc/countermeasure/treated.h"
#include "calc/liquefaction/charts.h"

/* The simplified design's conditions (積算資料ポケット版 2026, table 2). Its mv of 0.005 is per
 * 98 kPa, as in its table 1, and is here in m²/kN. */
static const struct {
    double amax_gal, magnitude, ks_cm_s, mv_m2_kn, kd_cm_s;
} PRESET = {.amax_gal = 200.0, .magnitude = 6.0, .ks_cm_s = 5.1e-3, .mv_m2_kn = 5.1e-5, .kd_cm_s = 10.0};

/* Limits on an untested ks (ours). From Fc 20 %, D20 is at most the 0.075 mm at which fines end. */
static const double SILTY_FC_PCT = 15.0, FINE_D20_FC_PCT = 20.0, UNDRAINED_FC_PCT = 35.0, FINES_MM = 0.075;

/* The bottom of the unbroken assessed ground in which columns of `depth_m` end, within the drains' reach. */
static double bed_bottom_m(const DesignInput *input, double depth_m) {
    for (size_t i = 0; i < input->profile->count; i++) {
        const Slice *slice = &input->profile->slices[i];
        if (slice->top_m <= depth_m && known(input->safety[i].fl))
            depth_m = fmax(depth_m, slice->bottom_m);
    }
    return fmin(depth_m, input->settings->drain.max_depth_m);
}

/* NL is defined by an FL at M 7.5; the magnitude enters through Neq alone, or it would count twice. */
static double design_cycles_to_liquefy(const DesignInput *input, bool large, double depth_m) {
    const DrainSettings *settings = &input->settings->drain;
    Scenario scenario = large ? *input->large : *input->scenario;
    scenario.magnitude = 7.5;
    if (settings->simplified && !large)
        scenario.amax_gal = PRESET.amax_gal;
    Safety safety[input->profile->count];
    safety_compute(input->profile, input->rules, input->rules->standard,
                   shaking_of(&scenario, input->rules, input->profile), safety);
    if (settings->average_all || settings->simplified)
        return cycles_mean(input->profile, safety, depth_m);
    /* The search covers the whole bed, so that looser sand further down, which lengthens the drain, cannot
     * bring firmer sand into the window. */
    return cycles_loosest(input->profile, safety, bed_bottom_m(input, depth_m), settings->loosest_m);
}

/* The least favourable of the slices that liquefy (ours), and how its ks is known. */
typedef struct {
    double ks_cm_s, mv_m2_kn, d85_mm;
    double untested_fc_pct; /* the greatest Fc without a measured ks */
    bool assumed, silty, estimated, capped, ungraded;
} DrainedSoil;

/* A slice's ks is measured, else Creager's from D20, else the setting. Sand counts as silty, for the warning
 * on an assumed ks, at Fc > 15 % or by its class. */
static void add_slice(DrainedSoil *soil, const DesignInput *input, const Slice *slice) {
    const DrainSettings *settings = &input->settings->drain;
    Sample lab = settings->simplified ? sample_at(0.0) : slice->lab;
    double fc_pct = slice->fc_pct.value, ks_cm_s = lab.ks_cm_s;
    if (!known(ks_cm_s)) {
        bool graded = known(lab.d20_mm);
        ks_cm_s = graded ? creager_cm_s(settings, lab.d20_mm) : settings->ks_cm_s;
        if (fc_pct >= FINE_D20_FC_PCT && ks_cm_s > creager_cm_s(settings, FINES_MM)) {
            ks_cm_s = creager_cm_s(settings, FINES_MM);
            soil->capped = !settings->simplified;
        }
        soil->estimated = soil->estimated || graded;
        soil->assumed = soil->assumed || !graded;
        soil->silty = soil->silty || (!graded && (fc_pct > SILTY_FC_PCT || slice->soil == SOIL_SAND_RICH));
    }
    if (!known(slice->lab.ks_cm_s))
        soil->untested_fc_pct = fmax(soil->untested_fc_pct, fc_pct);
    soil->ungraded = soil->ungraded || !known(lab.d85_mm);
    soil->d85_mm = fmin(soil->d85_mm, lab.d85_mm);
    soil->ks_cm_s = fmin(soil->ks_cm_s, ks_cm_s);
    soil->mv_m2_kn =
        fmax(soil->mv_m2_kn, known_or(input->site->soils[slice->soil].mv_m2_kn, PRESET.mv_m2_kn));
}

static DrainedSoil soil_above(const DesignInput *input, const Safety *safety, double depth_m) {
    DrainedSoil soil = {.ks_cm_s = NAN, .mv_m2_kn = NAN, .d85_mm = NAN};
    for (size_t i = 0; i < input->profile->count && input->profile->slices[i].top_m < depth_m; i++)
        if (safety_liquefies(&safety[i]))
            add_slice(&soil, input, &input->profile->slices[i]);
    return soil;
}

static bool too_fine(const DrainedSoil *soil) {
    return soil->untested_fc_pct > UNDRAINED_FC_PCT;
}

/* The large earthquake has its own Neq and td, unless the design's are more cycles. */
static DrainProblem problem_of(const DesignInput *input, bool large, double depth_m,
                               const DrainedSoil *soil) {
    const DrainSettings *settings = &input->settings->drain;
    bool preset = settings->simplified;
    double magnitude = preset ? PRESET.magnitude : known_or(settings->magnitude, input->scenario->magnitude);
    DrainProblem problem = {.cycles = known_or(settings->cycles, drain_cycles(magnitude)),
                            .duration_s = known_or(settings->duration_s, drain_duration_s(magnitude)),
                            .cycles_to_liquefy = design_cycles_to_liquefy(input, large, depth_m),
                            .ks_cm_s = preset ? PRESET.ks_cm_s : soil->ks_cm_s,
                            .kd_cm_s = preset ? PRESET.kd_cm_s : settings->kd_cm_s,
                            .mv_m2_kn = preset ? PRESET.mv_m2_kn : soil->mv_m2_kn,
                            .diameter_m = settings->diameter_m,
                            /* A tip that goes on below the sand carries no water. */
                            .length_m = depth_through_sand_m(
                                input->profile, large ? input->large_safety : input->safety, depth_m),
                            .grid = settings->grid,
                            .limit_mean = settings->limit_mean};
    if (large && drain_cycles(input->large->magnitude) > problem.cycles) {
        problem.cycles = drain_cycles(input->large->magnitude);
        problem.duration_s = drain_duration_s(input->large->magnitude);
    }
    return problem;
}

/* Records how the soil is known, and the stone size that does not clog (目詰まり): 積算資料ポケット版 2026,
 * section 2(3).
 *
 *     DG15 ≤ ratio·DS85     ratio = 9 by default, of the published 4, 5 and 9
 *
 * DG15 is the stone's 15 % size, and DS85 the least 85 % size of the soil, in mm. */
static void record_soil(Workings *workings, const DrainSettings *settings, const DrainedSoil *soil) {
    workings_figure(workings, "stone_d15_max_mm", settings->filter_ratio * soil->d85_mm, 2);
    workings_caveat(workings, "simplified_design", settings->simplified);
    workings_caveat(workings, "ks_from_grading", soil->estimated);
    workings_caveat(workings, soil->silty ? "ks_assumed_in_silty_sand" : "ks_assumed", soil->assumed);
    workings_caveat(workings, "ks_limited_by_fines", soil->capped);
    workings_caveat(workings, "clogging_unchecked", soil->ungraded);
}

static void record(Workings *workings, const DrainProblem *problem, double pitch_m, double allowed_ru) {
    DrainCell cell = drain_cell(problem, pitch_m);
    workings_figure(workings, "cycles", problem->cycles, 1);
    workings_figure(workings, "duration_s", problem->duration_s, 1);
    workings_figure(workings, "cycles_to_liquefy", problem->cycles_to_liquefy, 3);
    workings_figure(workings, "ks_cm_s", problem->ks_cm_s, problem->ks_cm_s < 1e-4 ? 9 : 6);
    workings_figure(workings, "kd_cm_s", problem->kd_cm_s, 1);
    workings_figure(workings, "mv_m2_kn", problem->mv_m2_kn, 6);
    workings_figure(workings, "time_factor", cell.time_factor, 2);
    workings_figure(workings, "well_resistance", cell.well_resistance, 3);
    workings_figure(workings, "radius_ratio", cell.radius_ratio, 3);
    workings_figure(workings, "peak_ru", drain_peak_ru(problem, pitch_m), 3);
    workings_figure(workings, "allowed_ru", allowed_ru, 2);
}

/* Peak ru under the large earthquake; NAN where soil too fine to drain liquefies in it, or nothing does. */
static double large_peak_ru(const DesignInput *input, const Option *option) {
    DrainedSoil soil = soil_above(input, input->large_safety, option->depth_m);
    if (too_fine(&soil) || !known(soil.ks_cm_s))
        return NAN;
    DrainProblem problem = problem_of(input, true, option->depth_m, &soil);
    return drain_peak_ru(&problem, option->pitch_m);
}

static void record_small_chart(const DesignInput *input, Option *option) {
    if (workings_has_caveat(&option->workings, "unknown_within") && !input->settings->drain.simplified)
        return;
    SmallChart chart = small_chart(input->rules, input->profile, option->depth_m);
    workings_figure(&option->workings, "small_chart_h1_m", chart.h1_m, 2);
    workings_figure(&option->workings, "small_chart_h2_m", chart.h2_m, 2);
    workings_caveat(&option->workings,
                    chart.effect == EFFECT_SMALL ? "small_chart_clear" : "small_chart_affected", true);
}

static const char *design_columns(const DesignInput *input, Option *option) {
    const DrainSettings *settings = &input->settings->drain;
    DrainedSoil soil = soil_above(input, input->safety, option->depth_m);
    if (too_fine(&soil)) {
        workings_figure(&option->workings, "greatest_fc_pct", soil.untested_fc_pct, 1);
        if (!settings->simplified)
            return "too_fine_to_drain";
        option_require(option, "permeability", true);
    }
    option->diameter_m = settings->diameter_m;
    DrainProblem problem = problem_of(input, false, option->depth_m, &soil);
    record_soil(&option->workings, settings, &soil);

    Range pitches_m = {settings->min_pitch_m, settings->max_pitch_m};
    double needed_m = drain_widest_pitch_m(&problem, settings->allowed_ru, pitches_m, PITCH_STEP_M);
    option->pitch_m = known_or(input->drain_pitch_m, at_most(needed_m, input->floor.widest_pitch_m));
    record(&option->workings, &problem, known_or(option->pitch_m, settings->min_pitch_m),
           settings->allowed_ru);
    if (!known(option->pitch_m) || option->pitch_m < settings->min_pitch_m)
        return "pitch_too_tight";
    workings_figure(&option->workings, "peak_ru_large", large_peak_ru(input, option), 3);

    option->proposal_fails = !(workings_value(&option->workings, "peak_ru") <= settings->allowed_ru);
    if (known(input->drain_pitch_m)) {
        workings_figure(&option->workings, "needed_pitch_m", needed_m, 2);
        workings_caveat(&option->workings, option->proposal_fails ? "proposal_fails" : "proposal_holds",
                        true);
    }
    note_untreated_ground(input, option);
    if (!option->proposal_fails)
        record_small_chart(input, option);
    workings_caveat(&option->workings, "hard_to_penetrate", obstacles_above(input, option->depth_m));
    option->layout = layout_with_outer_row(input->house, option->pitch_m, settings->grid, option->diameter_m);
    workings_caveat(&option->workings, "no_outer_row", !option->layout.outer_row);
    workings_caveat(&option->workings, "level_ground_only", true);

    bill_add(&option->works, input->prices, "gravel_column", option_length_m(option));
    bill_add(&option->works, input->prices, "spoil_disposal", option_volume_m3(option));
    bill_add(&option->works, input->prices, "gravel_fixed", 1.0);
    return NULL;
}

/* The simplified design takes H1 to the drains' tips (積算資料ポケット版 2026, section 3(2)), so its drains
 * go on through soft clay or untested ground as far as that improves the rank (ours). */
static const char *design_simplified(const DesignInput *input, Option *option) {
    double reach_m = input->settings->drain.max_depth_m;
    double depth_m = depth_through_sand_m(input->profile, input->safety, reach_m);
    if (!known(depth_m))
        return "nothing_in_reach";
    Rank attainable = verdict_when_firm(input, reach_m).worst.rank;
    while (depth_m < reach_m && verdict_when_firm(input, depth_m).worst.rank != attainable)
        depth_m += ORDER_STEP_M;
    option->depth_m = fmax(fmin(depth_m, reach_m), input->floor.least_depth_m);
    return design_columns(input, option);
}

static const char *design(const DesignInput *input, Option *option) {
    const DrainSettings *settings = &input->settings->drain;
    return settings->simplified ? design_simplified(input, option)
                                : stone_design(input, option, settings->max_depth_m, design_columns);
}

/* Drains that keep ru within its limit keep the sand from liquefying; others earn nothing (ours). */
static void treat(const DesignInput *input, const Option *option, TreatedGround *ground) {
    ground->peak_ru = workings_value(&option->workings, ground->large ? "peak_ru_large" : "peak_ru");
    if (!(ground->peak_ru <= input->settings->drain.allowed_ru))
        return;
    ground->drained_m = option->depth_m;
    ground->firm_m = input->settings->drain.simplified ? option->depth_m : 0.0;
    for (size_t i = 0; i < ground->profile.count && ground->profile.slices[i].top_m < option->depth_m; i++)
        if (known(ground->safety[i].fl)) {
            ground->safety[i].fl = NAN;
            ground->safety[i].strain_pct = 0.0;
        }
}

const Method GRAVEL_DRAIN = {
    .id = "gravel_drain",
    .effect = EFFECT_IMPROVES_GROUND,
    .shape = SHAPE_COLUMNS,
    .design = design,
    .treat = treat,
};
