#include "calc/liquefaction/verdict.h"

static const double UNKNOWN_STRAIN_PCT = 8.0;

Rank rank_of(const Rules *rules, double h1_m, double pl, double dcy_cm) {
    if (h1_m > 5.0)
        return RANK_A;
    /* Sums of millimetres land a hair under a round limit that they reach exactly. */
    bool severe = (rules->index != INDEX_DCY && pl >= 5.0 - 1e-9) ||
                  (rules->index != INDEX_PL && dcy_cm >= rules->dcy_limit_cm - 1e-9);
    if (h1_m > 3.0)
        return severe ? RANK_B2 : RANK_B1;
    return severe ? RANK_C : RANK_B3;
}

double slice_pl(const Slice *slice, double fl, double treated_m) {
    double top_m = fmax(slice->top_m, treated_m);
    if (!(fl <= 1.0) || top_m >= slice->bottom_m)
        return 0.0;
    return (1.0 - fl) * (10.0 - 0.25 * (top_m + slice->bottom_m)) * (slice->bottom_m - top_m);
}

static bool is_soft(const Rules *rules, const Slice *slice, const Safety *safety, bool gaps_fail) {
    bool unassessed_soil = slice->role == ROLE_FINE || slice->role == ROLE_OLD || safety->outside_standard;
    return unassessed_soil && (known(slice->n.value) ? slice->n.value <= rules->soft_n : gaps_fail);
}

static Indices indices_of(const Profile *profile, const Safety *safety, const Rules *rules, double treated_m,
                          bool gaps_fail) {
    Indices indices = {.h1_m = ASSESSED_DEPTH_M};
    double soft_m = ASSESSED_DEPTH_M;
    for (size_t i = 0; i < profile->count; i++) {
        const Slice *slice = &profile->slices[i];
        double top_m = fmax(slice->top_m, treated_m);
        double thickness_m = slice->bottom_m - top_m;
        if (thickness_m <= 0.0)
            continue;
        /* Dcy is AIJ's, so a gap adds to it even where the standard in use would not assess the soil. */
        bool failed_gap = gaps_fail && slice_is_unknown(slice);
        double fl = failed_gap && !safety[i].outside_standard ? 0.0 : safety[i].fl;
        indices.dcy_cm += (failed_gap ? UNKNOWN_STRAIN_PCT : safety[i].strain_pct) * thickness_m;
        if (fl <= 1.0) {
            indices.h1_m = fmin(indices.h1_m, top_m);
            indices.h2_m += thickness_m;
            indices.pl += slice_pl(slice, fl, treated_m);
        } else if (is_soft(rules, slice, &safety[i], gaps_fail)) {
            soft_m = fmin(soft_m, top_m);
        }
    }
    indices.h2_m = round_mm(indices.h2_m);
    Rank by_sand = rank_of(rules, indices.h1_m, indices.pl, indices.dcy_cm);
    if (rules->soft_clay_ends_h1 && indices.h2_m > 0.0)
        indices.h1_m = fmin(indices.h1_m, soft_m);
    indices.rank = rank_of(rules, indices.h1_m, indices.pl, indices.dcy_cm);
    indices.soft_clay_decided = indices.rank != by_sand;
    return indices;
}

Verdict verdict_of(const Profile *profile, const Safety *safety, const Rules *rules, double treated_m) {
    Verdict verdict = {.best = indices_of(profile, safety, rules, treated_m, false),
                       .worst = indices_of(profile, safety, rules, treated_m, true)};
    verdict.unknown_m = round_mm(verdict.worst.h2_m - verdict.best.h2_m);
    if (verdict.best.rank == RANK_A && verdict.worst.rank == RANK_C)
        verdict.status = STATUS_UNDETERMINED;
    else
        verdict.status = verdict.best.rank == verdict.worst.rank ? STATUS_OK : STATUS_PARTIAL;
    return verdict;
}

Verdict verdict_of_site(const Site *site, const Rules *rules, const Scenario *scenario) {
    Slice slices[profile_capacity(site)];
    Profile profile = profile_build(site, slices);
    Safety safety[profile.count];
    safety_compute(&profile, rules, rules->standard, shaking_of(scenario, rules, &profile), safety);
    return verdict_of(&profile, safety, rules, 0.0);
}

bool verdict_ranked(const Verdict *verdict) {
    return verdict->status == STATUS_OK || verdict->status == STATUS_PARTIAL;
}

bool verdict_governs(const Verdict *a, const Verdict *b) {
    if (!verdict_ranked(a) || !verdict_ranked(b))
        return verdict_ranked(a);
    if (a->worst.rank != b->worst.rank)
        return a->worst.rank > b->worst.rank;
    return a->best.pl > b->best.pl;
}

const char *rank_id(Rank rank) {
    static const char *const IDS[RANK_COUNT] = {"A", "B1", "B2", "B3", "C"};
    return IDS[rank];
}

const char *status_id(Status status) {
    static const char *const IDS[STATUS_COUNT] = {"ok", "partial", "undetermined", "error"};
    return IDS[status];
}
