#include "pipeline/run/assess_lot.h"

#include "base/number.h"
#include "pipeline/ingest/levels.h"
#include "pipeline/ingest/limits.h"
#include "pipeline/run/lot_water.h"
#include "pipeline/run/shares.h"

/* A lot and a hole on it are never this far apart; a slip in a digit or a datum puts them so. */
static const double FAR_FROM_LOT_M = 300.0;

/* The surveys made on the lot. */
typedef struct {
    const Record *records;
    const Survey *const *surveys; /* of the same records */
    size_t count;
} Own;

static Own own_of(const GArray *read, Arena *arena) {
    Record *records = ARENA_NEW(arena, Record, read->len);
    const Survey **surveys = ARENA_NEW(arena, const Survey *, read->len);
    for (guint i = 0; i < read->len; i++) {
        records[i] = g_array_index(read, Record, i);
        surveys[i] = &records[i].survey;
    }
    return (Own){records, surveys, read->len};
}

/* `lent` is the place of a borrowed boring, and NULL for the lot's own survey. */
static void evaluate_survey(Finding *finding, const LotResult *result, Own own, const Record *record,
                            const Finding *support, const Neighbour *lent) {
    const Lot *lot = result->lot;
    bool borrowed = lent != NULL;
    finding->record = record;
    finding->support = support ? support->record : NULL;
    finding->borrowed = borrowed;
    finding->distance_m =
        known_or(position_distance_m(lot->position, record->survey.position), lent ? lent->distance_m : NAN);
    Site site = basis_site(result->basis, &record->survey, support ? &support->record->survey : NULL,
                           borrowed, lot->water_m, lot->fill_m);
    const Finding *lender = borrowed ? finding : support;
    site.boring_is_near =
        lender && (!lender->borrowed || lender->distance_m <= result->basis->boring_reach_m);
    site.on_lot = own.surveys;
    site.on_lot_count = own.count;
    lot_water_set(&site, finding, result, own.records, own.count);
    evaluate(&finding->evaluation, result->basis, &site,
             arena_keep(result->problems.arena, g_malloc(evaluation_bytes(result->basis, &site))));
}

static const Verdict *verdict_in(const Finding *finding) {
    return evaluation_verdict(&finding->evaluation);
}

/* Among findings without a rank, the one that leaves the least unknown stands for them. */
static const Finding *worst_of(const Finding *findings, size_t count) {
    const Finding *worst = count ? findings : NULL;
    for (size_t i = 1; i < count; i++) {
        const Verdict *next = verdict_in(&findings[i]), *held = verdict_in(worst);
        if (verdict_governs(next, held) || (!verdict_ranked(held) && next->unknown_m < held->unknown_m))
            worst = &findings[i];
    }
    return worst;
}

/* The borings that a lot may borrow, nearest first. */
typedef struct {
    const LotSet *lot_set;
    BoringCache *boring_cache;
    Neighbour candidates[MAX_CANDIDATES];
    size_t count;
} Lenders;

/* Sets `finding` to the candidate, if that is enough for a rank. */
static bool borrow(Finding *finding, LotResult *result, Own own, const Lenders *lenders, size_t candidate) {
    Share share = lenders->lot_set->lent[lenders->candidates[candidate].item];
    const CachedFile *file =
        boring_cache_get(lenders->boring_cache, lenders->lot_set->catalog->job, share.source);
    const Record *boring = file->problems.errors == 0 ? share_record(file, share) : NULL;
    if (boring)
        evaluate_survey(finding, result, own, boring, NULL, &lenders->candidates[candidate]);
    if (!boring || !verdict_ranked(verdict_in(finding)))
        return false;
    shares_add_problems(&result->problems, file, &share, 1);
    return true;
}

static Place lender_place(const Lenders *lenders, size_t candidate) {
    return share_place(lenders->lot_set->lent[lenders->candidates[candidate].item]);
}

static const char *lender_distance(const Lenders *lenders, size_t candidate, Arena *arena) {
    return number_fixed(arena, lenders->candidates[candidate].distance_m, 0);
}

/* Returns the candidate that was borrowed, or their count if none is enough for a rank. */
static size_t borrow_nearest(Finding *finding, LotResult *result, Own own, const Lenders *lenders) {
    size_t i = 0;
    for (; i < lenders->count && !borrow(finding, result, own, lenders, i); i++)
        problem_warning(&result->problems, lender_place(lenders, i), "boring_not_lent", "distance",
                        lender_distance(lenders, i, result->problems.arena), NULL);
    return i;
}

static void evaluate_own_surveys(LotResult *result, Own own, SurveyKind kind, const Finding *support) {
    for (size_t i = 0; i < own.count; i++) {
        const Record *record = &own.records[i];
        if (record->survey.kind != kind)
            continue;
        Finding *finding = &result->findings[result->finding_count++];
        evaluate_survey(finding, result, own, record, support, NULL);
        spread_add(&result->spread, verdict_in(finding));
        Place place = {record->file, NULL, 0};
        const Verdict *verdict = verdict_in(finding);
        const char *point =
            *record->point ? arena_printf(result->problems.arena, " (%s)", record->point) : "";
        if (!verdict_ranked(verdict) && verdict->gaps_reach_c)
            problem_warning(&result->problems, place, "survey_too_short", "point", point, NULL);
        else if (!verdict_ranked(verdict))
            problem_warning(&result->problems, place, "plasticity_untested", "point", point, NULL);
        if (levels_differ(record->elevation_m, result->lot->ground_level_m))
            problem_warning(&result->problems, place, "survey_level_differs", "collar",
                            number_short(result->problems.arena, record->elevation_m), "ground",
                            number_short(result->problems.arena, result->lot->ground_level_m), NULL);
        if (finding->distance_m > FAR_FROM_LOT_M ||
            outline_is_far_from(&result->lot->outline, record->survey.position))
            problem_warning(&result->problems, place, "survey_far_from_lot", "distance",
                            number_grouped(result->problems.arena, finding->distance_m), NULL);
        if (!position_known(result->position))
            result->position = record->survey.position;
    }
}

static DesignInput design_input_at(const LotResult *result, const Finding *finding) {
    DesignInput input = evaluation_design_input(&finding->evaluation, result->basis, &result->lot->house);
    input.drain_pitch_m = result->lot->drain_pitch_m;
    input.compaction_pitch_m = result->lot->compaction_pitch_m;
    return input;
}

static void design_works(LotResult *result) {
    DesignInput input = design_input_at(result, result->governing);
    DesignInput *others = ARENA_NEW(result->problems.arena, DesignInput, result->finding_count);
    input.others = others;
    for (const Finding *finding = result->findings; finding < result->findings + result->finding_count;
         finding++)
        if (result_is_other_point(result, finding))
            others[input.other_count++] = design_input_at(result, finding);
    plan_make(&result->plan, &input, result->lot->lateral_flow, &result->basis->prices);
}

static void screen_and_plan(LotResult *result) {
    JudgedLot judged = result_judged(result);
    for (size_t i = 0; i < judged.count; i++)
        if (lot_water_warn(result, &result->findings[i]) && known(result->lot->water_m))
            break; /* one row, one warning */
    const Lot *lot = result->lot;
    const Basis *basis = result->basis;
    const Evaluation *evaluation = result->governing ? &result->governing->evaluation : NULL;
    if (!evaluation) {
        result->status = STATUS_UNDETERMINED;
        result->screening =
            screen(lot->landform.landform, known_or(lot->water_m, basis->given_water_m) + lot->fill_m, NULL);
        result->sensitivity = (Sensitivity){.firmness = FIRMNESS_GAPS, .rank_c_gal = NAN};
        plan_make(&result->plan, NULL, lot->lateral_flow, &basis->prices);
    } else {
        bool assumed = evaluation->site.water_m.origin == ORIGIN_ASSUMED;
        if (assumed)
            problem_warning(&result->problems, (Place){result->governing->record->file, NULL, 0},
                            "water_assumed", "depth",
                            number_short(result->problems.arena, evaluation->site.water_m.value), NULL);
        result->status = evaluation_verdict(evaluation)->status;
        result->screening =
            screen(lot->landform.landform, assumed ? NAN : evaluation->profile.water_m, &evaluation->profile);
        result->disagreement =
            screening_disagreement(&result->screening, lot->history, evaluation_verdict(evaluation));
        result->sensitivity = basis_sensitivity(basis, judged);
        design_works(result);
    }
    result->advice = course_decide(&result->plan, judged, &result->sensitivity, lot->lateral_flow, basis);
    result->survey_bill = survey_bill(&result->advice.survey, &basis->prices);
}

/* `lent` is NULL for a lot that borrows nothing. */
static void judge(LotResult *result, Own own, const Finding *lent, const LotSet *lot_set,
                  const LotEntry *entry) {
    result->findings = ARENA_NEW(result->problems.arena, Finding, own.count + 1);
    Finding *borrowed = &result->findings[own.count];
    if (lent)
        *borrowed = *lent;
    evaluate_own_surveys(result, own, SURVEY_BORING, NULL);
    evaluate_own_surveys(result, own, SURVEY_SWS,
                         lent ? borrowed : worst_of(result->findings, result->finding_count));
    result->governing = worst_of(result->findings, result->finding_count);
    if (lent) {
        result->finding_count++;
        result->governing = result->governing ? result->governing : borrowed;
    }
    if (!result->governing && !entry->must_not_borrow)
        problem_warning(&result->problems, (Place){NULL, NULL, 0},
                        position_known(entry->lot.position) || entry->lot.outline.local
                            ? "no_survey"
                            : "no_survey_or_position",
                        "radius", number_short(result->problems.arena, lot_set->radius_m), NULL);
    screen_and_plan(result);
}

/* A copy with a list of problems of its own. */
static LotResult trial_of(const LotResult *result) {
    LotResult trial = *result;
    trial.problems = (Problems){.arena = result->problems.arena};
    problems_add_all(&trial.problems, &result->problems);
    return trial;
}

static bool has_grading(const Survey *boring) {
    for (size_t i = 0; i < boring->sample_count; i++)
        if (known(boring->samples[i].fc_pct))
            return true;
    return false;
}

static bool is_tested_throughout(const Evaluation *boring) {
    for (const Slice *slice = boring->profile.slices; slice < profile_end(&boring->profile); slice++)
        if (slice_is_unknown(slice) || slice_has_default_fines(slice) ||
            slice_has_untested_plasticity(slice, &boring->site))
            return false;
    return true;
}

static bool has_better_rank(const LotResult *a, const LotResult *b) {
    return result_has_rank(a) && result_has_rank(b) &&
           verdict_in(a->governing)->worst.rank < verdict_in(b->governing)->worst.rank;
}

/* A lot borrows the nearest boring. But it is not told to buy one while another within reach has the
 * laboratory tests that answer it. Returns what assess_lot() does. */
static size_t borrow_and_judge(LotResult *result, Own own, const LotSet *lot_set, const LotEntry *entry,
                               BoringCache *boring_cache) {
    Lenders lenders = {.lot_set = lot_set, .boring_cache = boring_cache};
    lenders.count = lot_set_candidates(lot_set, entry, lenders.candidates);
    Finding lent;
    size_t nearest = borrow_nearest(&lent, result, own, &lenders), next = nearest + 1;
    LotResult unjudged = trial_of(result);
    judge(result, own, nearest < lenders.count ? &lent : NULL, lot_set, entry);
    double reach_m = result->basis->boring_reach_m;
    if (!need_is_boring(result->advice.survey.need) || nearest == lenders.count ||
        lenders.candidates[nearest].distance_m > reach_m)
        return next;
    result->tested_boring_failed = is_tested_throughout(&lent.evaluation);
    for (; next < lenders.count && lenders.candidates[next].distance_m <= reach_m; next++) {
        LotResult trial = trial_of(&unjudged);
        if (!borrow(&lent, &trial, own, &lenders, next) || !has_grading(&lent.record->survey))
            continue;
        judge(&trial, own, &lent, lot_set, entry);
        if (need_is_boring(trial.advice.survey.need)) {
            result->tested_boring_failed =
                result->tested_boring_failed || is_tested_throughout(&lent.evaluation);
            continue;
        }
        if (has_better_rank(&trial, result))
            problem_warning(&trial.problems, lender_place(&lenders, nearest), "boring_passed_over",
                            "distance", lender_distance(&lenders, nearest, trial.problems.arena), "rank",
                            rank_id(verdict_in(result->governing)->worst.rank), "file", lent.record->file,
                            NULL);
        *result = trial;
        break;
    }
    return next + 1;
}

static void weigh_risk(LotResult *result) {
    const Basis *basis = result->basis;
    const Lot *lot = result->lot;
    Range gal = damage_gal_of(result_judged(result), &basis->rules, &basis->scenarios[SCENARIO_MEDIUM],
                              &basis->risk.damage);
    result->risk = risk_of(gal, lot->shaking.source ? &lot->shaking.chances : NULL, &basis->risk);
    const Option *option = plan_budget(&result->plan);
    risk_weigh(&result->risk, result->plan.repair_yen, option ? option->works.total_yen : (Range){NAN, NAN},
               &basis->risk);
}

static void read_levels(LotResult *result, const Job *job, const Source *source) {
    Problems found = {.arena = result->problems.arena, .limit = MAX_PROBLEMS_PER_FILE};
    Input input = {.arena = found.arena, .problems = &found};
    Levels levels = {.file = source->name, .fingerprint = source->digest};
    Book book;
    if (source_load(job, source, &input) && book_read(&input, &book) &&
        levels_read(&input, &book, &levels.floor))
        result->levels = arena_copy(input.arena, &levels, sizeof levels);
    problems_add_all(&result->problems, &found);
}

static void plan_repair(LotResult *result) {
    const Lot *lot = result->lot;
    if (!result->levels) {
        if (damage_seen(&lot->damage))
            problem_warning(&result->problems, lot->place, "damage_without_levels", NULL);
        return;
    }
    TiltedHouse tilted = {
        result->levels->floor, lot->damage,       lot->house,
        lot->history,          lot->lateral_flow, result->governing ? &result->governing->evaluation : NULL};
    Repair *repair = ARENA_NEW(result->problems.arena, Repair, 1);
    repair_plan(repair, &tilted, result->basis);
    result->repair = repair;
}

size_t assess_lot(LotResult *result, const LotSet *lot_set, const LotEntry *entry, BoringCache *boring_cache,
                  Arena *arena) {
    const Job *job = lot_set->catalog->job;
    *result = (LotResult){.lot = &entry->lot,
                          .basis = job->basis,
                          .status = STATUS_ERROR,
                          .position = entry->lot.position,
                          .problems = {.arena = arena},
                          .risk = risk_unknown()};
    problems_add_all(&result->problems, &entry->problems);
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    boring_cache_trim(boring_cache);
    entry_read_surveys(&result->problems, job, entry, boring_cache, records);
    if (entry->levels)
        read_levels(result, job, entry->levels);
    if (result->problems.errors > 0)
        return 0;

    size_t tried = borrow_and_judge(result, own_of(records, arena), lot_set, entry, boring_cache);
    if (result_has_rank(result))
        weigh_risk(result);
    plan_repair(result);
    return tried;
}
