#include "pipeline/run/assess_lot.h"

#include "base/number.h"
#include "pipeline/ingest/levels.h"
#include "pipeline/ingest/limits.h"

/* A lot and a hole on it are never this far apart; a slip in a digit or a datum puts them so. */
static const double FAR_FROM_LOT_M = 300.0;

static void evaluate_survey(Finding *finding, const LotResult *result, const Record *record,
                            const Record *support, bool borrowed) {
    const Lot *lot = result->lot;
    finding->record = record;
    finding->support = support;
    finding->borrowed = borrowed;
    finding->distance_m = position_distance_m(lot->position, record->survey.position);
    Site site = basis_site(result->basis, &record->survey, support ? &support->survey : NULL, borrowed,
                           lot->water_m, lot->fill_m);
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

/* Sets `finding` to the nearest boring that is enough for a rank, if there is one. */
static size_t borrow_boring(Finding *finding, LotResult *result, const LotSet *lot_set, const LotEntry *entry,
                            BoringCache *boring_cache) {
    Neighbour candidates[MAX_CANDIDATES];
    size_t count = lot_set_candidates(lot_set, entry, candidates);
    for (size_t i = 0; i < count; i++) {
        const CachedBoring *lent = boring_cache_get(boring_cache, lot_set->catalog, candidates[i].item);
        if (lent->boring)
            evaluate_survey(finding, result, lent->boring, NULL, true);
        if (lent->boring && verdict_ranked(verdict_in(finding))) {
            problems_add_all(&result->problems, &lent->problems);
            return i + 1;
        }
        problem_warning(&result->problems, (Place){lent->source->name, NULL, 0}, "boring_not_lent",
                        "distance", number_fixed(result->problems.arena, candidates[i].distance_m, 0), NULL);
    }
    finding->record = NULL;
    return count + 1;
}

static void evaluate_own_surveys(LotResult *result, const GArray *records, SurveyKind kind,
                                 const Finding *support) {
    for (guint i = 0; i < records->len; i++) {
        const Record *record = &g_array_index(records, Record, i);
        if (record->survey.kind != kind)
            continue;
        Finding *finding = &result->findings[result->finding_count++];
        record = arena_copy(result->problems.arena, record, sizeof *record);
        evaluate_survey(finding, result, record, support ? support->record : NULL, false);
        spread_add(&result->spread, verdict_in(finding));
        Place place = {record->file, NULL, 0};
        if (!verdict_ranked(verdict_in(finding)))
            problem_warning(
                &result->problems, place, "survey_too_short", "point",
                *record->point ? arena_printf(result->problems.arena, " (%s)", record->point) : "", NULL);
        if (finding->distance_m > FAR_FROM_LOT_M)
            problem_warning(&result->problems, place, "survey_far_from_lot", "distance",
                            number_grouped(result->problems.arena, finding->distance_m), NULL);
        if (!position_known(result->position))
            result->position = record->survey.position;
    }
}

static void screen_and_plan(LotResult *result) {
    const Lot *lot = result->lot;
    const Basis *basis = result->basis;
    const Evaluation *evaluation = result->governing ? &result->governing->evaluation : NULL;
    if (!evaluation) {
        result->status = STATUS_UNDETERMINED;
        result->screening =
            screen(lot->landform.landform, known_or(lot->water_m, basis->given_water_m) + lot->fill_m, NULL);
        result->sensitivity =
            (Sensitivity){.firmness = FIRMNESS_GAPS, .rank_c_gal = NAN, .advice = {NEED_FIRST_SURVEY, NAN}};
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
        result->sensitivity = evaluation_sensitivity(evaluation, basis);
        DesignInput input = evaluation_design_input(evaluation, basis, &lot->house);
        input.drain_pitch_m = lot->drain_pitch_m;
        input.compaction_pitch_m = lot->compaction_pitch_m;
        plan_make(&result->plan, &input, lot->lateral_flow, &basis->prices);
    }
    result->survey_bill = survey_bill(result->sensitivity.advice.need, &basis->prices);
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
                          .problems = {.arena = arena}};
    problems_add_all(&result->problems, &entry->problems);
    g_autoptr(GArray) records = g_array_new(FALSE, FALSE, sizeof(Record));
    for (size_t i = 0; i < entry->own_count; i++)
        source_read_surveys(job, entry->own[i], arena, &result->problems, records);
    if (entry->levels)
        read_levels(result, job, entry->levels);
    if (result->problems.errors > 0)
        return 0;

    result->findings = ARENA_NEW(arena, Finding, records->len + 1);
    Finding *borrowed = &result->findings[records->len];
    size_t tried = borrow_boring(borrowed, result, lot_set, entry, boring_cache);
    evaluate_own_surveys(result, records, SURVEY_BORING, NULL);
    evaluate_own_surveys(result, records, SURVEY_SWS,
                         borrowed->record ? borrowed : worst_of(result->findings, result->finding_count));
    result->governing = worst_of(result->findings, result->finding_count);
    if (borrowed->record) {
        result->finding_count++;
        result->governing = result->governing ? result->governing : borrowed;
    }
    if (!result->governing)
        problem_warning(&result->problems, (Place){NULL, NULL, 0},
                        position_known(entry->lot.position) ? "no_survey" : "no_survey_or_position", "radius",
                        number_short(arena, lot_set->radius_m), NULL);
    screen_and_plan(result);
    plan_repair(result);
    return tried;
}
