#include "calc/site/lot_works.h"

#include "calc/countermeasure/appraisal.h"
#include "calc/countermeasure/treated.h"
#include "calc/countermeasure/whole_lot.h"
#include "calc/liquefaction/sensitivity.h"

#include <string.h>

static const Method *const METHODS[] = {EACH_METHOD(LIST_POINTER)};

size_t site_methods(const Method *methods[METHOD_COUNT]) {
    size_t count = 0;
    for (size_t i = 0; i < METHOD_COUNT; i++) {
        MethodEffect effect = METHODS[i]->effect;
        if (!METHODS[i]->district_only &&
            (effect == EFFECT_IMPROVES_GROUND || effect == EFFECT_CARRIES_HOUSE))
            methods[count++] = METHODS[i];
    }
    return count;
}

static const Option *own_option(WorkedLot *lot, const Method *method) {
    if (!plan_option(&lot->own, method))
        option_design_for_lot(&lot->own.options[lot->own.count++], method, lot->inputs, lot->own.repair_yen);
    return plan_option(&lot->own, method);
}

static const Option *own_budget(WorkedLot *lot) {
    const Method *methods[METHOD_COUNT];
    for (size_t i = 0, count = site_methods(methods); i < count; i++)
        own_option(lot, methods[i]);
    return plan_budget(&lot->own);
}

/* The method as part of the whole site's works. `room` holds it where it differs from the lot's own. */
static const Option *site_option(WorkedLot *lot, const Method *method, Option *room) {
    const LotGround *ground = lot->ground;
    if (method != &GRAVEL_COMPACTION && !known(ground->drain_pitch_m))
        return own_option(lot, method);
    DesignSettings settings = *lot->inputs->settings;
    if (!ground->house_beside)
        settings.compaction.clearance_m = 0.0;
    DesignInput inputs[ground->count];
    for (size_t i = 0; i < ground->count; i++) {
        inputs[i] = lot->inputs[i];
        inputs[i].settings = &settings;
        inputs[i].drain_pitch_m = inputs[i].compaction_pitch_m = NAN;
    }
    inputs->others = inputs + 1;
    option_design_for_lot(room, method, inputs, lot->own.repair_yen);
    return room;
}

/* The option as it acts at another survey than its own. Drains act by the pore pressure in that survey's
 * sand; where they cannot be checked there, they earn nothing. */
static const Option *option_at(const DesignInput *input, const Option *option, Option *room) {
    if (option->method != &GRAVEL_DRAIN)
        return option;
    DesignInput other = *input;
    other.drain_pitch_m = option->pitch_m;
    other.floor.least_depth_m = option->depth_m;
    option_try(room, option->method, &other);
    room->depth_m = fmin(room->depth_m, option->depth_m);
    return room;
}

static Rank worse(Rank a, Rank b) {
    return a > b ? a : b;
}

/* The ranks over all surveys, with the option or, for NULL, without works; and whether they meet the target.
 */
static LotAfter ground_after(const WorkedLot *lot, const Option *option) {
    LotAfter after = {.standing = LOT_AT_TARGET,
                      .reason = "",
                      .short_yen = {NAN, NAN},
                      .settlement_cm = lot->settlement_cm};
    bool carried = option && option->method->effect == EFFECT_CARRIES_HOUSE;
    for (const DesignInput *input = lot->inputs; input < lot->inputs + lot->ground->count; input++) {
        Option room;
        const Option *works = !option || carried     ? NULL
                              : input == lot->inputs ? option
                                                     : option_at(input, option, &room);
        Verdict medium = works ? verdict_after(input, works, false) : input->verdict;
        Verdict large = works ? verdict_after(input, works, true)
                              : verdict_of(input->profile, input->large_safety, input->rules, 0.0);
        after.rank = worse(after.rank, medium.worst.rank);
        after.rank_by_sand = worse(after.rank_by_sand, medium.worst.rank_by_sand);
        after.rank_large = worse(after.rank_large, large.worst.rank);
        if (!carried && !verdict_at_target(&medium))
            after.standing = LOT_SHORT;
    }
    return after;
}

/* What is priced by the job is paid once where the site is one job. */
static void price(LotAfter *after, const Option *option, bool shared, const PriceList *prices) {
    Range own = {0.0, 0.0}, fixed = {0.0, 0.0};
    for (const BillLine *line = option->works.lines; line < option->works.lines + option->works.count;
         line++) {
        Range *sum = shared && strcmp(line->price->unit, "job") == 0 ? &fixed : &own;
        *sum = range_sum(*sum, line->yen);
    }
    after->method = option->method;
    after->yen = yen_with_tax(own, prices);
    after->mobilisation_yen = yen_with_tax(fixed, prices);
    after->later_yen = option->later.total_yen;
}

static bool rests_on_default_fines(const WorkedLot *lot, const Option *option) {
    if (option->method != &GRAVEL_COMPACTION && option->method != &GRAVEL_DRAIN)
        return false;
    for (const DesignInput *input = lot->inputs; input < lot->inputs + lot->ground->count; input++)
        for (size_t i = 0; i < input->profile->count && input->profile->slices[i].top_m < option->depth_m;
             i++)
            if (input->safety[i].fl <= 1.0 && slice_has_default_fines(&input->profile->slices[i]))
                return true;
    return false;
}

static bool meets_outright(const Option *option) {
    return option && option->meets_target && !option->condition;
}

static const char *why_short(const WorkedLot *lot, const Option *option) {
    bool tested_meets = true;
    for (size_t i = 0; i < lot->ground->count; i++)
        tested_meets = tested_meets && lot->inputs[i].verdict.best.h1_by_sand_m > SITE_TARGET_H1_M;
    if (tested_meets)
        return "untested_ground";
    if (lot->ground->house->existing)
        return "house_stands";
    if (meets_outright(option))
        return "other_point";
    if (option && option->ruled_out)
        return option->ruled_out;
    return option && option->meets_if_tested ? option->condition : "target_missed";
}

LotAfter lot_works(WorkedLot *lot, const SiteWorks *works) {
    LotAfter untreated = ground_after(lot, NULL);
    if (untreated.standing == LOT_AT_TARGET)
        return untreated;
    Option room;
    const Option *option = works->lot_by_lot ? own_budget(lot)
                           : works->method   ? site_option(lot, works->method, &room)
                                             : NULL;
    if (meets_outright(option)) {
        LotAfter treated = ground_after(lot, option);
        price(&treated, option, !works->lot_by_lot, lot->inputs->prices);
        treated.fines_assumed = rests_on_default_fines(lot, option);
        if (treated.standing == LOT_AT_TARGET)
            return treated;
    }
    untreated.reason = why_short(lot, option);
    const Option *budget = option && option->meets_if_tested ? option : own_budget(lot);
    if (budget) {
        untreated.short_method = budget->method;
        untreated.short_yen = budget->works.total_yen;
    }
    return untreated;
}

LotAfter lot_unjudged(const char *reason) {
    return (LotAfter){
        .standing = LOT_UNJUDGED, .reason = reason, .short_yen = {NAN, NAN}, .settlement_cm = {NAN, NAN}};
}
