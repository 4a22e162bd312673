#include "pipeline/store/surveys.h"

#include "calc/hazard_map/holes.h"
#include "report/document/style.h"

#include <string.h>

typedef struct SurveyRow {
    const Record *record;
    Position position;
    gint64 log;
    bool borrowed, confidential;
    Verdict verdicts[MAX_SCENARIOS];
} SurveyRow;

/* FNV-1a, a centimetre or a hundredth of a blow at a time. */
static guint64 mixed(guint64 hash, double value) {
    return (hash ^ (guint64)(isfinite(value) ? llround(value * 100.0) : -1)) * 0x100000001B3U;
}

/* The same for a hole that was delivered twice, whatever its name and its file's format. */
static gint64 log_digest(const Survey *survey) {
    guint64 hash = 0xCBF29CE484222325U;
    for (const Layer *layer = survey->layers; layer != survey->layers + survey->layer_count; layer++)
        hash = mixed(hash, layer->bottom_m);
    for (const Test *test = survey->tests; test != survey->tests + survey->test_count; test++)
        hash = mixed(mixed(mixed(mixed(hash, test->depth_m), test->n), test->wsw_kn), test->nsw);
    return (gint64)(hash >> 1);
}

/* A map shows the ground as it was surveyed: without one lot's planned fill, or a borrower's water table. */
static void judge_as_found(SurveyRow *row, const LotResult *result, const Finding *finding) {
    const Lot *lot = result->lot;
    const Basis *basis = result->basis;
    bool altered = lot->fill_m != 0.0 || (finding->borrowed && known(lot->water_m));
    Site site = finding->evaluation.site;
    if (altered && finding->borrowed)
        site = basis_site(basis, site.survey, site.support, false, NAN, 0.0);
    site.fill_m = 0.0;
    for (size_t i = 0; i < basis->scenario_count; i++)
        row->verdicts[i] = altered ? verdict_of_site(&site, &basis->rules, &basis->scenarios[i])
                                   : finding->evaluation.outcomes[i].verdict;
}

SurveyRows surveys_of(const LotResult *result, Arena *arena) {
    const Lot *lot = result->lot;
    size_t count = result->status == STATUS_ERROR ? 0 : result->finding_count;
    SurveyRow *rows = ARENA_NEW(arena, SurveyRow, count);
    for (size_t i = 0; i < count; i++) {
        const Finding *finding = &result->findings[i];
        const Survey *survey = &finding->record->survey;
        bool personal = *lot->owner || *lot->address || *lot->email;
        rows[i] =
            (SurveyRow){.record = finding->record,
                        .position = position_known(survey->position) || finding->borrowed ? survey->position
                                                                                          : result->position,
                        .log = log_digest(survey),
                        .borrowed = finding->borrowed,
                        .confidential = !finding->record->credit && (personal || finding->borrowed)};
        judge_as_found(&rows[i], result, finding);
    }
    return (SurveyRows){rows, count, result->basis->scenario_count};
}

void surveys_put(Database *store, const char *lot_id, SurveyRows surveys) {
    DATABASE_RUN(store, "DELETE FROM surveys WHERE lot_id = ?", "k", lot_id);
    for (size_t i = 0; i < surveys.count; i++)
        for (size_t scenario = 0; scenario < surveys.scenario_count; scenario++) {
            const SurveyRow *row = &surveys.rows[i];
            const Record *record = row->record;
            const Verdict *verdict = &row->verdicts[scenario];
            bool ranked = verdict_ranked(verdict);
            DATABASE_RUN(
                store, "INSERT INTO surveys VALUES (?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?,?)", "kiikksssddiiissdd",
                lot_id, (gint64)i + 1, (gint64)scenario, survey_kind_id(record->survey.kind), record->file,
                record->point, record->date, record->credit, row->position.lat, row->position.lon, row->log,
                (gint64)row->borrowed, (gint64)row->confidential,
                ranked ? rank_id(verdict->worst.rank) : NULL, ranked ? rank_id(verdict->best.rank) : NULL,
                ranked ? verdict->best.pl : NAN, ranked ? verdict->worst.pl : NAN);
        }
}

enum {
    SCENARIO,
    LAT,
    LON,
    LOG,
    BORROWED,
    CONFIDENTIAL,
    RANK,
    PL,
    PL_WORST,
    KIND,
    FILE_NAME,
    POINT,
    DATE,
    CREDIT
};

static void add_hole(sqlite3_stmt *row, Position position, GArray *holes, GArray *labels, Arena *arena) {
    Hole hole = {.position = position,
                 .log = (uint64_t)sqlite3_column_int64(row, LOG),
                 .borrowed = sqlite3_column_int(row, BORROWED),
                 .confidential = sqlite3_column_int(row, CONFIDENTIAL),
                 .readings = readings_none(),
                 .item = labels->len};
    HoleLabel label = {
        strcmp(column_text(row, KIND), survey_kind_id(SURVEY_SWS)) == 0 ? SURVEY_SWS : SURVEY_BORING,
        arena_text(arena, column_text(row, FILE_NAME)), arena_text(arena, column_text(row, POINT)),
        arena_text(arena, column_text(row, DATE)), arena_text(arena, column_text(row, CREDIT))};
    g_array_append_val(holes, hole);
    g_array_append_val(labels, label);
}

size_t surveys_get(Database *store, const Basis *basis, GArray *holes, GArray *labels, Arena *arena) {
    sqlite3_stmt *row = database_query(
        store,
        "SELECT scenario, lat, lon, log, borrowed, confidential, rank, pl, pl_worst, kind, file, point, date,"
        " credit FROM surveys ORDER BY lot_id, number, scenario",
        "");
    size_t unplaced = 0;
    while (database_row(store, row)) {
        size_t scenario = (size_t)sqlite3_column_int(row, SCENARIO);
        Position position = {column_number(row, LAT), column_number(row, LON)};
        if (!position_known(position)) {
            unplaced += scenario == 0;
            continue;
        }
        if (scenario == 0)
            add_hole(row, position, holes, labels, arena);
        Rank rank = rank_named(column_text(row, RANK));
        Verdict verdict = {.best.pl = column_number(row, PL),
                           .worst = {.rank = rank, .pl = column_number(row, PL_WORST)}};
        if (rank < RANK_COUNT && scenario < basis->scenario_count && holes->len > 0)
            readings_set(&g_array_index(holes, Hole, holes->len - 1).readings, scenario,
                         basis->scenarios[scenario].level2, &verdict);
    }
    return unplaced;
}
