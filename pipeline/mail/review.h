/* Whether the stored results are still those of the job, so that only a current report is mailed. */
#pragma once

#include "pipeline/lots/lot_set.h"
#include "pipeline/store/store.h"

typedef struct {
    const Job *job; /* in the language of the stored reports */
    Job *reopened;
    Database *store;
    Catalog *catalog;
    LotSet lot_set;
    const char *stale; /* why every lot is stale, as an id of `held` in templates/; or NULL */
} Review;

/* Reads the job as a run would, and changes nothing. `options` are those that opened it. Close it either way.
 */
bool review_open(Review *review, const Job *job, const JobOptions *options, Database *store,
                 Problems *problems);
void review_close(Review *review);

/* Why a lot's stored result is stale, or NULL. */
const char *review_lot(const Review *review, const LotEntry *entry);

/* The report of a current lot; NULL, with the reason, unless it is the file that the run wrote. */
GBytes *review_report(const Review *review, const SummaryRow *row, Arena *arena, const char **reason);
