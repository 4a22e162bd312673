#include "calc/ground/properties.h"

/* Soil to be assessed (液状化の判定を行う土層): AIJ 建築基礎構造設計指針 2001, as section 2 of 人見's
 * 宅地耐震設計における地盤の液状化評価法に関する研究 gives it. Used with every standard.
 *
 *     Fc ≤ 35 %,   or Ip ≤ 15,   or clay ≤ 10 %
 *
 * The source applies the last two to reclaimed and filled ground; here they hold for any soil. */
bool sample_is_liquefiable(Sample lab) {
    return lab.fc_pct <= FINES_LIMIT_PCT || lab.ip <= 15.0 || lab.clay_pct <= 10.0;
}

double site_default_fines_pct(const Site *site, SoilClass soil) {
    const SoilDefaults *defaults = &site->soils[soil];
    if (site->fines == FINES_P10)
        return known_or(defaults->fc_p10_pct, defaults->fc_pct);
    if (site->fines == FINES_P90)
        return known_or(defaults->fc_p90_pct, defaults->fc_pct);
    return defaults->fc_pct;
}

/* Gives a sounding's step the soil and the grading that its sheet lacks. True if it took a grading. */
static bool complete_from_boring(Slice *slice, const Site *site, double depth_m) {
    const Layer *layer = survey_layer_at(site->support, depth_m);
    /* The rod went through here, so the boring's rock is not this lot's. */
    if (!layer || layer->soil == SOIL_ROCK)
        return false;
    bool unnamed = slice->layer->name[0] == '\0';
    if (unnamed) {
        slice->layer = layer;
        slice->soil = layer->soil;
        slice->soil_origin = ORIGIN_BORROWED;
    }
    Sample lab = survey_sample_near(site->support, layer, depth_m);
    if (known(slice->lab.fc_pct) || !known(lab.fc_pct))
        return false;
    /* Where the sheet names the soil, a sample of another soil is not used: the boring's clay must not
     * exempt the sheet's sand from assessment. */
    bool sandy = site->soils[slice->soil].assessed;
    if (!unnamed && (sandy != site->soils[layer->soil].assessed || (sandy && !sample_is_liquefiable(lab))))
        return false;
    slice->lab = lab;
    return true;
}

/* Cohesion c (粘着力) of clay, in kPa. The factors are settings (unconfirmed); by default
 *
 *     from a boring:     c = 6.25·N
 *     from a sounding:   c = qu/2     qu = 45·Wsw + 0.75·Nsw
 *
 * with Wsw in kN and Nsw in half turns per metre. */
static double cohesion_kpa(const GroundSettings *settings, const Test *test, double n) {
    if (test && known(test->wsw_kn))
        return (settings->qu_per_wsw * test->wsw_kn + settings->qu_per_nsw * test->nsw) / 2.0;
    return settings->cohesion_per_n_kpa * n;
}

static double n_of(const Test *test, SoilClass soil) {
    return known(test->wsw_kn) ? sws_n(test->wsw_kn, test->nsw, soil) : test->n;
}

double site_n_nearby(const Site *site, const Slice *slice) {
    static const double HALF_STEP_M = 0.125;
    double half_m = (slice->layer->bottom_m - slice->layer->top_m) / 2.0, n = NAN;
    for (size_t i = 0; i < site->on_lot_count; i++) {
        const Survey *survey = site->on_lot[i];
        double within_m = survey->kind == SURVEY_SWS ? fmax(half_m, HALF_STEP_M) : half_m;
        for (size_t t = 0; t < survey->test_count; t++) {
            double below_middle_m = round_mm(survey->tests[t].depth_m - slice->layer->top_m - half_m);
            if (below_middle_m >= -within_m && below_middle_m < round_mm(within_m))
                n = fmin(n, n_of(&survey->tests[t], slice->soil));
        }
    }
    return n;
}

static bool is_lent_by_another_soil(const Survey *survey, Span span) {
    if (!span.test || !span.layer ||
        (span.test->depth_m >= span.layer->top_m && span.test->depth_m < span.layer->bottom_m))
        return false;
    const Layer *lender = survey_layer_at(survey, span.test->depth_m);
    return lender && !soils_are_alike(lender->soil, span.layer->soil);
}

void slice_describe(Slice *slice, const Site *site, const Survey *survey, Span span, bool saturated) {
    Origin recorded = site->borrowed || survey != site->survey ? ORIGIN_BORROWED : ORIGIN_MEASURED;
    double middle_m = (span.top_m + span.bottom_m) / 2.0;
    double depth_m = span.test ? span.test->depth_m : middle_m;

    slice->layer = span.layer;
    slice->test = span.test;
    slice->soil = span.layer ? span.layer->soil : SOIL_UNKNOWN;
    slice->soil_origin = slice->soil == SOIL_UNKNOWN ? ORIGIN_ASSUMED : recorded;
    slice->lab = span.layer ? survey_sample_near(survey, span.layer, depth_m) : sample_at(depth_m);

    Origin lab_origin = recorded;
    if (survey->kind == SURVEY_SWS && span.layer && site->support &&
        complete_from_boring(slice, site, depth_m))
        lab_origin = ORIGIN_BORROWED;

    double n = span.test ? n_of(span.test, slice->soil) : NAN;
    slice->n_lent = is_lent_by_another_soil(survey, span);
    if (slice->n_lent && site->lent_n_fails) {
        n = site_n_nearby(site, slice);
        slice->test = known(n) ? span.test : NULL;
    }
    slice->n = (Sourced){n * site->n_factor, recorded};
    slice->cohesion_kpa = cohesion_kpa(&site->settings, span.test, n);

    const SoilDefaults *defaults = &site->soils[slice->soil];
    slice->fc_pct = (Sourced){site_default_fines_pct(site, slice->soil), ORIGIN_ASSUMED};
    if (known(slice->lab.fc_pct))
        slice->fc_pct = (Sourced){slice->lab.fc_pct, lab_origin};
    slice->gamma_kn_m3 =
        (Sourced){saturated ? defaults->gamma_below_kn_m3 : defaults->gamma_above_kn_m3, ORIGIN_ASSUMED};
    if (known(slice->lab.gamma_kn_m3))
        slice->gamma_kn_m3 = (Sourced){slice->lab.gamma_kn_m3, lab_origin};
    slice->d50_mm = known_or(slice->lab.d50_mm, defaults->d50_mm);
}

Role slice_soil_role(const Slice *slice, const Site *site) {
    if (slice->soil == SOIL_ROCK)
        return ROLE_ROCK;
    if (slice->layer && slice->layer->old && !site->assess_old)
        return ROLE_OLD;
    bool sandy = site->soils[slice->soil].assessed;
    /* A default Fc that is varied past the limit counts as a measured one would. */
    bool taken_as_sand =
        !known(slice->lab.fc_pct) && (site->fines != FINES_P90 || !(slice->fc_pct.value > FINES_LIMIT_PCT));
    if (sample_is_liquefiable(slice->lab) || (sandy && taken_as_sand))
        return ROLE_ASSESSED;
    if (site->silt_nonplastic && !known(slice->lab.ip) && (sandy || slice->soil == SOIL_SILT))
        return ROLE_ASSESSED;
    return ROLE_FINE;
}
