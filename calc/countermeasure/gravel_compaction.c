/* Gravel-pile compaction (密度増大工法): stone pushed into the ground packs the sand between the piles. The
 * slice that needs the most stone sets the pitch; the pitch then gives every slice its new N and FL. */
#include "calc/countermeasure/density.h"
#include "calc/countermeasure/depths.h"
#include "calc/countermeasure/stone_depth.h"
#include "calc/countermeasure/treated.h"

/* Soil with more fines than this is squeezed aside rather than packed (ours). */
static const double MOST_FC_PCT = 35.0;

static Sand sand_of(const DesignInput *input, const Slice *slice) {
    return (Sand){slice->n.value, element_of(slice).fc_pct, slice->tested_effective_kpa,
                  &input->settings->compaction.density};
}

typedef struct {
    const Slice *slice;
    double target_n, area_ratio;
    double greatest_fc_pct; /* of all the slices that need compacting */
} Demand;

/* The slice above `depth_m` that needs the greatest area ratio (ours). Each slice under the target FL, 1.1 by
 * default, needs the N at which R = target FL·L, and area_ratio_for() that N. */
static Demand greatest_demand(const DesignInput *input, double depth_m, Shaking shaking) {
    Demand most = {NULL, NAN, 0.0, 0.0};
    for (size_t i = 0; i < input->profile->count && input->profile->slices[i].top_m < depth_m; i++) {
        const Slice *slice = &input->profile->slices[i];
        if (!(input->safety[i].fl < input->settings->compaction.target_fl) || !known(slice->n.value))
            continue;
        /* A given R that falls short of the formula's is taken to fall as short afterwards. */
        double given_r_share =
            fmin(1.0, input->safety[i].r / input->rules->standard->resistance(element_of(slice), shaking).r);
        double target_n =
            standard_limit_n(input->rules->standard, element_of(slice), shaking,
                             input->settings->compaction.target_fl * input->safety[i].l / given_r_share);
        double area_ratio = known_or(area_ratio_for(sand_of(input, slice), target_n), INFINITY);
        most.greatest_fc_pct = fmax(most.greatest_fc_pct, slice->fc_pct.value);
        if (area_ratio > most.area_ratio)
            most = (Demand){slice, target_n, area_ratio, most.greatest_fc_pct};
    }
    return most;
}

/* Gives the assessed slices above the tips their new N. A given R that fell short of the formula's falls
 * as short afterwards (ours).
 *
 *     R' = max[R, R(N after)·min(1, R/R(N before))]
 *
 * R(N) is the standard's formula. */
static void treat(const DesignInput *input, const Option *option, TreatedGround *ground) {
    const Standard *standard = input->rules->standard;
    double area_ratio = area_ratio_at(input->settings->compaction.grid, option->diameter_m, option->pitch_m);
    for (size_t i = 0; i < ground->profile.count && ground->profile.slices[i].top_m < option->depth_m; i++) {
        Slice *slice = &ground->profile.slices[i];
        if (!known(ground->safety[i].fl) || !known(slice->n.value))
            continue;
        double r = ground->safety[i].r, before = standard->resistance(element_of(slice), ground->shaking).r;
        slice->n.value = n_after_compaction(sand_of(input, slice), area_ratio);
        if (!known(slice->test->r_given))
            continue;
        double after = standard->resistance(element_of(slice), ground->shaking).r;
        ground->tests[i] = *slice->test;
        ground->tests[i].r_given = fmax(r, after * fmin(1.0, r / before));
        slice->test = &ground->tests[i];
    }
    treated_recompute(input, ground);
}

static double least_fl_after(const DesignInput *input, const Option *option) {
    _Alignas(double) unsigned char storage[treated_bytes(input)];
    TreatedGround ground = treated_ground(input, option, false, storage);
    double least = INFINITY;
    for (size_t i = 0; i < ground.profile.count && ground.profile.slices[i].top_m < option->depth_m; i++)
        least = fmin(least, ground.safety[i].fl);
    return least;
}

/* Rounded down to the step, but never so far that the piles pass the greatest ratio. */
static double ordered_pitch_m(const CompactionSettings *settings, double area_ratio) {
    double pitch_m =
        fmin(settings->max_pitch_m, pitch_for_ratio_m(settings->grid, settings->diameter_m, area_ratio));
    double tightest_m = pitch_for_ratio_m(settings->grid, settings->diameter_m, settings->max_ratio);
    return fmax(round_mm(floor(pitch_m / PITCH_STEP_M + 1e-9) * PITCH_STEP_M),
                ceil(tightest_m * 1000.0) / 1000.0);
}

static const char *design_columns(const DesignInput *input, Option *option) {
    const CompactionSettings *settings = &input->settings->compaction;
    Workings *workings = &option->workings;
    if (input->house->clearance_m < settings->clearance_m)
        return "near_neighbour";
    option->diameter_m = settings->diameter_m;

    Shaking shaking = shaking_of(input->scenario, input->rules, input->profile);
    Demand demand = greatest_demand(input, option->depth_m, shaking);
    if (!demand.slice)
        return "n_unknown";
    Sand sand = sand_of(input, demand.slice);
    workings_figure(workings, "governing_depth_m", demand.slice->depth_m, 2);
    workings_figure(workings, "n_before", sand.n, 1);
    workings_figure(workings, "density_before_pct", sand_density_pct(sand), 1);
    workings_figure(workings, "target_fl", settings->target_fl, 2);
    workings_figure(workings, "target_n", demand.target_n, 1);
    workings_figure(workings, "needed_area_ratio", demand.area_ratio, 3);

    double needed_m = ordered_pitch_m(settings, demand.area_ratio);
    bool proposed = known(input->compaction_pitch_m);
    option->pitch_m = proposed ? input->compaction_pitch_m : at_most(needed_m, input->floor.widest_pitch_m);
    double area_ratio = area_ratio_at(settings->grid, option->diameter_m, option->pitch_m);
    if ((proposed ? area_ratio : demand.area_ratio) > settings->max_ratio)
        return "ratio_too_high";

    sand.n = n_after_compaction(sand, area_ratio);
    double fl = least_fl_after(input, option);
    workings_figure(workings, "area_ratio", area_ratio, 3);
    workings_figure(workings, "density_after_pct", sand_density_pct(sand), 1);
    workings_figure(workings, "n_after", sand.n, 1);
    workings_figure(workings, "fl_after", fl, 2);
    if (proposed) {
        workings_figure(workings, "needed_pitch_m", demand.area_ratio <= settings->max_ratio ? needed_m : NAN,
                        2);
        /* A proposal is held to the same target FL as our own pitch, to the two decimals printed. */
        option->proposal_fails = !(fl >= settings->target_fl - 0.005);
        workings_caveat(workings, option->proposal_fails ? "proposal_fails" : "proposal_holds", true);
    }
    workings_figure(workings, "greatest_fc_pct", demand.greatest_fc_pct, 1);
    option_require(option, "fines", demand.greatest_fc_pct > MOST_FC_PCT);
    option_require(option, "obstacles", obstacles_above(input, option->depth_m));
    option_require(option, "clearance", !known(input->house->clearance_m) && settings->clearance_m > 0.0);

    option->layout = layout_with_outer_row(input->house, option->pitch_m, settings->grid, option->diameter_m);
    workings_caveat(workings, "confirm_density", true);
    workings_caveat(workings, "no_outer_row", !option->layout.outer_row);
    note_untreated_ground(input, option);

    bill_add(&option->works, input->prices, "compaction_pile", option_length_m(option));
    bill_add(&option->works, input->prices, "gravel_fixed", 1.0);
    return NULL;
}

static const char *design(const DesignInput *input, Option *option) {
    return stone_design(input, option, input->settings->compaction.max_depth_m, design_columns);
}

const Method GRAVEL_COMPACTION = {
    .id = "gravel_compaction",
    .effect = EFFECT_IMPROVES_GROUND,
    .shape = SHAPE_COLUMNS,
    .design = design,
    .treat = treat,
};
