/* The indices and the rank. Depth z and thickness t are in m. Of the sources, 人見's
 * 宅地耐震設計における地盤の液状化評価法に関する研究 was seen; the MLIT and AIJ texts were not. */
#include "calc/liquefaction/verdict.h"

/* Rank (判定区分): MLIT 宅地の液状化被害可能性判定に係る技術指針, 2013.
 *
 *     H1                 PL < 5 and Dcy < 5 cm     Otherwise
 *     over 5 m                    A                    A
 *     over 3 m, to 5 m            B1                   B2
 *     to 3 m                      B3                   C
 *
 * For level ground under the medium earthquake. The 5 cm is a setting (unconfirmed). By default the worse of
 * PL and Dcy decides (ours); `rules->index` can name one alone. An unknown index counts as at its worst. */
Rank rank_of(const Rules *rules, double h1_m, double pl, double dcy_cm) {
    if (h1_m > 5.0)
        return RANK_A;
    bool severe = is_severe(rules, pl, dcy_cm);
    if (h1_m > 3.0)
        return severe ? RANK_B2 : RANK_B1;
    return severe ? RANK_C : RANK_B3;
}

bool is_severe(const Rules *rules, double pl, double dcy_cm) {
    /* Rounding can leave a sum just under a limit that it reaches exactly. */
    return (rules->index != INDEX_DCY && !(pl < 5.0 - 1e-9)) ||
           (rules->index != INDEX_PL && !(dcy_cm < rules->dcy_limit_cm - 1e-9));
}

/* One slice's share of the liquefaction index PL (液状化指数): 人見, section 3.
 *
 *     PL = ∫ F·(10 − 0.5·z) dz from 0 to 20 m     F = 1 − FL for FL ≤ 1, and 0 above
 *
 * FL is uniform in a slice, so its share is exactly F·(10 − 0.5·z)·t at its middle depth z. A slice that is
 * not assessed has no FL and no share; indices_of() gives unknown ground an FL of 0. */
double slice_pl(const Slice *slice, double fl, double treated_m) {
    double top_m = fmax(slice->top_m, treated_m);
    if (!(fl <= 1.0) || top_m >= slice->bottom_m)
        return 0.0;
    return (1.0 - fl) * (10.0 - 0.25 * (top_m + slice->bottom_m)) * (slice->bottom_m - top_m);
}

/* Soft clay (軟弱粘性土), which is not counted as crust: saturated soil that is not assessed, other than
 * rock, with N ≤ 2 by default (unconfirmed). Without N it is soft when the gaps are taken at their worst. */
bool slice_is_soft(const Rules *rules, const Slice *slice, const Safety *safety, bool gaps_fail) {
    bool unassessed_soil = slice->role == ROLE_FINE || slice->role == ROLE_OLD || safety->outside_standard;
    return unassessed_soil && (known(slice->n.value) ? slice->n.value <= rules->soft_n : gaps_fail);
}

/* The indices of the ground below `treated_m`, down to 20 m. A slice liquefies at FL ≤ 1.
 *
 *     H1  = top of the first liquefying slice, or 20     非液状化層厚, m
 *     H2  = Σ t over the liquefying slices               液状化層厚, m
 *     PL  = Σ slice_pl()                                 液状化指数
 *     Dcy = Σ γcy·t                                      地表変位量, cm from γcy in %
 *
 * Dcy is that of AIJ 建築基礎構造設計指針, and sums the slices that liquefy by AIJ under any standard. Where
 * something liquefies, H1 also ends at the first soft clay (unconfirmed). With `gaps_fail`, unknown ground
 * has FL 0 and γcy 8 % (ours). With `nonplastic`, sand whose plasticity is open is assessed with its own N
 * (ours). Checked against the worked boring of AIJ 2019. */
static Indices indices_of(const Profile *profile, const Safety *safety, const Rules *rules, double treated_m,
                          bool gaps_fail, bool nonplastic) {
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
        if (nonplastic && slice->plasticity_open) {
            fl = safety[i].open_fl;
            indices.dcy_cm += safety[i].open_strain_pct * thickness_m;
        }
        if (fl <= 1.0) {
            indices.h1_m = fmin(indices.h1_m, top_m);
            indices.h2_m += thickness_m;
            indices.pl += slice_pl(slice, fl, treated_m);
        } else if (slice_is_soft(rules, slice, &safety[i], gaps_fail)) {
            soft_m = fmin(soft_m, top_m);
        }
    }
    indices.h2_m = round_mm(indices.h2_m);
    indices.h1_by_sand_m = indices.h1_m;
    indices.rank_by_sand = rank_of(rules, indices.h1_m, indices.pl, indices.dcy_cm);
    if (rules->soft_clay_ends_h1 && indices.h2_m > 0.0)
        indices.h1_m = fmin(indices.h1_m, soft_m);
    indices.rank = rank_of(rules, indices.h1_m, indices.pl, indices.dcy_cm);
    indices.soft_clay_decided = indices.rank != indices.rank_by_sand;
    return indices;
}

/* The status (ours): ok where the ranks with the gaps firm and liquefied agree, undetermined where they are
 * A and C, and otherwise partial. */
Verdict verdict_of(const Profile *profile, const Safety *safety, const Rules *rules, double treated_m) {
    Indices best = indices_of(profile, safety, rules, treated_m, false, false);
    Indices gaps = indices_of(profile, safety, rules, treated_m, true, false);
    Verdict verdict = {.best = best, .worst = gaps, .unknown_m = round_mm(gaps.h2_m - best.h2_m)};
    verdict.gaps_reach_c = (gaps.rank == RANK_C && best.rank != RANK_C) ||
                           (gaps.rank_by_sand == RANK_C && best.rank_by_sand != RANK_C);
    for (size_t i = 0; i < profile->count; i++)
        if (safety[i].open_fl <= 1.0 || safety[i].open_strain_pct > 0.0)
            verdict.plasticity_open_m +=
                overlap_m(profile->slices[i].top_m, profile->slices[i].bottom_m, treated_m, ASSESSED_DEPTH_M);
    if (verdict.plasticity_open_m > 0.0)
        verdict.worst = indices_of(profile, safety, rules, treated_m, true, true);
    if (verdict.best.rank == RANK_A && verdict.worst.rank == RANK_C)
        verdict.status = STATUS_UNDETERMINED;
    else
        verdict.status = verdict.best.rank == verdict.worst.rank ? STATUS_OK : STATUS_PARTIAL;
    return verdict;
}

Verdict verdict_of_profile(const Profile *profile, const Rules *rules, const Scenario *scenario) {
    Safety safety[profile->count];
    safety_compute(profile, rules, rules->standard, shaking_of(scenario, rules, profile), safety);
    return verdict_of(profile, safety, rules, 0.0);
}

Verdict verdict_of_site(const Site *site, const Rules *rules, const Scenario *scenario) {
    Slice slices[profile_capacity(site)];
    Profile profile = profile_build(site, slices);
    return verdict_of_profile(&profile, rules, scenario);
}

bool verdict_ranked(const Verdict *verdict) {
    return verdict->status == STATUS_OK || verdict->status == STATUS_PARTIAL;
}

/* 2 for a C that the known sand makes, 1 for any other C of the known ground, else 0. */
static int proof_of_c(const Verdict *verdict) {
    return (verdict->best.rank == RANK_C) + (verdict->best.rank_by_sand == RANK_C);
}

bool verdict_is_worse(const Verdict *a, const Verdict *b) {
    if (a->worst.rank != b->worst.rank)
        return a->worst.rank > b->worst.rank;
    if (proof_of_c(a) != proof_of_c(b))
        return proof_of_c(a) > proof_of_c(b);
    return a->best.pl > b->best.pl;
}

bool verdict_governs(const Verdict *a, const Verdict *b) {
    return verdict_ranked(a) && (!verdict_ranked(b) || verdict_is_worse(a, b));
}

const char *rank_id(Rank rank) {
    static const char *const IDS[RANK_COUNT] = {"A", "B1", "B2", "B3", "C"};
    return IDS[rank];
}

const char *status_id(Status status) {
    static const char *const IDS[STATUS_COUNT] = {"ok", "partial", "undetermined", "error"};
    return IDS[status];
}
