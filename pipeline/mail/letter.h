/* What an owner is told: the words of the message, and a digest that tells one result from another. */
#pragma once

#include "pipeline/job/job.h"
#include "report/summary/row.h"

typedef struct {
    const char *subject, *body, *file_name;
} Letter;

/* For a lot with a rank and a report. `replaces` says that the owner holds an earlier result. */
Letter letter_write(const Job *job, const SummaryRow *row, bool replaces, Arena *arena);

/* Dates, wording and the program have no part in it. Outboxes keep these digests, so a change to how they
 * are made would mail every owner again. */
const char *result_digest(const SummaryRow *row, Arena *arena);

/* A report's name without folder and extension: the lot's id, made safe for a file name. */
const char *report_stem(const SummaryRow *row, Arena *arena);

/* "C", or "B3〜C" for a range. */
const char *ranks_of(const SummaryRow *row, const Words *words, Arena *arena);
