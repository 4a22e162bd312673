/* The words of the message to an owner. */
#pragma once

#include "pipeline/job/job.h"
#include "report/summary/row.h"

typedef struct {
    const char *subject, *body, *html, *file_name;
} Letter;

/* For a lot with a report, ranked or undetermined. `replaces` says that the owner holds an earlier result. */
Letter letter_write(const Job *job, const SummaryRow *row, bool replaces, Arena *arena);

/* A report's name without folder and extension: the lot's id, made safe for a file name. */
const char *report_stem(const SummaryRow *row, Arena *arena);

/* "C", or "B3〜C" for a range. */
const char *ranks_of(const SummaryRow *row, const Words *words, Arena *arena);
