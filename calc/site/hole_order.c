#include "calc/site/hole_order.h"

static bool own_log_lacks_n(JudgedLot lot, const SurveyOrder *order) {
    for (const Judged *survey = lot.surveys; survey < lot.surveys + lot.count; survey++) {
        const Site *site = survey->site;
        double end_m = site->borrowed ? 0.0 : round_mm(survey_bottom_m(site->survey) + site->fill_m);
        for (const Slice *slice = survey->profile->slices;
             slice < profile_end(survey->profile) && slice->top_m < end_m; slice++)
            if ((order->need == NEED_DEEPER_HOLE && slice_is_unknown(slice)) ||
                (known(order->n_to_m) && slice_has_lent_n(slice)))
                return true;
    }
    return false;
}

static bool own_water_is_doubted(JudgedLot lot, const Rules *rules, const Scenario *scenario) {
    for (const Judged *survey = lot.surveys; survey < lot.surveys + lot.count; survey++)
        if (survey->site->water_m.origin != ORIGIN_BORROWED && water_doubt_matters(*survey, rules, scenario))
            return true;
    return false;
}

static bool lacks_water_within_reach(JudgedLot lot) {
    const Site *site = lot.surveys[lot.governing].site;
    return !site->boring_is_near &&
           (site->water_m.origin == ORIGIN_BORROWED || site->water_m.origin == ORIGIN_ASSUMED);
}

HoleOrder hole_order(JudgedLot lot, const SurveyOrder *order, double fill_m, bool can_share,
                     const Rules *rules, const Scenario *scenario) {
    HoleOrder hole = {.depth_m = ceil(round_mm(ASSESSED_DEPTH_M - fmin(0.0, fill_m))),
                      .grading_tests = order->sample_count,
                      .plasticity_tests = survey_order_fine_samples(order)};
    size_t borings = own_surveys(lot, SURVEY_BORING);
    bool surveyed = borings + own_surveys(lot, SURVEY_SWS) > 0;
    can_share = can_share && borings == 0;
    if (need_is_boring(order->need)) {
        hole.need = can_share && !own_log_lacks_n(lot, order) ? HOLE_NEAR : HOLE_ON_LOT;
        hole.besides = !surveyed                                    ? NEED_OWN_SOUNDING
                       : own_water_is_doubted(lot, rules, scenario) ? NEED_WATER_LEVEL
                                                                    : NEED_NOTHING;
    } else if (order->need == NEED_WATER_LEVEL && can_share && lacks_water_within_reach(lot)) {
        hole.need = HOLE_IF_NEAR;
    } else if (order->need == NEED_OWN_SOUNDING && !surveyed) {
        hole.need = HOLE_IF_ON_LOT;
    }
    return hole;
}
