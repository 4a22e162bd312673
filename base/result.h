/* One lot, from its row to its recommendation: what the pipeline hands to every writer. */
#pragma once

#include "base/lot.h"
#include "base/record.h"
#include "calc/lot/course.h"
#include "calc/lot/evaluation.h"
#include "calc/repair/repair.h"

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
    const char *report_number; /* NULL outside a run */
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
    Sensitivity sensitivity; /* without a survey, only `firmness` */
    Plan plan;
    Advice advice;             /* why the plan takes its course, and the survey to order */
    Bill survey_bill;          /* for that survey */
    bool tested_boring_failed; /* a boring within reach is tested throughout, yet the lot needs another */
    Risk risk;

    const Levels *levels; /* these two are NULL for a lot without floor levels */
    const Repair *repair;
} LotResult;

/* Where the result's position came from: "row", "parcel", "survey" or "address"; "" without one. */
const char *result_position_source(const LotResult *result);

/* The lot's verdict under one earthquake; NULL where there is no rank to show. */
const Verdict *result_verdict(const LotResult *result, size_t scenario);

/* Whether soft clay gives a worse rank, at either end, than sand alone would. */
bool verdict_by_soft_clay(const Verdict *verdict);

/* Whether untested ground leaves the indices a range. */
bool verdict_has_gaps(const Verdict *verdict);

/* Whether the lot's inputs could be read, whether it has ground to draw, and whether it has a rank. */
bool result_was_read(const LotResult *result);
bool result_has_ground(const LotResult *result);
bool result_has_rank(const LotResult *result);

/* Whether FL is by the highway-bridge standard. */
bool result_by_jra(const LotResult *result);

/* The boring that completes the governing sounding, or NULL. */
const Finding *result_support(const LotResult *result);

/* Whether it is a ranked survey of the lot's own besides the governing one: works must serve there too. */
bool result_is_other_point(const LotResult *result, const Finding *finding);

/* The finding that holds this survey, or NULL. */
const Finding *result_finding_of(const LotResult *result, const Survey *survey);

/* The lot's own surveys, or the borrowed boring where that governs. It lives in the result's arena. */
JudgedLot result_judged(const LotResult *result);

/* What is recommended: a method's id, "survey", "none" or a course's id. The costs are NAN where nothing is
 * priced. */
typedef struct {
    const char *id;
    Range yen;
} Recommendation;

Recommendation recommendation_of(const LotResult *result);
