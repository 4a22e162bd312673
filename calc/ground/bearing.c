#include "calc/ground/bearing.h"

static const double NSW_CAP = 150.0;

Bearing bearing_check(const Survey *sounding, double footing_m, Answer liquefies) {
    Bearing bearing = {.wsw_kn = NAN,
                       .nsw = NAN,
                       .qa_notice_kpa = NAN,
                       .qa_aij_kpa = NAN,
                       .liquefies = liquefies == ANSWER_YES};
    double shallow_m = 0.0, deep_m = 0.0, wsw_sum = 0.0, nsw_sum = 0.0;
    for (size_t i = 0; i < sounding->test_count; i++) {
        const Test *step = &sounding->tests[i];
        const Layer *layer = survey_layer_at(sounding, step->depth_m);
        if (!layer || !known(step->wsw_kn) || !known(step->nsw))
            continue;
        double upper_m = overlap_m(layer->top_m, layer->bottom_m, footing_m, footing_m + 2.0);
        double lower_m = overlap_m(layer->top_m, layer->bottom_m, footing_m + 2.0, footing_m + 5.0);
        shallow_m += upper_m;
        deep_m += lower_m;
        wsw_sum += step->wsw_kn * upper_m;
        nsw_sum += fmin(step->nsw, NSW_CAP) * upper_m;
        if (step->nsw == 0.0) {
            bearing.sinks_shallow = bearing.sinks_shallow || (upper_m > 0.0 && step->wsw_kn <= 1.0);
            bearing.sinks_deep = bearing.sinks_deep || (lower_m > 0.0 && step->wsw_kn <= 0.5);
        }
    }
    if (bearing.sinks_shallow || bearing.sinks_deep || bearing.liquefies)
        bearing.settlement_check = ANSWER_YES;
    else if (round_mm(shallow_m + deep_m) >= 5.0 && liquefies == ANSWER_NO)
        bearing.settlement_check = ANSWER_NO;
    if (!(round_mm(shallow_m) >= 2.0))
        return bearing;

    bearing.wsw_kn = wsw_sum / shallow_m;
    bearing.nsw = nsw_sum / shallow_m;
    bearing.qa_notice_kpa = 30.0 + 0.6 * bearing.nsw;
    bearing.qa_aij_kpa = 30.0 * bearing.wsw_kn + 0.64 * bearing.nsw;
    double qa_kpa = fmin(bearing.qa_notice_kpa, bearing.qa_aij_kpa) + 1e-9; /* an exact 30 must not miss */
    bearing.allowed = qa_kpa < 20.0   ? FOUNDATIONS_PILES
                      : qa_kpa < 30.0 ? FOUNDATIONS_PILES_OR_RAFT
                                      : FOUNDATIONS_ANY;
    return bearing;
}

const char *foundations_id(Foundations allowed) {
    static const char *const IDS[] = {"unknown", "piles", "piles_or_raft", "any"};
    return IDS[allowed];
}
