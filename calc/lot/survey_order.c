#include "calc/lot/survey_order.h"

#include "calc/ground/properties.h"

/* A sounding's hole serves to read the water and to take samples, down to here (ours). */
static const double SOUNDING_REACH_M = 10.0;

SurveyOrder survey_order_of(Need need) {
    return (SurveyOrder){.need = need, .depth_m = NAN, .n_to_m = NAN};
}

size_t own_surveys(JudgedLot lot, SurveyKind kind) {
    size_t count = 0;
    for (size_t i = 0; i < lot.count; i++)
        count += !lot.surveys[i].site->borrowed && lot.surveys[i].site->survey->kind == kind ? 1 : 0;
    return count;
}

static double first_gap_m(const Profile *profile) {
    double untested_m = NAN;
    for (const Slice *slice = profile->slices; slice < profile_end(profile); slice++) {
        if (slice_is_unknown(slice))
            return slice->top_m;
        if ((slice->role == ROLE_FINE || slice->role == ROLE_OLD) && !known(slice->n.value))
            untested_m = fmin(untested_m, slice->top_m);
    }
    return untested_m;
}

/* Whether a boring on the lot goes deep enough, and has no gap that could make it C. */
static bool has_whole_boring(JudgedLot lot) {
    for (const Judged *survey = lot.surveys; survey < lot.surveys + lot.count; survey++)
        if (!survey->site->borrowed && survey->site->survey->kind == SURVEY_BORING &&
            !survey->verdict->gaps_reach_c &&
            (survey->profile->ends_firm || survey_bottom_m(survey->site->survey) >= ASSESSED_DEPTH_M))
            return true;
    return false;
}

static void order_sample(SurveyOrder *order, SampleOrder sample, double finished_m) {
    for (size_t i = 0; i < order->sample_count; i++)
        if (order->samples[i].survey == sample.survey && order->samples[i].depth_m == sample.depth_m)
            return;
    if (order->sample_count < MAX_SAMPLE_ORDERS)
        order->samples[order->sample_count++] = sample;
    order->depth_m = fmin(order->depth_m, fmax(0.0, finished_m));
}

/* Of the part that is assessed. */
static double middle_m(const Site *site, const Layer *layer) {
    return round_mm((layer->top_m + fmin(layer->bottom_m, ASSESSED_DEPTH_M - site->fill_m)) / 2.0);
}

/* The middle of the stretch of one soil that a sounding's step belongs to. */
static double middle_of_run_m(const Survey *sounding, const Layer *step) {
    const Layer *first = step, *last = step;
    while (first > sounding->layers && first[-1].soil == step->soil)
        first--;
    while (last + 1 < sounding->layers + sounding->layer_count && last[1].soil == step->soil)
        last++;
    return round_mm((first->top_m + last->bottom_m) / 2.0);
}

/* Where a sample would tell the soil of the slice; no survey if the boring that lends it has been tested. */
static SampleOrder sample_for(const Site *site, const Slice *slice, bool new_boring) {
    double depth_m = (slice->top_m + slice->bottom_m) / 2.0 - site->fill_m;
    bool within = depth_m < survey_bottom_m(site->survey);
    const Survey *log = within ? site->survey : site->support;
    if (log->kind == SURVEY_SWS && site->support && depth_m < survey_bottom_m(site->support))
        log = site->support;
    const Layer *layer = survey_layer_at(log, depth_m);
    SampleOrder sample = {log, middle_m(site, layer),
                          !(site->soils[layer->soil].fc_p90_pct <= FINES_LIMIT_PCT)};
    Sample lab = survey_sample_near(log, layer, depth_m);
    sample.fine = !known(lab.ip) && (sample.fine || lab.fc_pct > FINES_LIMIT_PCT);
    if (log->kind == SURVEY_SWS)
        sample.depth_m = middle_of_run_m(log, layer);
    bool tested = known(lab.fc_pct) && (known(lab.ip) || lab.fc_pct <= FINES_LIMIT_PCT);
    /* A boring's soil of another kind lends the step nothing, however well it is tested. */
    bool lends = site->soils[layer->soil].assessed == site->soils[slice->soil].assessed;
    if (!new_boring && (log->kind == SURVEY_SWS || layer->soil == SOIL_ROCK || tested || !lends))
        sample.survey = NULL;
    return sample;
}

/* Every untested layer that could liquefy: with few fines, no plasticity, and the water as high as it may be
 * found. Where new N values are to come, any layer could. */
static void order_samples(SurveyOrder *order, const Site *surveyed, const Rules *rules,
                          const Scenario *scenario) {
    Site site = *surveyed;
    site.fines = FINES_P10;
    site.silt_nonplastic = true;
    site.water_m.value = order->reads_water ? 0.0 : site.water_m.value;
    Slice slices[profile_capacity(&site)];
    Profile profile = profile_build(&site, slices);
    Safety safety[profile.count];
    safety_compute(&profile, rules, rules->standard, shaking_of(scenario, rules, &profile), safety);
    for (size_t i = 0; i < profile.count; i++) {
        const Slice *slice = &slices[i];
        bool untested = !known(slice->lab.fc_pct) || !sample_is_liquefiable(slice->lab);
        bool firm = safety[i].fl > 1.0 && safety[i].strain_pct == 0.0 && !known(order->n_to_m);
        if (slice->role != ROLE_ASSESSED || !untested || firm)
            continue;
        SampleOrder sample = sample_for(&site, slice, order->need != NEED_GRADING);
        if (sample.survey)
            order_sample(order, sample, sample.depth_m + site.fill_m);
    }
}

/* The bottom of the deepest layer above `reach_m` whose lent N no other survey has replaced, or NAN. */
static double lent_n_bottom_m(JudgedLot lot, double reach_m) {
    double bottom_m = NAN;
    for (const Judged *survey = lot.surveys; survey < lot.surveys + lot.count; survey++)
        for (const Slice *slice = survey->profile->slices; slice < profile_end(survey->profile); slice++) {
            /* Clay only ever ends H1, which does not change the rank below 5 m. */
            bool counts = slice->role == ROLE_ASSESSED || slice->plasticity_open || slice->top_m <= 5.0;
            if (counts && slice->bottom_m <= reach_m && slice_has_lent_n(slice) &&
                !known(site_n_nearby(survey->site, slice)))
                bottom_m = fmax(bottom_m, slice->bottom_m);
        }
    return bottom_m;
}

/* How deep new N values are to be measured; NAN where the lot's boring has had a second survey beside it. */
static double lent_n_depth_m(JudgedLot lot) {
    if (own_surveys(lot, SURVEY_BORING) > 0 && lot.count > 1)
        return NAN;
    return known_or(lent_n_bottom_m(lot, SOUNDING_REACH_M), lent_n_bottom_m(lot, ASSESSED_DEPTH_M));
}

/* Whether the boring has tested the sample's soil at its depth. */
static bool answers(const Survey *boring, SampleOrder sample) {
    const Layer *layer = survey_layer_at(boring, sample.depth_m);
    if (boring == sample.survey || !layer ||
        layer->soil != survey_layer_at(sample.survey, sample.depth_m)->soil)
        return false;
    return known(survey_sample_near(boring, layer, sample.depth_m).fc_pct);
}

/* Whether a boring on the lot is the laboratory work that the order asks for: it has tested some of the same
 * soil, and the order asks nothing more of it. */
static bool has_tested_boring(JudgedLot lot, const SurveyOrder *order) {
    for (size_t i = 0; i < lot.count; i++) {
        const Survey *survey = lot.surveys[i].site->survey;
        bool asked = false, answered = false;
        for (size_t k = 0; k < order->sample_count; k++) {
            asked = asked || order->samples[k].survey == survey;
            answered = answered || answers(survey, order->samples[k]);
        }
        if (survey->kind == SURVEY_BORING && answered && !asked)
            return true;
    }
    return false;
}

static bool water_is_open(const Sensitivity *sensitivity) {
    for (size_t i = 0; i < sensitivity->count; i++)
        if (sensitivity->variations[i].assumed && sensitivity->variations[i].input == VARIED_WATER)
            return true;
    return false;
}

static Need need_for(JudgedLot lot, Doubts doubts, double lent_to_m) {
    size_t borings = own_surveys(lot, SURVEY_BORING);
    bool sounded = own_surveys(lot, SURVEY_SWS) > 0;
    if (doubts.gaps && !has_whole_boring(lot))
        return doubts.no_own_survey ? NEED_BORING : NEED_DEEPER_HOLE;
    if (doubts.no_boring || (doubts.soil && borings == 0))
        return NEED_BORING;
    if (known(lent_to_m) && (sounded || lent_to_m > SOUNDING_REACH_M))
        return NEED_BORING;
    if (doubts.soil)
        return NEED_GRADING;
    if (doubts.no_own_survey || known(lent_to_m))
        return NEED_OWN_SOUNDING;
    return doubts.water ? NEED_WATER_LEVEL : NEED_NOTHING;
}

SurveyOrder survey_order(JudgedLot lot, Doubts doubts, const Sensitivity *sensitivity, const Rules *rules,
                         const Scenario *scenario) {
    const Judged *governing = &lot.surveys[lot.governing];
    double lent_to_m = doubts.lent_n ? lent_n_depth_m(lot) : NAN;
    if (doubts.untested_to_m > 0.0)
        lent_to_m = fmax(lent_to_m, fmin(doubts.untested_to_m, SOUNDING_REACH_M));
    SurveyOrder order = survey_order_of(need_for(lot, doubts, lent_to_m));
    if (order.need == NEED_NOTHING)
        return order;
    order.n_to_m = lent_to_m;
    order.reads_water = water_is_open(sensitivity) || governing->site->water_m.origin == ORIGIN_BORROWED;
    if (order.need == NEED_WATER_LEVEL || order.need == NEED_OWN_SOUNDING)
        return order;
    if (order.need != NEED_GRADING) {
        order_samples(&order, governing->site, rules, scenario);
        order.depth_m = order.need == NEED_DEEPER_HOLE ? first_gap_m(governing->profile) : NAN;
        return order;
    }
    for (size_t i = 0; i < lot.count; i++)
        order_samples(&order, lot.surveys[i].site, rules, scenario);
    if (order.sample_count > 0 && !has_tested_boring(lot, &order))
        return order;
    doubts.soil = false;
    return survey_order(lot, doubts, sensitivity, rules, scenario);
}

size_t survey_order_fine_samples(const SurveyOrder *order) {
    size_t count = 0;
    for (size_t i = 0; i < order->sample_count; i++)
        count += order->samples[i].fine ? 1 : 0;
    return count;
}

Bill hole_bill(bool boring, size_t grading_tests, size_t plasticity_tests, const PriceList *prices) {
    Bill bill = {.count = 0};
    bill_add(&bill, prices, boring ? "survey_boring" : "survey_sws", 1.0);
    if (boring || grading_tests > 0)
        bill_add(&bill, prices, "survey_grading", fmax(1.0, (double)grading_tests));
    if (plasticity_tests > 0)
        bill_add(&bill, prices, "survey_plasticity", (double)plasticity_tests);
    return bill;
}

Bill survey_bill(const SurveyOrder *order, const PriceList *prices) {
    if (order->need == NEED_NOTHING)
        return (Bill){.count = 0};
    bool boring = need_is_boring(order->need);
    for (size_t i = 0; i < order->sample_count; i++)
        boring = boring || order->samples[i].depth_m > SOUNDING_REACH_M;
    return hole_bill(boring, order->sample_count, survey_order_fine_samples(order), prices);
}

bool need_is_boring(Need need) {
    return need == NEED_DEEPER_HOLE || need == NEED_BORING || need == NEED_FIRST_SURVEY;
}

const char *need_id(Need need) {
    static const char *const IDS[] = {"nothing", "water_level",  "grading",     "deeper_hole",
                                      "boring",  "own_sounding", "first_survey"};
    return IDS[need];
}
