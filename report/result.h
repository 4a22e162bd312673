/* One lot, from its row to its recommendation: what the pipeline hands to every writer. */
#pragma once

#include "calc/countermeasure/plan.h"
#include "calc/evaluation.h"
#include "calc/repair/repair.h"
#include "report/common/problem.h"

/* The landform of a lot, and who says so. */
typedef struct {
    const Landform *landform; /* NULL when unknown */
    const Landform *other;    /* the second landform that the same code covers, or NULL */
    const char *source;       /* an id of `landform_source` in templates/: "row" … */
} LandformFinding;

/* The id of `credit` in templates/ that a source of landforms is owed, or NULL. */
static inline const char *landform_credit(const char *source) {
    return !source                             ? NULL
           : g_str_has_prefix(source, "gsi")   ? "gsi"
           : g_str_has_prefix(source, "jshis") ? "jshis"
                                               : NULL;
}

/* How closely the address search matched an address: not at all, to a town or 丁目, to its 番, to its 号. */
typedef enum {
    PRECISION_UNASKED,
    PRECISION_NONE,
    PRECISION_AREA,
    PRECISION_BLOCK,
    PRECISION_HOUSE
} Precision;

static inline const char *precision_id(Precision precision) {
    static const char *const IDS[] = {"", "none", "area", "block", "house"};
    return IDS[precision];
}

typedef struct {
    Precision precision;
    const char *title; /* the address that was found; this and the position hold from PRECISION_AREA up */
    Position position;
} AddressMatch;

typedef enum { PLACED_BY_ROW, PLACED_BY_SURVEY, PLACED_BY_ADDRESS } PlacedBy;

/* A row of the lot list. Text that is missing is "", a number NAN. */
typedef struct {
    const char *id, *address, *owner, *email;
    Place place; /* its row; no file for a lot that is just a survey file */
    Position position;
    PlacedBy placed_by; /* if the position is known */
    AddressMatch found;
    double water_m, fill_m; /* fill_m is 0 when missing */
    LandformFinding landform;
    Answer history;
    bool lateral_flow;
    House house;
    double drain_pitch_m, compaction_pitch_m; /* a contractor's proposals */
    const char *boring_paths, *sws_paths;     /* as written, with ; between */
    const char *levels_path;
    Damage damage;
    const char *const *extras; /* the unknown columns, in the order of the list's headings */
} Lot;

/* A survey as it was read. */
typedef struct {
    Survey survey;
    const char *file;        /* relative to the job */
    const char *point;       /* the hole's or the sounding's own name; may be "" */
    const char *date;        /* YYYY-MM-DD or "" */
    const char *fingerprint; /* SHA-256 of the file, in hex */
    const char *credit;      /* an id of `credit` in templates/ for public data, or NULL */
    double vertical;         /* the factor on its depths: below 1 for an inclined hole */
} Record;

/* A sheet of floor levels as it was read. */
typedef struct {
    Floor floor;
    const char *file, *fingerprint;
} Levels;

typedef struct {
    const Record *record;
    const Record *support; /* the boring that completes this sounding, or NULL */
    bool borrowed;         /* made on another lot */
    double distance_m;     /* from the lot; NAN when either position is unknown */
    Evaluation evaluation;
} Finding;

typedef struct {
    const Lot *lot;
    const Basis *basis;
    Status status;
    Position position; /* the lot's, else that of one of its own surveys */
    Problems problems; /* with STATUS_ERROR, nothing below this is filled in */

    Finding *findings; /* own borings, own soundings, then the borrowed boring */
    size_t finding_count;
    /* The finding that gives the rank. When the lot is undetermined, the one that came nearest to it: its
     * ground may be drawn, but it has no rank or indices. NULL without a survey. */
    const Finding *governing;
    Spread spread;

    Screening screening;
    Disagreement disagreement;
    Sensitivity sensitivity; /* without a survey, only `advice` and `firmness` */
    Bill survey_bill;        /* for sensitivity.advice */
    Plan plan;

    const Levels *levels; /* these two are NULL for a lot without floor levels */
    const Repair *repair;
} LotResult;

/* Where the result's position came from: "row", "survey" or "address"; "" without one. */
static inline const char *result_position_source(const LotResult *result) {
    static const char *const IDS[] = {"row", "survey", "address"};
    return position_known(result->lot->position) ? IDS[result->lot->placed_by]
           : position_known(result->position)    ? IDS[PLACED_BY_SURVEY]
                                                 : "";
}

/* The lot's verdict under one earthquake; NULL where there is no rank to show. */
static inline const Verdict *result_verdict(const LotResult *result, size_t scenario) {
    if (result->status != STATUS_OK && result->status != STATUS_PARTIAL)
        return NULL;
    const Verdict *verdict = &result->governing->evaluation.outcomes[scenario].verdict;
    return verdict_ranked(verdict) ? verdict : NULL;
}

/* Whether untested ground leaves the indices a range. */
static inline bool verdict_has_gaps(const Verdict *verdict) {
    return verdict->unknown_m > 0.0 || verdict->worst.h1_m < verdict->best.h1_m;
}
