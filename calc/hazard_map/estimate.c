#include "calc/hazard_map/estimate.h"

#include "calc/hazard_map/holes.h"

static const double CAUTIOUS_SHARE = 0.25;

int estimate_level(Estimator estimator, const NeighbourLevel *levels, size_t count, double least_m) {
    if (estimator == ESTIMATE_NEAREST)
        return levels[0].level;
    double weights[MAX_LEVELS] = {0}, total = 0.0;
    for (size_t i = 0; i < count; i++) {
        double weight = least_m / fmax(levels[i].distance_m, least_m);
        weights[levels[i].level] += estimator == ESTIMATE_VOTE ? weight * weight : weight;
        total += weight;
    }
    int level = MAX_LEVELS - 1;
    if (estimator == ESTIMATE_VOTE) {
        for (int next = level; next-- > 0;)
            level = weights[next] > weights[level] ? next : level;
        return level;
    }
    double needed = estimator == ESTIMATE_CAUTIOUS ? CAUTIOUS_SHARE * total : 0.0, reached = weights[level];
    while (level > 0 && (reached == 0.0 || reached < needed))
        reached += weights[--level];
    return level;
}
